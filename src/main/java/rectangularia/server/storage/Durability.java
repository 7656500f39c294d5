package rectangularia.server.storage;

import java.sql.Connection;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import rectangularia.server.settings.Settings;

/**
 * Makes sure that what the server reports would survive a kill. H2 writes commits up to half a second late. Turning
 * that delay off would also turn off its compaction, so the server flushes before it answers instead.
 */
@Component
public class Durability {
    private final JdbcTemplate jdbc;
    private final boolean embedded;

    Durability(JdbcTemplate jdbc, Settings settings) {
        this.jdbc = jdbc;
        embedded = settings.database().isEmbedded();
    }

    /** Returns once every commit so far is in the file. It costs next to nothing when there was none. */
    public void flush() {
        if (embedded) {
            jdbc.execute((ConnectionCallback<Boolean>) Durability::flush);
        }
    }

    /** SQL's CHECKPOINT is not enough: it does not wait for a write that H2's background thread has begun. */
    static boolean flush(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        MVStore store = session.getDatabase().getStore().getMvStore();
        store.commit();
        store.executeFilestoreOperation(() -> {});
        return true;
    }
}
