package rectangularia.server.notes;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The teams that share their bots' notes and logs. */
@Repository
class SharerRepository {
    private final JdbcClient jdbc;

    /** Cached, because every frame of every spectator asks. */
    private final Cache<String, Boolean> known = Caffeine.newBuilder().build();

    SharerRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    boolean shares(String team) {
        return known.get(team, this::read);
    }

    /** Call it outside a transaction, or a reader could cache what is about to change. */
    synchronized void set(String team, boolean shares) {
        try {
            if (!shares) {
                jdbc.sql("DELETE FROM note_sharers WHERE team = ?").param(team).update();
            } else if (!read(team)) {
                jdbc.sql("INSERT INTO note_sharers (team) VALUES (?)")
                        .param(team)
                        .update();
            }
        } finally {
            known.invalidate(team);
        }
    }

    private boolean read(String team) {
        return jdbc.sql("SELECT team FROM note_sharers WHERE team = ?")
                .param(team)
                .query(String.class)
                .optional()
                .isPresent();
    }
}
