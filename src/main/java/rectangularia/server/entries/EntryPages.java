package rectangularia.server.entries;

import java.util.Map;
import java.util.function.Consumer;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.AccountMode;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.Caller;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Refusal;

@Controller
@RequestMapping("/entries")
@ConditionalOnWebApplication
class EntryPages {
    private final AccountMode mode;
    private final Entries entries;
    private final MapRepository maps;

    EntryPages(AccountMode mode, Entries entries, MapRepository maps) {
        this.mode = mode;
        this.entries = entries;
        this.maps = maps;
    }

    @ModelAttribute
    void requireAccounts() {
        mode.requireOn();
    }

    /** A team gets its own entry to change, and the instructor everyone's to read. */
    @GetMapping
    ModelAndView show(Caller caller) {
        String team = caller.team();
        if (team == null) {
            return new ModelAndView("entries/all", Map.of("entries", entries.current()));
        }
        return new ModelAndView(
                "entries/own",
                Map.of("entry", entries.of(team), "uploads", entries.uploadsOf(team), "maps", maps.ofTeam(team)));
    }

    @PostMapping("/bot")
    ModelAndView chooseBot(@RequestParam(defaultValue = "") String version, Caller caller) {
        return choose(caller, team -> entries.chooseBot(Author.of(caller), version, true));
    }

    @PostMapping("/map")
    ModelAndView chooseMap(@RequestParam(defaultValue = "") String map, Caller caller) {
        return choose(caller, team -> entries.chooseMap(Author.of(caller), map));
    }

    private ModelAndView choose(Caller caller, Consumer<String> choice) {
        String team = caller.team();
        if (team == null) {
            throw Refusal.forbidden("Only a team has an entry to change.");
        }
        return Forms.submit(
                () -> {
                    choice.accept(team);
                    return "/entries";
                },
                () -> show(caller));
    }
}
