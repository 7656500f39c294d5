package rectangularia.server.changes;

import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.storage.Times;
import rectangularia.support.Json;
import rectangularia.tournament.Standing;

/** The notes of changes. A subject is a round's or a tournament's id. Add a note in the change's own transaction. */
@Repository
public class ChangeRepository {
    private final JdbcClient jdbc;
    private final InstantSource clock;

    ChangeRepository(JdbcClient jdbc, InstantSource clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public void add(String subject, String who, String what) {
        add(subject, who, what, List.of());
    }

    public void add(String subject, String who, String what, List<Standing> before) {
        jdbc.sql("INSERT INTO changes (subject, made_at, made_by, what, standings_before) VALUES (?, ?, ?, ?, ?)")
                .params(
                        subject,
                        clock.instant().atOffset(ZoneOffset.UTC),
                        who,
                        what,
                        Json.write(
                                before.stream().map(Change.FormerStanding::of).toList()))
                .update();
    }

    /** Oldest first. */
    public List<Change> of(List<String> subjects) {
        return jdbc.sql("SELECT * FROM changes WHERE subject IN (:subjects) ORDER BY seq")
                .param("subjects", subjects)
                .query((row, number) -> new Change(
                        Times.of(row, "made_at"),
                        row.getString("made_by"),
                        row.getString("what"),
                        List.of(Json.read(row.getString("standings_before"), Change.FormerStanding[].class))))
                .list();
    }

    public void deleteAll(String subject) {
        jdbc.sql("DELETE FROM changes WHERE subject = ?").param(subject).update();
    }
}
