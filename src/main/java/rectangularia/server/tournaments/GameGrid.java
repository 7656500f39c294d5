package rectangularia.server.tournaments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.server.games.BotUsage;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.TournamentGame;
import rectangularia.server.games.TournamentGameRepository;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;
import rectangularia.tournament.Schedule;

/** A tournament's games as its page lays them out, in the order of the schedule. */
@Component
class GameGrid {
    private static final int MOST_LISTED = 50;
    private static final int LATEST_FINISHED = 20;

    /** A game in the grid. Its map and winners are numbered as in the tournament's lists. */
    record Cell(
            String id,
            int slot,
            int map,
            GameStatus status,
            List<Integer> winners,
            @Nullable String failure,
            @Nullable String note) {}

    private final TournamentRepository tournaments;
    private final TournamentGameRepository games;

    GameGrid(TournamentRepository tournaments, TournamentGameRepository games) {
        this.tournaments = tournaments;
        this.games = games;
    }

    Page<Cell> page(String id, Paging paging) {
        Schedule schedule = tournaments.planOf(id).schedule();
        List<Cell> cells = new ArrayList<>();
        games.forEachBetween(
                id, paging.offset(), paging.offset() + paging.limit(), game -> cells.add(cell(game, schedule)));
        return paging.of(cells, schedule.size());
    }

    List<Cell> firstWith(String id, GameStatus status) {
        Schedule schedule = tournaments.planOf(id).schedule();
        return games.firstWith(id, status, MOST_LISTED).stream()
                .map(game -> cell(game, schedule))
                .toList();
    }

    /** For each player, how long its turns have taken by the clock in the running games and the last that finished. */
    List<Double> latestSeconds(String id) {
        TournamentPlan plan = tournaments.planOf(id);
        Schedule schedule = plan.schedule();
        // Keyed by slot, so that a game that finishes between the two queries counts once.
        Map<Integer, TournamentGame> latest = new HashMap<>();
        games.firstWith(id, GameStatus.RUNNING, MOST_LISTED).forEach(game -> latest.put(game.slot(), game));
        games.lastWith(id, GameStatus.FINISHED, LATEST_FINISHED).forEach(game -> latest.put(game.slot(), game));
        double[] seconds = new double[plan.players().size()];
        for (TournamentGame game : latest.values()) {
            List<Integer> players = schedule.fixture(game.slot()).players();
            for (int company = 0; company < game.usages().size(); company++) {
                BotUsage usage = game.usages().get(company);
                seconds[players.get(company)] += Objects.requireNonNullElse(usage.clockSeconds(), usage.cpuSeconds());
            }
        }
        return Arrays.stream(seconds).boxed().toList();
    }

    private static Cell cell(TournamentGame game, Schedule schedule) {
        Schedule.Fixture fixture = schedule.fixture(game.slot());
        List<Integer> winners = game.results().stream()
                .filter(result -> result.rank() == 1)
                .map(result -> fixture.players().get(result.company()))
                .toList();
        return new Cell(game.id(), game.slot(), fixture.map(), game.status(), winners, game.failure(), game.note());
    }
}
