package rectangularia.server.tournaments;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.auction.Result;
import rectangularia.server.games.GameStatus;
import rectangularia.server.storage.Times;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;
import rectangularia.tournament.Schedule;

/** Finds stored tournaments and their games. */
@Repository
class TournamentRepository {
    /** A game in the grid. Its map and winners are numbered as in the tournament's lists. */
    record Cell(
            String id,
            int slot,
            int map,
            GameStatus status,
            List<Integer> winners,
            @Nullable String failure) {}

    private static final int FAILURES_SHOWN = 50;

    private final JdbcClient jdbc;

    TournamentRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Tournament get(String id) {
        return counted(withoutCounts(id));
    }

    private Tournament withoutCounts(String id) {
        return jdbc.sql("SELECT * FROM tournaments WHERE id = ?")
                .param(id)
                .query(TournamentRepository::read)
                .optional()
                .orElseThrow(() -> Refusal.notFound("tournament", id));
    }

    Page<TournamentReport.Brief> list(Paging paging) {
        List<Tournament> found = jdbc.sql("SELECT * FROM tournaments ORDER BY seq DESC LIMIT ? OFFSET ?")
                .params(paging.limit(), paging.offset())
                .query(TournamentRepository::read)
                .list();
        return paging.of(
                found.stream()
                        .map(this::counted)
                        .map(TournamentReport.Brief::of)
                        .toList(),
                jdbc.sql("SELECT COUNT(*) FROM tournaments").query(Long.class).single());
    }

    List<String> newest(int count) {
        return jdbc.sql("SELECT id FROM tournaments ORDER BY seq DESC LIMIT ?")
                .param(count)
                .query(String.class)
                .list();
    }

    /** In the order of the schedule. */
    Page<Cell> games(String id, Paging paging) {
        Schedule schedule = withoutCounts(id).terms().schedule();
        List<Cell> cells = jdbc.sql(
                        "SELECT * FROM games WHERE tournament_id = ? AND slot >= ? AND slot < ? ORDER BY slot")
                .params(id, paging.offset(), paging.offset() + paging.limit())
                .query((row, number) -> cell(row, schedule))
                .list();
        return paging.of(cells, schedule.size());
    }

    List<Cell> failures(String id) {
        Schedule schedule = withoutCounts(id).terms().schedule();
        return jdbc.sql("SELECT * FROM games WHERE tournament_id = ? AND status = 'FAILED' ORDER BY slot LIMIT ?")
                .params(id, FAILURES_SHOWN)
                .query((row, number) -> cell(row, schedule))
                .list();
    }

    List<String> gamesWith(String id, GameStatus status) {
        return jdbc.sql("SELECT id FROM games WHERE tournament_id = ? AND status = ? ORDER BY slot")
                .params(id, status.name())
                .query(String.class)
                .list();
    }

    private Tournament counted(Tournament stored) {
        Map<GameStatus, Integer> counts = new EnumMap<>(GameStatus.class);
        jdbc.sql("SELECT status, COUNT(*) FROM games WHERE tournament_id = ? GROUP BY tournament_id, status")
                .param(stored.id())
                .query(row -> {
                    counts.put(GameStatus.valueOf(row.getString(1)), row.getInt(2));
                });
        return new Tournament(stored.id(), stored.name(), stored.terms(), stored.control(), stored.createdAt(), counts);
    }

    private static Tournament read(ResultSet row, int number) throws SQLException {
        return new Tournament(
                row.getString("id"),
                row.getString("name"),
                Json.read(row.getString("terms"), TournamentPlan.class),
                Tournament.Status.valueOf(row.getString("control")),
                Times.of(row, "created_at"),
                Map.of());
    }

    private static Cell cell(ResultSet row, Schedule schedule) throws SQLException {
        Schedule.Fixture fixture = schedule.fixture(row.getInt("slot"));
        List<Integer> winners = List.of(Json.read(row.getString("results"), Result[].class)).stream()
                .filter(result -> result.rank() == 1)
                .map(result -> fixture.players().get(result.company()))
                .toList();
        return new Cell(
                row.getString("id"),
                fixture.slot(),
                fixture.map(),
                GameStatus.valueOf(row.getString("status")),
                winners,
                row.getString("failure"));
    }
}
