package rectangularia.server.entries;

import java.util.List;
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
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.bots.EntryLookup.EnteredBot;
import rectangularia.server.bots.EntryNote;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.web.Forms;

@Controller
@RequestMapping("/entries")
@ConditionalOnWebApplication
class EntryPages {
    private final AccountMode mode;
    private final Entries entries;
    private final MapRepository maps;
    private final TeamNames teams;
    private final SameCode sameCode;

    EntryPages(AccountMode mode, Entries entries, MapRepository maps, TeamNames teams, SameCode sameCode) {
        this.teams = teams;
        this.sameCode = sameCode;
        this.mode = mode;
        this.entries = entries;
        this.maps = maps;
    }

    @ModelAttribute
    void requireAccounts() {
        mode.requireOn();
    }

    /** A team gets its own entry. The staff get everyone's in a table, or the one of the team that they name. */
    @GetMapping
    ModelAndView show(@RequestParam(defaultValue = "") String team, Caller caller) {
        String id = Author.of(caller, team, teams).team();
        if (id == null) {
            List<Entry> all = entries.current();
            return new ModelAndView("entries/all", Map.of("entries", all, "sameCode", sameCode.among(all)))
                    .addObject(
                            "failedUploads",
                            entries.failedLastUploads(
                                    all.stream().map(Entry::team).toList()));
        }
        EnteredBot entered = entries.enteredBy(id);
        return new ModelAndView("entries/own")
                .addObject("entry", entries.of(id))
                .addObject("entered", entered)
                .addObject("failedUploads", entries.failedLastUploads(List.of(id)))
                .addObject("note", EntryNote.of(entered, null, caller))
                .addObject("uploads", entries.uploadsOf(id))
                .addObject("maps", maps.ofTeam(id))
                .addObject("mapChosenBy", entries.mapChosenBy(id).orElse(null))
                .addObject(
                        "alike",
                        caller.isStaff() ? sameCode.among(entries.current()).get(id) : null);
    }

    /** @param pin false to enter the version only until the team's next good upload */
    @PostMapping("/bot")
    ModelAndView chooseBot(
            @RequestParam(defaultValue = "") String version,
            @RequestParam(defaultValue = "true") boolean pin,
            @RequestParam(defaultValue = "") String team,
            Caller caller) {
        return choose(team, caller, author -> entries.chooseBot(author, version, pin));
    }

    @PostMapping("/map")
    ModelAndView chooseMap(
            @RequestParam(defaultValue = "") String map, @RequestParam(defaultValue = "") String team, Caller caller) {
        return choose(team, caller, author -> entries.chooseMap(author, map));
    }

    private ModelAndView choose(String team, Caller caller, Consumer<Author> choice) {
        Author author = Author.of(caller, team, teams);
        return Forms.submit(
                () -> {
                    choice.accept(author);
                    return author.staff() == null ? "/entries" : "/entries?team=" + author.team();
                },
                () -> show(team, caller));
    }
}
