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

/** What is hidden, by whom, and for which team. */
@Repository
class SecretRepository {
    private static final String KEPT = "FROM secrets WHERE (kept_for IS NULL OR kept_for <> :viewer)";

    private final JdbcClient jdbc;
    private final Savepoints savepoints;

    SecretRepository(JdbcClient jdbc, Savepoints savepoints) {
        this.jdbc = jdbc;
        this.savepoints = savepoints;
    }

    /** True of a row if no column holds the id of something that is kept from the team, or from a visitor. */
    static SqlFilter noneKeptFrom(@Nullable String team, String... columns) {
        String sql = Stream.of(columns)
                .map(column -> "NOT EXISTS (SELECT 1 " + KEPT + " AND subject = " + column + ")")
                .collect(Collectors.joining(" AND "));
        return new SqlFilter(sql, Map.of("viewer", Objects.requireNonNullElse(team, "")));
    }

    /** True of a row if this column is the first to hold the id of something that is kept from the team. */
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
