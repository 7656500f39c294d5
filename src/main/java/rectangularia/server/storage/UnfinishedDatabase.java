package rectangularia.server.storage;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.flywaydb.core.Flyway;
import org.h2.mvstore.MVStore;
import org.springframework.util.FileSystemUtils;
import rectangularia.support.BadInputException;

/**
 * A database that is being made, restored or upgraded, in a folder of its own. H2 cannot undo half a migration, so a
 * kill or a full disk must be able to spoil only this copy.
 */
final class UnfinishedDatabase implements AutoCloseable {
    private final Path folder;
    private Path file;

    /** Clears away what a killed process left there. */
    UnfinishedDatabase(Path folder) throws IOException {
        FileSystemUtils.deleteRecursively(folder);
        this.folder = Files.createDirectory(folder);
        file = folder.resolve(DataFolder.DATABASE_FILE);
    }

    Path file() {
        return file;
    }

    void unpack(Path backup) throws IOException {
        // A stream checks the entry's checksum at its end, which ZipFile does not.
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(backup))) {
            ZipEntry entry = zip.getNextEntry();
            if (entry == null || !entry.getName().equals(DataFolder.DATABASE_FILE)) {
                throw new BadInputException(backup + " is not a backup of Rectangularia.");
            }
            Files.copy(zip, file);
        } catch (ZipException | EOFException e) {
            throw new BadInputException(backup + " is damaged, and nothing was restored.");
        }
    }

    void checkVersion() throws SQLException {
        try (Connection connection = connect(file)) {
            SchemaVersion.check(connection);
        }
    }

    /**
     * Copies the rows to a new file, by way of an SQL script. A half-saved transaction can leave an index that
     * disagrees with its table, or a row that only some readers see, and no statement repairs those. A failure leaves
     * the file as it was.
     */
    void rebuild() throws SQLException, IOException {
        Path script = folder.resolve("rows.sql");
        Path rebuilt = folder.resolve("rebuilt" + H2Database.FILE_SUFFIX);
        Path spare = rebuilt;
        try {
            run(file, "SCRIPT NOPASSWORDS NOSETTINGS TO ?", script);
            run(rebuilt, "RUNSCRIPT FROM ?", script);
            spare = file;
            file = rebuilt;
        } finally {
            Files.deleteIfExists(script);
            Files.deleteIfExists(spare);
        }
    }

    void migrate() throws SQLException {
        try (Connection keepsOpen = connect(file)) {
            Flyway.configure()
                    .dataSource(H2Database.plainUrl(file), "", "")
                    .load()
                    .migrate();
            save(keepsOpen);
        }
    }

    @Override
    public void close() throws IOException {
        FileSystemUtils.deleteRecursively(folder);
    }

    private static void run(Path database, String sql, Path script) throws SQLException {
        try (Connection connection = connect(database);
                PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.setString(1, script.toString());
            statement.execute();
            save(connection);
        }
    }

    private static Connection connect(Path database) throws SQLException {
        return H2Database.connectTo(H2Database.plainUrl(database));
    }

    /**
     * Saves explicitly, because H2 ignores a failed write on close. The empty operation waits for a save in progress.
     */
    private static void save(Connection connection) throws SQLException {
        MVStore store = H2Database.storeOf(connection);
        store.commit();
        store.executeFilestoreOperation(() -> {});
    }
}
