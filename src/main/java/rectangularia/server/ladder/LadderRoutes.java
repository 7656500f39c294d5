package rectangularia.server.ladder;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.auction.Result;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.StoredGame;

@RestController
@ConditionalOnWebApplication
@RequestMapping("/api/ladder")
@Tag(name = "Ladder")
class LadderRoutes {
    private static final int RECENT_GAMES = 12;

    /** @param number as in the standings */
    record RatingLine(int number, int colour, String player, boolean fixedPoint, List<RatingPoint> points) {}

    /** @param companies in the order of their ranks */
    record RecentGame(String id, String map, List<Finisher> companies) {}

    record Finisher(String label, int colour, int rank, boolean droppedOut) {}

    record LadderPast(List<RatingLine> lines, List<RecentGame> games) {}

    private final Ladder ladder;
    private final RatingHistory history;
    private final LadderRepository stored;
    private final GameRepository games;

    LadderRoutes(Ladder ladder, RatingHistory history, LadderRepository stored, GameRepository games) {
        this.ladder = ladder;
        this.history = history;
        this.stored = stored;
        this.games = games;
    }

    @GetMapping
    @Operation(summary = "The ladder's standings, best first")
    Ladder.LadderReport standings() {
        return ladder.report();
    }

    /** @param player a number from the standings, for that player's games alone */
    @Hidden
    @GetMapping("/past")
    LadderPast past(@RequestParam(defaultValue = "-1") int player) {
        int season = ladder.season();
        List<Contender> field = ladder.field();
        List<RatingLine> lines = new ArrayList<>();
        field.forEach(each -> lines.add(
                new RatingLine(lines.size(), each.colour(), each.name(), each.fixedPoint(), history.of(season, each))));
        String key = player >= 0 && player < field.size() ? field.get(player).key() : "";
        return new LadderPast(
                lines,
                games.load(stored.recordedWith(season, key, 2 * RECENT_GAMES)).stream()
                        .filter(game -> game.status() == GameStatus.FINISHED)
                        .limit(RECENT_GAMES)
                        .map(LadderRoutes::recent)
                        .toList());
    }

    private static RecentGame recent(StoredGame game) {
        List<Finisher> finishers = new ArrayList<>();
        for (Result result : game.results()) {
            Company company = game.companies().get(result.company());
            boolean droppedOut =
                    Boolean.TRUE.equals(game.usages().get(result.company()).droppedOut());
            finishers.add(new Finisher(company.label(), company.colour(), result.rank(), droppedOut));
        }
        finishers.sort(Comparator.comparingInt(Finisher::rank));
        return new RecentGame(game.id(), game.mapName(), finishers);
    }
}
