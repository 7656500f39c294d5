package rectangularia.server.rounds;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.AccountMode;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.games.RuleFields;
import rectangularia.server.games.TypedRules;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.storage.Ids;
import rectangularia.server.web.Forms;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;

@Controller
@RequestMapping("/rounds")
@ConditionalOnWebApplication
class RoundPages {
    private final AccountMode mode;
    private final RoundRepository rounds;
    private final RoundLifecycle lifecycle;
    private final RoundForm forms;
    private final RoundView view;
    private final RoundAmendments amendments;
    private final ResultsArchive results;
    private final MapRepository maps;
    private final BotCatalog bots;

    RoundPages(
            AccountMode mode,
            RoundRepository rounds,
            RoundLifecycle lifecycle,
            RoundForm forms,
            RoundView view,
            RoundAmendments amendments,
            ResultsArchive results,
            MapRepository maps,
            BotCatalog bots) {
        this.mode = mode;
        this.rounds = rounds;
        this.lifecycle = lifecycle;
        this.forms = forms;
        this.view = view;
        this.amendments = amendments;
        this.results = results;
        this.maps = maps;
        this.bots = bots;
    }

    @ModelAttribute
    void requireAccounts() {
        mode.requireOn();
    }

    /** @param copy the id of a round whose options fill in the form */
    @GetMapping("/new")
    ModelAndView newForm(@RequestParam(required = false) @Nullable String copy) {
        if (copy == null) {
            return form(null, RoundFields.FRESH, TypedRules.NONE);
        }
        Round original = rounds.get(copy);
        return form(null, forms.copyOf(original), RoundForm.rulesForCopyOf(original));
    }

    /** What the form shows as it is filled in: how many games it will make and how long they may take, or what is still wrong. */
    @PostMapping("/size")
    @ResponseBody
    Map<String, String> size(@ModelAttribute("form") RoundFields fields, TypedRules rules) {
        try {
            Round round = forms.read("", fields, rules);
            int games = lifecycle.size(round);
            return Map.of(
                    "sentence",
                    "If every team enters, this makes " + Money.exact(games) + (games == 1 ? " game." : " games.")
                            + lifecycle.forecast(round).map(time -> " " + time).orElse(""));
        } catch (BadInputException unfinished) {
            return Map.of("sentence", unfinished.getMessage());
        }
    }

    @PostMapping
    ModelAndView plan(@ModelAttribute("form") RoundFields fields, TypedRules rules) {
        return Forms.submit(
                () -> {
                    Round round = forms.read(Ids.next(), fields, rules);
                    lifecycle.plan(round);
                    return "/rounds/" + round.id();
                },
                () -> form(null, fields, rules));
    }

    @GetMapping("/{id}")
    ModelAndView show(@PathVariable String id, Caller caller) {
        return view.of(rounds.get(id), caller);
    }

    /** As the API's route, but a refusal is a page. */
    @GetMapping("/{id}/results.zip")
    void download(@PathVariable String id, HttpServletResponse response) throws IOException {
        results.send(rounds.get(id), response);
    }

    @PostMapping("/{id}/students")
    ModelAndView useTodaysTeams(@PathVariable String id, Caller caller) {
        amendments.useTodaysTeams(id, caller);
        return Forms.goTo("/rounds/" + id);
    }

    @GetMapping("/{id}/edit")
    ModelAndView editForm(@PathVariable String id) {
        Round round = rounds.get(id);
        return form(id, RoundFields.of(round), TypedRules.of(round.options().rules()));
    }

    @PostMapping("/{id}/edit")
    ModelAndView change(@PathVariable String id, @ModelAttribute("form") RoundFields fields, TypedRules rules) {
        return Forms.submit(
                () -> {
                    lifecycle.change(forms.read(id, fields, rules));
                    return "/rounds/" + id;
                },
                () -> form(id, fields, rules));
    }

    /** The projector's script calls this, and stays on its page. */
    @PostMapping("/{id}/reveal")
    @ResponseBody
    Map<String, Boolean> reveal(@PathVariable String id) {
        lifecycle.reveal(id);
        return Map.of("revealed", true);
    }

    @PostMapping("/{id}/delete")
    ModelAndView delete(@PathVariable String id) {
        lifecycle.delete(id);
        return Forms.goTo("/rounds");
    }

    private ModelAndView form(@Nullable String id, RoundFields form, TypedRules rules) {
        List<BotCatalog.Choice> guests =
                bots.choices().stream().filter(bot -> bot.team() == null).toList();
        return new ModelAndView("rounds/form")
                .addObject("id", id)
                .addObject("form", form)
                .addObject("ruleFields", RuleFields.shownFor(rules))
                .addObject("maps", maps.allListed())
                .addObject("bots", guests)
                .addObject("zones", RoundForm.ZONES)
                .addObject("hidings", Hiding.values());
    }
}
