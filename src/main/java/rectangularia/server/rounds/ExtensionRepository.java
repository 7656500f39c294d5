package rectangularia.server.rounds;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.storage.Times;

@Repository
class ExtensionRepository {
    private final JdbcClient jdbc;

    ExtensionRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void put(Extension extension) {
        remove(extension.round(), extension.team());
        jdbc.sql(
                        "INSERT INTO round_extensions (round_id, team, deadline, applied_until, overruled_at) VALUES (?, ?, ?, ?, ?)")
                .params(
                        extension.round(),
                        extension.team(),
                        stored(extension.deadline()),
                        stored(extension.appliedUntil()),
                        stored(extension.overruledAt()))
                .update();
    }

    void remove(String round, String team) {
        jdbc.sql("DELETE FROM round_extensions WHERE round_id = ? AND team = ?")
                .params(round, team)
                .update();
    }

    /** For a round that is reopened. Deletes the extensions that end by its new deadline, and resets the others. */
    void reopen(Round round) {
        jdbc.sql("DELETE FROM round_extensions WHERE round_id = ? AND deadline <= ?")
                .params(round.id(), round.deadline().toInstant().atOffset(ZoneOffset.UTC))
                .update();
        jdbc.sql("UPDATE round_extensions SET applied_until = NULL WHERE round_id = ?")
                .param(round.id())
                .update();
    }

    /** The earliest first, as in every list here. */
    List<Extension> of(String round) {
        return find("round_id = ?", round);
    }

    Optional<Extension> of(String round, String team) {
        return find("round_id = ? AND team = ?", round, team).stream().findFirst();
    }

    List<Extension> pending() {
        return find("applied_until IS NULL OR applied_until <> deadline");
    }

    private static @Nullable OffsetDateTime stored(@Nullable Instant time) {
        return time == null ? null : time.atOffset(ZoneOffset.UTC);
    }

    private static @Nullable Instant timeOrNull(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : Times.of(row, column);
    }

    private List<Extension> find(String condition, Object... values) {
        return jdbc.sql("SELECT * FROM round_extensions WHERE " + condition + " ORDER BY deadline")
                .params(values)
                .query((row, number) -> new Extension(
                        row.getString("round_id"),
                        row.getString("team"),
                        Times.of(row, "deadline"),
                        timeOrNull(row, "applied_until"),
                        timeOrNull(row, "overruled_at")))
                .list();
    }
}
