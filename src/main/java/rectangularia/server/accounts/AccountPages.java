package rectangularia.server.accounts;

import java.util.Map;
import java.util.Objects;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import rectangularia.server.settings.Settings;
import rectangularia.server.web.Forms;

/** A new secret travels to the next page as a flash attribute, so that it shows once and a reload makes no other. */
@Controller
@ConditionalOnWebApplication
class AccountPages {
    private final AccountMode mode;
    private final AccountRepository accounts;
    private final Settings settings;

    AccountPages(AccountMode mode, AccountRepository accounts, Settings settings) {
        this.mode = mode;
        this.accounts = accounts;
        this.settings = settings;
    }

    @ModelAttribute
    void requireAccounts() {
        mode.requireOn();
    }

    @GetMapping("/login")
    String login() {
        return "accounts/login";
    }

    @GetMapping("/account")
    ModelAndView account(Caller caller) {
        boolean hasToken = accounts.byId(idOf(caller)).filter(Account::hasToken).isPresent();
        return new ModelAndView("accounts/account", Map.of("hasToken", hasToken, "quota", settings.quota()));
    }

    @PostMapping("/account/token")
    ModelAndView newToken(Caller caller, RedirectAttributes next) {
        next.addFlashAttribute("token", accounts.newToken(idOf(caller)));
        return Forms.goTo("/account");
    }

    private static String idOf(Caller caller) {
        return Objects.requireNonNull(caller.account());
    }
}
