package rectangularia.server.accounts;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import rectangularia.server.settings.Settings;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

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

    @GetMapping("/teams")
    ModelAndView teams() {
        return new ModelAndView(
                "accounts/teams",
                Map.of(
                        "teams",
                        accounts.teams(),
                        "address",
                        ServletUriComponentsBuilder.fromCurrentContextPath().toUriString()));
    }

    /** @param name the pasted list; a chosen file is read in its place */
    @PostMapping("/teams")
    ModelAndView createTeams(
            @RequestParam(defaultValue = "") String name,
            @RequestParam(required = false) @Nullable MultipartFile file,
            RedirectAttributes next)
            throws IOException {
        byte[] saved = file == null ? new byte[0] : file.getBytes();
        return Forms.submit(
                () -> {
                    if (saved.length > 0 && !name.isBlank()) {
                        throw new BadInputException("Either paste a list or choose a file, not both.");
                    }
                    TeamList list = saved.length > 0 ? TeamList.read(saved) : TeamList.read(name);
                    List<AccountRepository.Credentials> created = accounts.createMissingTeams(list.names());
                    if (created.isEmpty()) {
                        throw Refusal.conflict(
                                "Every team of the list exists already. Reset a team's password to get a new one.");
                    }
                    next.addFlashAttribute("sheet", created)
                            .addFlashAttribute("existing", list.names().size() - created.size())
                            .addFlashAttribute("guess", list.guess());
                    return "/teams";
                },
                () -> teams().addObject("name", name));
    }

    @PostMapping("/teams/{id}/password")
    ModelAndView resetPassword(@PathVariable String id, RedirectAttributes next) {
        next.addFlashAttribute("sheet", List.of(accounts.resetPassword(id)));
        return Forms.goTo("/teams");
    }

    @PostMapping("/teams/{id}/delete")
    ModelAndView deleteTeam(@PathVariable String id) {
        accounts.removeTeam(id);
        return Forms.goTo("/teams");
    }

    private static String idOf(Caller caller) {
        return Objects.requireNonNull(caller.account());
    }
}
