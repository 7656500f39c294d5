package rectangularia.server.accounts;

import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import rectangularia.server.web.Forms;

/** The assistants' accounts. {@link AccessRules} lets only the instructor use these routes. */
@Controller
@ConditionalOnWebApplication
class StaffPages {
    private final AccountMode mode;
    private final AccountRepository accounts;
    private final TeamViews views;

    StaffPages(AccountMode mode, AccountRepository accounts, TeamViews views) {
        this.mode = mode;
        this.accounts = accounts;
        this.views = views;
    }

    @ModelAttribute
    void requireAccounts() {
        mode.requireOn();
    }

    @PostMapping("/staff")
    ModelAndView add(Caller caller, @RequestParam(defaultValue = "") String assistant, RedirectAttributes next) {
        return Forms.submit(
                () -> {
                    next.addFlashAttribute("sheet", List.of(accounts.createAssistant(assistant)));
                    return "/teams";
                },
                () -> views.all(caller).addObject("newAssistant", assistant));
    }

    @PostMapping("/staff/{id}/password")
    ModelAndView resetPassword(@PathVariable String id, RedirectAttributes next) {
        next.addFlashAttribute("sheet", List.of(accounts.resetPassword(AccountKind.ASSISTANT, id)));
        return Forms.goTo("/teams");
    }

    @PostMapping("/staff/{id}/delete")
    ModelAndView remove(@PathVariable String id) {
        accounts.remove(AccountKind.ASSISTANT, id);
        return Forms.goTo("/teams");
    }
}
