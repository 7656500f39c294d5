package rectangularia.server.storage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipOutputStream;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import rectangularia.support.BadInputException;

/**
 * An open H2 database that stays consistent after a kill ({@link StoreSaver}), and stays open on a full disk
 * ({@link RetryingFile}).
 */
public final class H2Database implements AutoCloseable {
    static final String FILE_SUFFIX = ".mv.db";

    private final String url;
    private final WriteGate gate = new WriteGate();

    /** H2 closes a database with its last connection. */
    private final JdbcConnection keepsOpen;

    private final MVStore store;
    private final CompletableFuture<Void> saver;

    /** Opens the file, whose name ends in {@code .mv.db}, and makes it if there is none. */
    public H2Database(Path file) throws SQLException {
        url = url(RetryingFile.SCHEME + ":", file);
        keepsOpen = RetryingFile.open(url, gate);
        store = storeOf(keepsOpen);
        saver = CompletableFuture.runAsync(new StoreSaver(store, file, gate), work -> {
            Thread thread = new Thread(work, "database-saver");
            thread.setDaemon(true);
            thread.start();
        });
    }

    public Connection connect() throws SQLException {
        return GatedConnection.of(connectTo(url + ";IFEXISTS=TRUE"), gate);
    }

    /** Returns once every commit so far is in the file. It costs next to nothing when there was none. */
    public void flush() throws SQLException {
        gate.awaitSave();
    }

    /** Zips the file while the database is in use. SQL's BACKUP is not used, because its save would bypass the gate. */
    public synchronized void backUpTo(Path zip) throws SQLException, IOException {
        flush();
        MVStore.TxCounter keepsItsChunks = store.registerVersionUsage();
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
            // From here on saves only add to the file. The empty operation waits for one that has begun.
            store.setReuseSpace(false);
            store.executeFilestoreOperation(() -> {});
            store.getFileStore().backup(out);
        } finally {
            store.setReuseSpace(true);
            store.deregisterVersionUsage(keepsItsChunks);
        }
    }

    /** Call it after the other connections are closed. On a full disk, the file stays as the last save left it. */
    @Override
    public void close() throws SQLException {
        try {
            flush();
        } catch (SQLException e) {
            // No client has been told of the unsaved commits, so losing them is safe.
        }
        gate.close(new IllegalStateException("it is closed"));
        saver.join();
        if (store.isClosed()) {
            ((SessionLocal) keepsOpen.getSession()).getDatabase().shutdownImmediately();
        } else {
            keepsOpen.close();
        }
    }

    /** A JDBC URL that bypasses the gate, for a file that only one thread uses. */
    static String plainUrl(Path file) {
        return url("", file);
    }

    static JdbcConnection connectTo(String url) throws SQLException {
        try {
            return new JdbcConnection(url, null, "", "", false);
        } catch (SQLException e) {
            // This H2 reads the first release's format, so a format that it cannot read is from a later release.
            if (e.getErrorCode() == ErrorCode.FILE_VERSION_ERROR_1) {
                throw new BadInputException(SchemaVersion.NEWER);
            }
            throw e;
        }
    }

    static MVStore storeOf(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        return session.getDatabase().getStore().getMvStore();
    }

    /**
     * Spring closes the database, after the games have been put back in the queue. There is no compaction then, which
     * would need room on the disk and has lost data in earlier versions of H2. Sessions are in UTC, because
     * db-scheduler hands over local times, which the repeated hour of autumn makes ambiguous in other zones.
     */
    private static String url(String scheme, Path file) {
        String name = file.toAbsolutePath().toString();
        return "jdbc:h2:file:" + scheme + name.substring(0, name.length() - FILE_SUFFIX.length())
                + ";DB_CLOSE_ON_EXIT=FALSE;MAX_COMPACT_TIME=0;TIME ZONE=UTC"
                + ";LOCK_TIMEOUT=10000;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64";
    }
}
