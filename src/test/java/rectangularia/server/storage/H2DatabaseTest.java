package rectangularia.server.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.TimeZone;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.h2.util.DateTimeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.datasource.init.ScriptUtils;

class H2DatabaseTest {
    private static final int TABLES = 4;
    private static final int WRITERS = 3;
    private static final int IDLE_MAPS = 500;
    private static final int COPIES = 60;
    private static final int MEGABYTE = 1 << 20;

    @TempDir
    Path folder;

    /** A copy of the file is what a kill would leave at that moment. KillsBenchmark uses real kills. */
    @Test
    void neitherASaveNorABackupHoldsHalfATransaction() throws Exception {
        AtomicBoolean enough = new AtomicBoolean();
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<?>> writers = new ArrayList<>();
        List<Long> flushed = new ArrayList<>();
        try (H2Database database = new H2Database(file());
                Connection connection = database.connect()) {
            createCounters(connection);
            IntStream.range(0, WRITERS).forEach(id -> writers.add(threads.submit(() -> count(database, id, enough))));
            try {
                for (int copy = 0; copy < COPIES; copy++) {
                    long before = totals(connection).get(0);
                    flushed.add(await().pollInterval(Duration.ofMillis(1))
                            .until(() -> totals(connection).get(0), total -> total > before));
                    database.flush();
                    Files.copy(file(), folder.resolve(copy + H2Database.FILE_SUFFIX));
                }
                database.backUpTo(folder.resolve("backup.zip"));
            } finally {
                enough.set(true);
                threads.shutdown();
                for (Future<?> writer : writers) {
                    writer.get();
                }
            }
        }
        for (int copy = 0; copy < COPIES; copy++) {
            assertWhole(folder.resolve(copy + H2Database.FILE_SUFFIX), flushed.get(copy));
        }
        try (UnfinishedDatabase restored = new UnfinishedDatabase(folder.resolve("restored"))) {
            restored.unpack(folder.resolve("backup.zip"));
            assertWhole(restored.file(), flushed.get(COPIES - 1));
        }
    }

    @Test
    void theFileGivesBackTheSpaceOfDeletedRows() throws SQLException, IOException {
        try (H2Database database = new H2Database(file());
                Connection connection = database.connect()) {
            JdbcTemplate jdbc = jdbc(connection);
            // H2 would keep all that it writes for 45 s.
            jdbc.execute("SET RETENTION_TIME 0");
            jdbc.execute("CREATE TABLE games (id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, record BYTEA)");
            for (int round = 0; round < 2; round++) {
                for (int batch = 0; batch < 20; batch++) {
                    jdbc.update("INSERT INTO games (record) SELECT ? FROM SYSTEM_RANGE(1, 100)", new byte[10_000]);
                    database.flush();
                }
                assertThat(Files.size(file())).isGreaterThan(19L * MEGABYTE);
                // Something of every save stays in use, so no part of the file falls free by itself.
                jdbc.update("DELETE FROM games WHERE MOD(id, 25) <> 0");
                await().atMost(Duration.ofMinutes(1)).until(() -> Files.size(file()) < 6 * MEGABYTE);
            }
        }
        try (Connection again = H2Database.connectTo(H2Database.plainUrl(file()))) {
            assertThat(jdbc(again).queryForObject("SELECT SUM(LENGTH(record)) FROM games", Long.class))
                    .isEqualTo(160 * 10_000);
        }
    }

    @Test
    void theQueueKeepsItsTimesInTheRepeatedHourAndThoseOfOlderReleases() throws SQLException {
        Instant summer = Instant.parse("2026-07-01T12:00:00Z");
        Instant firstHalfPastTwo = Instant.parse("2026-10-25T00:30:00Z");
        Instant secondHalfPastTwo = firstHalfPastTwo.plus(Duration.ofHours(1));
        TimeZone usual = TimeZone.getDefault();
        useZone(TimeZone.getTimeZone("Europe/Berlin"));
        try {
            try (Connection old = H2Database.connectTo("jdbc:h2:file:" + folder.resolve("rectangularia"))) {
                ScriptUtils.executeSqlScript(old, new ClassPathResource("db/migration/V6__queues.sql"));
                schedule(old, summer);
            }
            try (H2Database database = new H2Database(file());
                    Connection connection = database.connect()) {
                schedule(connection, firstHalfPastTwo);
                schedule(connection, secondHalfPastTwo);
                assertThat(queue(connection).getScheduledExecutions())
                        .extracting(entry -> entry.getExecutionTime())
                        .containsExactly(summer, firstHalfPastTwo, secondHalfPastTwo);
                assertThat(jdbc(connection)
                                .queryForList("SELECT execution_time FROM game_queue ORDER BY 1", OffsetDateTime.class))
                        .map(OffsetDateTime::toString)
                        .containsExactly("2026-07-01T14:00+02:00", "2026-10-25T00:30Z", "2026-10-25T01:30Z");
            }
        } finally {
            useZone(usual);
        }
    }

    private Path file() {
        return new DataFolder(folder).database();
    }

    private static void useZone(TimeZone zone) {
        TimeZone.setDefault(zone);
        DateTimeUtils.resetCalendar();
    }

    private static void schedule(Connection connection, Instant time) {
        assertThat(queue(connection).scheduleIfNotExists(task().instance(time.toString()), time))
                .isTrue();
    }

    private static SchedulerClient queue(Connection connection) {
        return SchedulerClient.Builder.create(new SingleConnectionDataSource(connection, true), task())
                .tableName("game_queue")
                .build();
    }

    private static OneTimeTask<Void> task() {
        return Tasks.oneTime("play").execute((entry, context) -> {});
    }

    /** A save passes the idle maps between one table and the next, which would make a tear common. */
    private static void createCounters(Connection connection) throws SQLException {
        for (int table = 0; table < TABLES; table++) {
            jdbc(connection)
                    .execute("CREATE TABLE counts" + table + " (writer INT PRIMARY KEY, steps BIGINT)"
                            + " AS SELECT X - 1, 0 FROM SYSTEM_RANGE(1, " + WRITERS + ")");
            for (int map = 0; map < IDLE_MAPS; map++) {
                H2Database.storeOf(connection).openMap("idle-" + table + "-" + map);
            }
        }
    }

    private static boolean count(H2Database database, int writer, AtomicBoolean enough) throws SQLException {
        try (Connection connection = database.connect()) {
            connection.setAutoCommit(false);
            JdbcTemplate jdbc = jdbc(connection);
            while (!enough.get()) {
                for (int table = 0; table < TABLES; table++) {
                    jdbc.update("UPDATE counts" + table + " SET steps = steps + 1 WHERE writer = ?", writer);
                }
                connection.commit();
            }
        }
        return true;
    }

    private static void assertWhole(Path copy, long atLeast) throws SQLException {
        try (Connection connection = H2Database.connectTo(H2Database.plainUrl(copy))) {
            List<Long> totals = totals(connection);
            assertThat(totals).containsOnly(totals.get(0));
            assertThat(totals.get(0)).isGreaterThanOrEqualTo(atLeast);
        }
    }

    private static List<Long> totals(Connection connection) {
        return IntStream.range(0, TABLES)
                .mapToObj(table -> jdbc(connection).queryForObject("SELECT SUM(steps) FROM counts" + table, Long.class))
                .toList();
    }

    private static JdbcTemplate jdbc(Connection connection) {
        return new JdbcTemplate(new SingleConnectionDataSource(connection, true));
    }
}
