package rectangularia.server.tournaments;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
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

    private static Cell cell(TournamentGame game, Schedule schedule) {
        Schedule.Fixture fixture = schedule.fixture(game.slot());
        List<Integer> winners = game.results().stream()
                .filter(result -> result.rank() == 1)
                .map(result -> fixture.players().get(result.company()))
                .toList();
        return new Cell(game.id(), game.slot(), fixture.map(), game.status(), winners, game.failure(), game.note());
    }
}
