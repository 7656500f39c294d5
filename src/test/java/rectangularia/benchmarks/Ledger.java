package rectangularia.benchmarks;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import rectangularia.server.storage.H2Database;

/**
 * The program that {@link KillsBenchmark} kills. It checks the database that the last kill left, and then writes to it
 * from several threads. Each transaction takes one writer's count a step further in every table, so tables that
 * disagree mean a torn transaction.
 */
public final class Ledger {
    static final String WHOLE = "whole";
    static final String SAVED = "saved ";

    private static final int WRITERS = 4;
    private static final int TALLIES = 6;
    private static final int IDLE_MAPS = 300;
    private static final int CHUNKS_KEPT = 50;
    private static final int CHUNK_BYTES = 2_000;

    private interface Connector {
        Connection connect() throws SQLException;
    }

    private interface Flusher {
        void flush() throws SQLException;
    }

    private final Connector database;
    private final Flusher flusher;

    private Ledger(Connector database, Flusher flusher) {
        this.database = database;
        this.flusher = flusher;
    }

    /** Takes the set-up, the folder, and the highest total that was reported as saved. */
    public static void main(String[] args) throws SQLException {
        Path folder = Path.of(args[1]);
        Ledger ledger = args[0].equals("plain") ? onPlainH2(folder) : asTheServerDoes(folder);
        try (Connection connection = ledger.database.connect();
                Statement sql = connection.createStatement()) {
            if (Long.parseLong(args[2]) == 0) {
                create(sql);
                ledger.flusher.flush();
            }
            for (int tally = 0; tally < TALLIES; tally++) {
                openIdleMaps(connection, tally);
            }
            System.out.println(findFault(sql, Long.parseLong(args[2])).orElse(WHOLE));
            for (int writer = 0; writer < WRITERS; writer++) {
                int id = writer;
                new Thread(() -> ledger.write(id)).start();
            }
            while (true) {
                long total = number(sql, "SELECT steps FROM total");
                ledger.flusher.flush();
                System.out.println(SAVED + total);
                LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
            }
        }
    }

    private static Ledger asTheServerDoes(Path folder) throws SQLException {
        H2Database database = new H2Database(folder.resolve("ledger.mv.db"));
        return new Ledger(database::connect, database::flush);
    }

    /** As release 1 used it. */
    private static Ledger onPlainH2(Path folder) throws SQLException {
        String url = "jdbc:h2:file:" + folder.resolve("ledger") + ";LOCK_TIMEOUT=10000;TRACE_LEVEL_FILE=0";
        MVStore store = storeOf(DriverManager.getConnection(url));
        return new Ledger(() -> DriverManager.getConnection(url), () -> {
            store.commit();
            store.executeFilestoreOperation(() -> {});
        });
    }

    private static void create(Statement sql) throws SQLException {
        String writers = " AS SELECT X, 0 FROM SYSTEM_RANGE(0, " + (WRITERS - 1) + ")";
        for (int tally = 0; tally < TALLIES; tally++) {
            sql.execute("CREATE TABLE tally" + tally + " (writer INT PRIMARY KEY, steps BIGINT)" + writers);
            sql.execute("CREATE INDEX by_steps" + tally + " ON tally" + tally + " (steps)");
            openIdleMaps(sql.getConnection(), tally);
        }
        sql.execute("CREATE TABLE chunks (writer INT, step BIGINT, content BYTEA, PRIMARY KEY (writer, step))");
        sql.execute("CREATE TABLE total (steps BIGINT) AS SELECT 0");
    }

    /** A save passes these between one table and the next. That makes a tear common, which is otherwise rare. */
    private static void openIdleMaps(Connection connection, int tally) throws SQLException {
        MVStore store = storeOf(connection);
        for (int map = 0; map < IDLE_MAPS; map++) {
            store.openMap("idle-" + (tally * IDLE_MAPS + map));
        }
    }

    private static MVStore storeOf(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        return session.getDatabase().getStore().getMvStore();
    }

    private static Optional<String> findFault(Statement sql, long reported) throws SQLException {
        long total = number(sql, "SELECT steps FROM total");
        if (total < reported) {
            return Optional.of("lost: " + reported + " steps were reported as saved, and " + total + " are there");
        }
        long chunks = number(sql, "SELECT SUM(LEAST(steps, " + CHUNKS_KEPT + ")) FROM tally0");
        Map<String, Long> expected = new LinkedHashMap<>();
        for (int tally = 0; tally < TALLIES; tally++) {
            expected.put("SELECT SUM(steps) FROM tally" + tally + " USE INDEX ()", total);
            expected.put(
                    "SELECT SUM(steps) FROM tally" + tally + " USE INDEX (by_steps" + tally + ") WHERE steps >= 0",
                    total);
        }
        expected.put("SELECT COUNT(content) FROM chunks USE INDEX ()", chunks);
        expected.put("SELECT SUM(last) FROM (SELECT MAX(step) last FROM chunks GROUP BY writer)", total);
        for (Map.Entry<String, Long> query : expected.entrySet()) {
            long found = number(sql, query.getKey());
            if (found != query.getValue()) {
                return Optional.of("torn: " + query.getKey() + " gives " + found + ", not " + query.getValue());
            }
        }
        return Optional.empty();
    }

    private void write(int writer) {
        Random random = new Random();
        try (Connection connection = database.connect();
                Statement sql = connection.createStatement()) {
            connection.setAutoCommit(false);
            while (true) {
                long step = number(sql, "SELECT steps FROM tally0 WHERE writer = " + writer + " FOR UPDATE") + 1;
                for (int tally = 0; tally < TALLIES; tally++) {
                    update(connection, "UPDATE tally" + tally + " SET steps = ? WHERE writer = ?", step, writer);
                }
                byte[] content = new byte[CHUNK_BYTES];
                random.nextBytes(content);
                update(connection, "INSERT INTO chunks VALUES (?, ?, ?)", writer, step, content);
                update(connection, "DELETE FROM chunks WHERE writer = ? AND step = ?", writer, step - CHUNKS_KEPT);
                // The one row that writers wait for each other over.
                update(connection, "UPDATE total SET steps = steps + 1");
                if (random.nextInt(10) == 0) {
                    connection.rollback();
                } else {
                    connection.commit();
                }
            }
        } catch (SQLException e) {
            System.out.println("broken: " + e.getMessage());
        }
    }

    private static void update(Connection connection, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int place = 0; place < values.length; place++) {
                statement.setObject(place + 1, values[place]);
            }
            statement.executeUpdate();
        }
    }

    private static long number(Statement sql, String query) throws SQLException {
        try (ResultSet row = sql.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }
}
