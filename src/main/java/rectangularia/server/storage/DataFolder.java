package rectangularia.server.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.api.MigrationVersion;
import org.h2.mvstore.MVStoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rectangularia.support.BadInputException;

/** The folder that holds the H2 database. The file there is only ever replaced by one that is complete. */
public record DataFolder(Path path) {
    public static final String DATABASE_FILE = "rectangularia" + H2Database.FILE_SUFFIX;

    /**
     * Up to this schema version there was no {@link WriteGate}, so a kill could leave half a transaction in the file.
     */
    private static final String LAST_THAT_COULD_TEAR = "12";

    public Path database() {
        return path.resolve(DATABASE_FILE);
    }

    /** Makes the database from a backup, unless there is one already. */
    @SuppressWarnings("try") // The lock only has to be held.
    public void restore(Path backup) throws IOException, SQLException {
        try (FileChannel lock = lock();
                UnfinishedDatabase unfinished = unfinishedDatabase()) {
            if (Files.exists(database())) {
                throw new BadInputException(
                        path + " already holds a database. Move it away, or restore to another folder.");
            }
            unfinished.unpack(backup);
            unfinished.checkVersion();
            putInPlace(unfinished.file(), database());
        }
    }

    /** Makes the database if there is none, and upgrades it if it is an older release's. */
    @SuppressWarnings("try") // The lock only has to be held.
    H2Database open() throws IOException, SQLException {
        try (FileChannel lock = lock();
                UnfinishedDatabase unfinished = unfinishedDatabase()) {
            if (Files.exists(database())) {
                H2Database found = new H2Database(database());
                boolean current = false;
                try {
                    MigrationVersion version = versionOf(found);
                    current = version.equals(SchemaVersion.LATEST);
                    if (current) {
                        return found;
                    }
                    // The old database stays open, and so locked, so that an older release cannot start on it
                    // meanwhile.
                    copyForUpgrade(found, version, unfinished);
                    unfinished.migrate();
                } finally {
                    if (!current) {
                        found.close();
                    }
                }
            } else {
                unfinished.migrate();
            }
            putInPlace(unfinished.file(), database());
            return new H2Database(database());
        }
    }

    private static MigrationVersion versionOf(H2Database database) throws SQLException {
        try (Connection connection = database.connect()) {
            return SchemaVersion.check(connection);
        }
    }

    /** The new database is made from the backup, which proves that the backup can be restored. */
    private void copyForUpgrade(H2Database old, MigrationVersion version, UnfinishedDatabase unfinished)
            throws IOException, SQLException {
        Logger log = LoggerFactory.getLogger(DataFolder.class);
        Path backup = path.resolve("before-upgrade-from-" + version + ".zip");
        Path partial = unfinished.file().resolveSibling(backup.getFileName());
        old.backUpTo(partial);
        putInPlace(partial, backup);
        log.info("Upgrading the database. {} is a backup of it as it was.", backup);
        unfinished.unpack(backup);
        if (!version.isNewerThan(LAST_THAT_COULD_TEAR)) {
            try {
                unfinished.rebuild();
            } catch (SQLException | MVStoreException e) {
                if (StorageFailure.explain(e).isPresent()) {
                    throw e;
                }
                log.warn("The indexes could not be rebuilt, and stay as they are: {}", e.getMessage());
            }
        }
    }

    /** Syncs the file to disk, gives it the database's permissions, and renames it atomically. */
    private void putInPlace(Path finished, Path target) throws IOException {
        try (FileChannel file = FileChannel.open(finished, StandardOpenOption.WRITE)) {
            file.force(true);
        }
        if (Files.exists(database()) && Files.getFileAttributeView(finished, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(finished, Files.getPosixFilePermissions(database()));
        }
        Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private UnfinishedDatabase unfinishedDatabase() throws IOException {
        return new UnfinishedDatabase(path.resolve("unfinished-database"));
    }

    /** H2's own lock is on the database's file, so it cannot guard the replacing of that file. */
    private FileChannel lock() throws IOException {
        if (path.toAbsolutePath().toString().contains(";")) {
            throw new BadInputException("The path of the data folder cannot hold a semicolon: " + path);
        }
        FileChannel lock;
        try {
            Files.createDirectories(path);
            lock = FileChannel.open(path.resolve("start.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw (BadInputException)
                    new BadInputException("The data folder " + path + " cannot be made or written to.").initCause(e);
        }
        if (lock.tryLock() == null) {
            lock.close();
            throw new BadInputException(StorageFailure.IN_USE);
        }
        return lock;
    }
}
