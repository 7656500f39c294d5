package rectangularia.server.tournaments;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.changes.ChangeRepository;
import rectangularia.server.games.RuleFields;
import rectangularia.server.games.TypedRules;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Paging;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;

@Controller
@RequestMapping("/tournaments")
class TournamentPages {
    record Size(String sentence) {}

    private final TournamentRepository tournaments;
    private final TournamentPlanner planner;
    private final TournamentControl control;
    private final TournamentHome home;
    private final ChangeRepository changes;
    private final MapRepository maps;
    private final BotCatalog bots;

    TournamentPages(
            TournamentRepository tournaments,
            TournamentPlanner planner,
            TournamentControl control,
            TournamentHome home,
            ChangeRepository changes,
            MapRepository maps,
            BotCatalog bots) {
        this.tournaments = tournaments;
        this.planner = planner;
        this.control = control;
        this.home = home;
        this.changes = changes;
        this.maps = maps;
        this.bots = bots;
    }

    @GetMapping
    ModelAndView list(Paging paging) {
        return new ModelAndView("tournaments/list", Map.of("tournaments", tournaments.list(paging)));
    }

    @GetMapping("/new")
    ModelAndView form(@ModelAttribute("form") TournamentFields form, TypedRules rules) {
        return new ModelAndView(
                "tournaments/new",
                Map.of(
                        "form",
                        form,
                        "ruleFields",
                        RuleFields.shownFor(rules),
                        "maps",
                        maps.allListed(),
                        "bots",
                        bots.choices()));
    }

    /** What the form shows as it is filled in: how many games it will make and how long they may take, or what is still wrong. */
    @PostMapping("/size")
    @ResponseBody
    Size size(@ModelAttribute("form") TournamentFields form, TypedRules rules) {
        try {
            TournamentRequest request = form.request(rules);
            int games = planner.size(request);
            return new Size("This makes " + Money.exact(games) + (games == 1 ? " game." : " games.")
                    + planner.forecast(request).map(time -> " " + time).orElse(""));
        } catch (BadInputException unfinished) {
            return new Size(unfinished.getMessage());
        }
    }

    @PostMapping
    ModelAndView start(@ModelAttribute("form") TournamentFields form, TypedRules rules) {
        return Forms.submit(
                () -> "/tournaments/" + control.start(planner.plan(form.request(rules))), () -> form(form, rules));
    }

    @GetMapping("/{id}")
    ModelAndView show(@PathVariable String id, Caller caller) {
        ModelAndView own = page("tournaments/tournament", id);
        return home.pathOf(id)
                .filter(path -> caller.hasAccounts())
                .map(Forms::goTo)
                .orElseGet(() -> own.addObject("changes", caller.isStaff() ? changes.of(List.of(id)) : List.of()));
    }

    @GetMapping("/{id}/projector")
    ModelAndView projector(@PathVariable String id) {
        return page("tournaments/projector", id);
    }

    @PostMapping("/{id}/delete")
    ModelAndView delete(@PathVariable String id) {
        control.delete(id);
        return Forms.goTo("/tournaments");
    }

    private ModelAndView page(String template, String id) {
        return new ModelAndView(template, Map.of("tournament", TournamentBrief.of(tournaments.get(id))));
    }
}
