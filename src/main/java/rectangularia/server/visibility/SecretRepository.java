package rectangularia.server.visibility;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.storage.Savepoints;

/**
 * What is hidden. A row has a subject (the hidden thing's id), a keeper (the round that hides it, or "owner" for a
 * private game), and the team that may still see it, if any.
 */
@Repository
class SecretRepository {
    private static final String KEPT = "FROM secrets WHERE (kept_for IS NULL OR kept_for <> :viewer)";

    private final JdbcClient jdbc;
    private final Savepoints savepoints;

    SecretRepository(JdbcClient jdbc, Savepoints savepoints) {
        this.jdbc = jdbc;
        this.savepoints = savepoints;
    }

    /** True of a row if no column holds the id of something hidden from the team. A null team means a visitor. */
    static SqlFilter noneKeptFrom(@Nullable String team, String... columns) {
        String sql = Stream.of(columns)
                .map(column -> "NOT EXISTS (SELECT 1 " + KEPT + " AND subject = " + column + ")")
                .collect(Collectors.joining(" AND "));
        return new SqlFilter(sql, Map.of("viewer", Objects.requireNonNullElse(team, "")));
    }

    /** True of a row if this column, and none of the earlier ones, holds the id of something hidden from the team. */
    static SqlFilter firstKeptFrom(@Nullable String team, String column, String... earlier) {
        SqlFilter others = noneKeptFrom(team, earlier);
        return new SqlFilter(
                column + " IN (SELECT subject " + KEPT + ")" + (earlier.length == 0 ? "" : " AND " + others.sql()),
                others.params());
    }

    boolean passes(String subject, @Nullable String team) {
        SqlFilter filter = noneKeptFrom(team, ":subject");
        return jdbc.sql("SELECT " + filter.sql())
                .params(filter.params())
                .param("subject", subject)
                .query(Boolean.class)
                .single();
    }

    void add(String subject, String keeper, @Nullable String team) {
        savepoints.updateIfAllowed(jdbc.sql("INSERT INTO secrets (subject, keeper, kept_for) VALUES (?, ?, ?)")
                .params(subject, keeper, team));
    }

    List<String> keepersOf(String subject) {
        return jdbc.sql("SELECT keeper FROM secrets WHERE subject = ?")
                .param(subject)
                .query(String.class)
                .list();
    }

    void removeSubject(String subject) {
        jdbc.sql("DELETE FROM secrets WHERE subject = ?").param(subject).update();
    }

    void removeKeeper(String keeper) {
        jdbc.sql("DELETE FROM secrets WHERE keeper = ?").param(keeper).update();
    }
}
