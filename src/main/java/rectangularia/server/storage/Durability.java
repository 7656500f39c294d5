package rectangularia.server.storage;

import java.sql.SQLException;
import java.util.Optional;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.stereotype.Component;

/**
 * Makes sure that what the server reports would survive a kill. H2's file is saved up to half a second after a commit,
 * since a save for each would be slow, so the server flushes before it answers.
 */
@Component
public class Durability {
    private final Optional<H2Database> embedded;

    Durability(Optional<H2Database> embedded) {
        this.embedded = embedded;
    }

    /** Returns once every commit so far is in the file. It costs next to nothing when there was none. */
    public void flush() {
        try {
            if (embedded.isPresent()) {
                embedded.get().flush();
            }
        } catch (SQLException e) {
            throw new UncategorizedSQLException("Saving the database", null, e);
        }
    }
}
