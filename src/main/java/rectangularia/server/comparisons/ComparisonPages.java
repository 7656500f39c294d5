package rectangularia.server.comparisons;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotHistoryService;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.games.GameStarter;
import rectangularia.server.games.RuleFields;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;
import rectangularia.support.Seeds;
import rectangularia.tournament.comparison.PairSetting;

@Controller
@ConditionalOnWebApplication
class ComparisonPages {
    /** That is 100 games: half of a team's default daily quota. */
    private static final int MOST_PAIRS = 50;

    private final ComparisonRepository comparisons;
    private final ComparisonRunner runner;
    private final ComparisonChoices choices;
    private final BotHistoryService histories;
    private final MapRepository maps;
    private final GameStarter starter;
    private final TransactionTemplate transaction;

    ComparisonPages(
            ComparisonRepository comparisons,
            ComparisonRunner runner,
            ComparisonChoices choices,
            BotHistoryService histories,
            MapRepository maps,
            GameStarter starter,
            TransactionTemplate transaction) {
        this.comparisons = comparisons;
        this.runner = runner;
        this.choices = choices;
        this.histories = histories;
        this.maps = maps;
        this.starter = starter;
        this.transaction = transaction;
    }

    /**
     * @param map a map's id; empty for {@link PairSetting#USUAL_MAPS}
     */
    @PostMapping("/bots/{name}/comparisons")
    ModelAndView start(
            @PathVariable String name,
            @RequestParam(defaultValue = "0") int newer,
            @RequestParam(defaultValue = "0") int older,
            @RequestParam(defaultValue = "") String map,
            @RequestParam(defaultValue = "true") boolean brisk,
            Caller caller) {
        BotHistoryService.History bot = histories.history(name, caller);
        if (!bot.yours()) {
            throw Refusal.forbidden("Only a bot's team and the instructor may compare its versions.");
        }
        return Forms.submit(
                () -> {
                    ComparisonPlan plan = new ComparisonPlan(
                            version(bot, newer),
                            version(bot, older),
                            mapIds(map),
                            Seeds.fresh(),
                            MOST_PAIRS,
                            caller.account(),
                            RuleFields.forPractice(brisk));
                    if (newer == older) {
                        throw new BadInputException("Choose two different versions.");
                    }
                    transaction.executeWithoutResult(status -> starter.checkDailyQuota(caller));
                    return "/comparisons/" + runner.begin(plan, caller.team());
                },
                () -> new ModelAndView(
                        "comparisons/refused",
                        Map.of("bot", bot, "newer", newer, "older", older, "chosenMap", map, "brisk", brisk)));
    }

    @GetMapping("/comparisons/{id}")
    ModelAndView show(@PathVariable String id, Caller caller) {
        return new ModelAndView("comparisons/comparison", Map.of("comparison", own(id, caller)));
    }

    @PostMapping("/comparisons/{id}/stop")
    ModelAndView stop(@PathVariable String id, Caller caller) {
        runner.stop(own(id, caller).id());
        return Forms.goTo("/comparisons/" + id);
    }

    private Comparison own(String id, Caller caller) {
        return comparisons
                .find(id)
                .filter(comparison -> caller.speaksFor(comparison.team()))
                .orElseThrow(() -> Refusal.notFound("comparison", id));
    }

    private BotVersion version(BotHistoryService.History bot, int number) {
        return choices.versions(bot).stream()
                .filter(version -> version.number() == number)
                .map(version -> new BotVersion(bot.name(), version.version()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no version " + number + " that can play."));
    }

    private List<String> mapIds(String chosen) {
        if (!chosen.isEmpty()) {
            return List.of(maps.forNewGame(chosen).id());
        }
        List<String> usual = PairSetting.USUAL_MAPS.stream()
                .map(maps::findListed)
                .flatMap(Optional::stream)
                .map(StoredMap::id)
                .toList();
        if (usual.isEmpty()) {
            throw new BadInputException("The small sample maps have been deleted, so choose a map.");
        }
        return usual;
    }
}
