package rectangularia.server.notes;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Refusal;

@Controller
class SharingPages {
    private final SharerRepository sharers;

    SharingPages(SharerRepository sharers) {
        this.sharers = sharers;
    }

    @PostMapping("/account/notes")
    ModelAndView change(@RequestParam(defaultValue = "false") boolean shared, Caller caller) {
        String team = caller.team();
        if (team == null) {
            throw Refusal.forbidden("Only a team can share its bots' notes and logs.");
        }
        sharers.set(team, shared);
        return Forms.goTo("/account");
    }
}
