package rectangularia.server.accounts;

import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import rectangularia.server.web.Forms;

/** New passwords arrive at /teams as the flash attribute {@code sheet}, so they show once. */
@Controller
@ConditionalOnWebApplication
class TeamPages {
    private final AccountMode mode;
    private final AccountRepository accounts;
    private final TeamRepository teams;
    private final TeamViews views;

    TeamPages(AccountMode mode, AccountRepository accounts, TeamRepository teams, TeamViews views) {
        this.mode = mode;
        this.accounts = accounts;
        this.teams = teams;
        this.views = views;
    }

    @ModelAttribute
    void requireAccounts() {
        mode.requireOn();
    }

    @GetMapping("/teams")
    ModelAndView all(Caller caller, Model flashed) {
        return flashed.containsAttribute("sheet")
                ? new ModelAndView(
                        "accounts/passwords",
                        "address",
                        ServletUriComponentsBuilder.fromCurrentContextPath().toUriString())
                : views.all(caller);
    }

    @GetMapping("/teams/{id}")
    ModelAndView one(@PathVariable String id) {
        return views.one(id);
    }

    @PostMapping("/teams/{id}/name")
    ModelAndView rename(
            @PathVariable String id, @RequestParam(defaultValue = "") String name, RedirectAttributes next) {
        return Forms.submit(
                () -> {
                    teams.rename(id, name);
                    next.addFlashAttribute("done", "The team logs in with this name, and keeps its password.");
                    return "/teams/" + id;
                },
                () -> views.one(id).addObject("newName", name));
    }

    @PostMapping("/teams/{id}/password")
    ModelAndView resetPassword(@PathVariable String id, RedirectAttributes next) {
        next.addFlashAttribute("sheet", List.of(accounts.resetPassword(AccountKind.TEAM, id)));
        return Forms.goTo("/teams");
    }

    @PostMapping("/teams/{id}/delete")
    ModelAndView remove(@PathVariable String id) {
        accounts.remove(AccountKind.TEAM, id);
        return Forms.goTo("/teams");
    }
}
