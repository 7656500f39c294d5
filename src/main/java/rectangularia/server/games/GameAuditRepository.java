package rectangularia.server.games;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.records.RecordKey;

/**
 * Finds the games that are checked when the server starts. Imported games and games with people are left out, because
 * they cannot be played again.
 */
@Repository
public class GameAuditRepository {
    private static final String SELECT = "SELECT id, attempt, map_id, status, event_count, tournament_id FROM games"
            + " WHERE kind NOT IN ('IMPORTED', 'PEOPLE') AND ";

    /** A game's end time is when its transaction began, so each check overlaps the previous one by this much. */
    private static final Duration LONGEST_TRANSACTION = Duration.ofMinutes(1);

    /** A snapshot of a game. A worker may have changed the game since. */
    public record SeenGame(
            RecordKey key,
            GameStatus status,
            int events,
            @Nullable String tournament) {}

    private final JdbcClient jdbc;

    GameAuditRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Oldest first. */
    public List<SeenGame> unfinished() {
        return jdbc.sql(SELECT + "status IN ('QUEUED', 'RUNNING') ORDER BY created_at, slot")
                .query(GameAuditRepository::read)
                .list();
    }

    public List<SeenGame> finishedSinceLastCheck() {
        return jdbc.sql(SELECT + "status = 'FINISHED' AND ended_at >= (SELECT checked_until FROM record_checks)")
                .query(GameAuditRepository::read)
                .list();
    }

    /** The database's clock, which also gives the games' end times. */
    public OffsetDateTime now() {
        return jdbc.sql("SELECT CURRENT_TIMESTAMP").query(OffsetDateTime.class).single();
    }

    public void noteCheckBegunAt(OffsetDateTime time) {
        jdbc.sql("UPDATE record_checks SET checked_until = ?")
                .param(time.minus(LONGEST_TRANSACTION))
                .update();
    }

    private static SeenGame read(ResultSet row, int number) throws SQLException {
        return new SeenGame(
                new RecordKey(row.getString("id"), row.getInt("attempt"), row.getString("map_id")),
                GameStatus.valueOf(row.getString("status")),
                row.getInt("event_count"),
                row.getString("tournament_id"));
    }
}
