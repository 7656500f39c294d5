package rectangularia.server.tournaments;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.games.GameFilter;
import rectangularia.server.games.TournamentGameRepository;
import rectangularia.server.games.TournamentLookup;
import rectangularia.server.storage.Times;
import rectangularia.server.visibility.SqlFilter;
import rectangularia.server.visibility.Visibility;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;

/** Stores tournaments, and finds those that the caller may see. */
@Repository
class TournamentRepository implements TournamentLookup {
    private final JdbcClient jdbc;
    private final TournamentGameRepository games;
    private final Visibility visibility;

    TournamentRepository(JdbcClient jdbc, TournamentGameRepository games, Visibility visibility) {
        this.jdbc = jdbc;
        this.games = games;
        this.visibility = visibility;
    }

    void insert(String id, String name, TournamentPlan plan) {
        jdbc.sql("INSERT INTO tournaments (id, name, plan, control) VALUES (?, ?, ?, ?)")
                .params(id, name, Json.write(plan), Tournament.Status.RUNNING.name())
                .update();
        plan.maps().forEach(map -> visibility.hideWith(id, map.id()));
    }

    void setPlan(String id, TournamentPlan plan) {
        jdbc.sql("UPDATE tournaments SET plan = ? WHERE id = ?")
                .params(Json.write(plan), id)
                .update();
    }

    void setControl(String id, Tournament.Status control) {
        jdbc.sql("UPDATE tournaments SET control = ? WHERE id = ?")
                .params(control.name(), id)
                .update();
    }

    /**
     * Locks the row with an UPDATE. On PostgreSQL, FOR UPDATE would also block the games' foreign key, and deadlock
     * with a game that is finishing.
     */
    @Override
    public boolean hold(String id) {
        return jdbc.sql("UPDATE tournaments SET control = control WHERE id = ?")
                        .param(id)
                        .update()
                > 0;
    }

    Tournament lock(String id) {
        hold(id);
        return get(id);
    }

    void delete(String id) {
        jdbc.sql("DELETE FROM tournaments WHERE id = ?").param(id).update();
        visibility.show(id);
    }

    Tournament get(String id) {
        return counted(withoutCounts(id));
    }

    TournamentPlan planOf(String id) {
        return withoutCounts(id).plan();
    }

    /** The plans of the tournaments that are hidden from nobody. */
    List<TournamentPlan> shownPlans() {
        return jdbc.sql("SELECT * FROM tournaments").query(TournamentRepository::read).list().stream()
                .filter(tournament -> !visibility.isHidden(tournament.id()))
                .map(Tournament::plan)
                .toList();
    }

    Page<TournamentBrief> list(Paging paging) {
        List<Tournament> found = selectVisible("*", "ORDER BY seq DESC LIMIT :limit OFFSET :offset")
                .param("limit", paging.limit())
                .param("offset", paging.offset())
                .query(TournamentRepository::read)
                .list();
        return paging.of(
                found.stream().map(this::counted).map(TournamentBrief::of).toList(),
                selectVisible("COUNT(*)", "").query(Long.class).single());
    }

    @Override
    public List<GameFilter.Named> names() {
        return selectVisible("id, name", "ORDER BY seq DESC")
                .query((row, number) -> new GameFilter.Named(row.getString("id"), row.getString("name")))
                .list();
    }

    @Override
    public boolean isPaused(String id) {
        return withoutCounts(id).control() == Tournament.Status.PAUSED;
    }

    @Override
    public boolean isCancelled(String id) {
        return withoutCounts(id).control() == Tournament.Status.CANCELLED;
    }

    private Tournament withoutCounts(String id) {
        return selectVisible("*", "AND id = :id")
                .param("id", id)
                .query(TournamentRepository::read)
                .optional()
                .orElseThrow(() -> Refusal.notFound("tournament", id));
    }

    private JdbcClient.StatementSpec selectVisible(String columns, String rest) {
        SqlFilter visible = visibility.filter("id");
        return jdbc.sql("SELECT " + columns + " FROM tournaments WHERE " + visible.sql() + " " + rest)
                .params(visible.params());
    }

    private Tournament counted(Tournament stored) {
        return new Tournament(
                stored.id(),
                stored.name(),
                stored.plan(),
                stored.control(),
                stored.createdAt(),
                games.counts(stored.id()),
                games.slotsCutShort(stored.id()).cardinality());
    }

    private static Tournament read(ResultSet row, int number) throws SQLException {
        return new Tournament(
                row.getString("id"),
                row.getString("name"),
                Json.read(row.getString("plan"), TournamentPlan.class),
                Tournament.Status.valueOf(row.getString("control")),
                Times.of(row, "created_at"),
                Map.of(),
                0);
    }
}
