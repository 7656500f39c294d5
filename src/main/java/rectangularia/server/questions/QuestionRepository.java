package rectangularia.server.questions;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The times of each team's questions in the last 24 hours, for its quota. */
@Repository
class QuestionRepository {
    private final JdbcClient jdbc;

    QuestionRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    long countToday(String team) {
        return jdbc.sql("SELECT COUNT(*) FROM questions WHERE team = ? AND asked_at > ?")
                .params(team, dayAgo())
                .query(Long.class)
                .single();
    }

    void add(String team) {
        jdbc.sql("DELETE FROM questions WHERE team = ? AND asked_at <= ?")
                .params(team, dayAgo())
                .update();
        jdbc.sql("INSERT INTO questions (team, asked_at) VALUES (?, ?)")
                .params(team, OffsetDateTime.now(ZoneOffset.UTC))
                .update();
    }

    private static OffsetDateTime dayAgo() {
        return OffsetDateTime.now(ZoneOffset.UTC).minus(Duration.ofDays(1));
    }
}
