package rectangularia.server.comparisons;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.bots.BotRenamed;
import rectangularia.server.storage.Ids;
import rectangularia.server.storage.Times;
import rectangularia.support.Json;
import rectangularia.tournament.comparison.Finding;

@Repository
class ComparisonRepository {
    private final JdbcClient jdbc;

    ComparisonRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    String add(ComparisonPlan plan, @Nullable String team) {
        String id = Ids.next();
        jdbc.sql("INSERT INTO comparisons (id, bot, team, plan, finding, running) VALUES (?, ?, ?, ?, ?, TRUE)")
                .params(id, plan.newer().name(), team, Json.write(plan), Json.write(Finding.of(List.of())))
                .update();
        return id;
    }

    Optional<Comparison> find(String id) {
        return jdbc.sql("SELECT * FROM comparisons WHERE id = ?")
                .param(id)
                .query(ComparisonRepository::read)
                .optional();
    }

    List<Comparison> running() {
        return jdbc.sql("SELECT * FROM comparisons WHERE running = TRUE ORDER BY created_at")
                .query(ComparisonRepository::read)
                .list();
    }

    /** Newest first. */
    List<Comparison> latestOf(String bot, int most) {
        return jdbc.sql("SELECT * FROM comparisons WHERE bot = ? ORDER BY created_at DESC LIMIT ?")
                .params(bot, most)
                .query(ComparisonRepository::read)
                .list();
    }

    void setGames(String id, List<String> games) {
        jdbc.sql("UPDATE comparisons SET games = ? WHERE id = ?")
                .params(Json.write(games), id)
                .update();
    }

    void setFinding(String id, Finding finding) {
        jdbc.sql("UPDATE comparisons SET finding = ? WHERE id = ?")
                .params(Json.write(finding), id)
                .update();
    }

    void end(String id, @Nullable String cutShort) {
        jdbc.sql("UPDATE comparisons SET running = FALSE, cut_short = ? WHERE id = ? AND running")
                .params(cutShort, id)
                .update();
    }

    @EventListener
    void follow(BotRenamed renamed) {
        jdbc.sql("UPDATE comparisons SET bot = ? WHERE bot = ?")
                .params(renamed.to(), renamed.from())
                .update();
    }

    private static Comparison read(ResultSet row, int number) throws SQLException {
        return new Comparison(
                row.getString("id"),
                row.getString("bot"),
                row.getString("team"),
                Json.read(row.getString("plan"), ComparisonPlan.class),
                List.of(Json.read(row.getString("games"), String[].class)),
                Json.read(row.getString("finding"), Finding.class),
                row.getBoolean("running"),
                row.getString("cut_short"),
                Times.of(row, "created_at"));
    }
}
