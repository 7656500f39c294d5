package rectangularia.server.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.util.FileSystemUtils;
import rectangularia.support.BadInputException;

/** The folder that holds the H2 database. */
public record DataFolder(Path path) {
    private static final String NAME = "rectangularia";
    public static final String DATABASE_FILE = NAME + ".mv.db";

    public Path database() {
        return path.resolve(DATABASE_FILE);
    }

    /** Makes the database if there is none, and gives its address. */
    String open() {
        if (path.toString().contains(";")) {
            throw new BadInputException("The path of the data folder cannot hold a semicolon: " + path);
        }
        try {
            Files.createDirectories(path);
        } catch (IOException e) {
            throw (BadInputException)
                    new BadInputException("The data folder " + path + " cannot be made.").initCause(e);
        }
        if (!Files.exists(database())) {
            create();
        }
        return url();
    }

    /** H2 cannot undo half a migration, so a kill or a full disk would leave a database that never opens. */
    private void create() {
        try {
            DataFolder draft = new DataFolder(Files.createTempDirectory(path, "new-"));
            try {
                draft.migrate();
                Files.move(draft.database(), database());
            } catch (FileAlreadyExistsException e) {
                // Another server was quicker, and H2's lock decides which of the two gets the database.
            } finally {
                FileSystemUtils.deleteRecursively(draft.path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void migrate() {
        // H2 closes a database with its last connection, and keeps quiet if it cannot write then.
        try (Connection keepsOpen = DriverManager.getConnection(url())) {
            Flyway.configure().dataSource(url(), "", "").load().migrate();
            Durability.flush(keepsOpen);
        } catch (SQLException e) {
            throw new UncategorizedSQLException("Creating the database", null, e);
        }
    }

    /** Spring closes the database, after the games have been put back in the queue. */
    private String url() {
        return "jdbc:h2:file:" + path.resolve(NAME)
                + ";DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64";
    }
}
