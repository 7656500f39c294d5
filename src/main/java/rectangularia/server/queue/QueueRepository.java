package rectangularia.server.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import rectangularia.server.storage.ProcessName;
import rectangularia.server.storage.Shutdown;

/** One db-scheduler queue and its threads. An entry is a game's id. Changes join the caller's transaction. */
final class QueueRepository {
    private static final Logger LOG = LoggerFactory.getLogger(QueueRepository.class);
    private static final String TASK = "play";
    private static final String RETRY = "/retry-";
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 5;
    private static final Duration AFTER_STORAGE_FAILURE = Duration.ofSeconds(2);
    private static final int TRIES_AT_THE_HEAD = 3;

    private final JdbcTemplate jdbc;
    private final String table;
    private final boolean plays;
    private final CustomTask<Void> task;
    private final Scheduler scheduler;

    QueueRepository(DataSource database, String table, int threads, GameRunner runner, Shutdown shutdown) {
        this.table = table;
        jdbc = new JdbcTemplate(database);
        plays = threads > 0;
        task = Tasks.custom(TASK, Void.class)
                .onFailure((failed, queue) -> {
                    queue.reschedule(failed, nextTry(failed.getExecution()));
                    // Pause this thread, so that a process whose storage works takes the game first.
                    shutdown.beginsWithin(AFTER_STORAGE_FAILURE);
                })
                // A game that is begun again keeps its place at the head of the queue.
                .onDeadExecution((dead, queue) -> queue.reschedule(dead, dead.getExecution().executionTime))
                .execute((entry, context) -> runner.play(gameOf(entry.getId()), () -> isHeld(context.getExecution()))
                        ? new CompletionHandler.OnCompleteRemove<>()
                        : (stopped, queue) -> queue.reschedule(stopped, stopped.getExecution().executionTime));
        scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(database), task)
                .tableName(table)
                .schedulerName(new SchedulerName.Fixed(ProcessName.OWN))
                .threads(Math.max(1, threads))
                .executorService(Executors.newFixedThreadPool(Math.max(1, threads), this::loggingThread))
                .pollingInterval(POLL)
                .pollUsingFetchAndLockOnExecute(1, 8)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(10))
                .build();
    }

    void start() {
        if (plays) {
            scheduler.start();
        }
    }

    void takeNoMore() {
        scheduler.pause();
    }

    void stop() {
        if (scheduler.getSchedulerState().isStarted()) {
            scheduler.stop();
        }
    }

    /** Marks all taken entries as dead, without waiting for missed heartbeats. Only for a database's sole process. */
    void presumeAllDead() {
        jdbc.update(
                "UPDATE " + table + " SET last_heartbeat = ? WHERE picked",
                OffsetDateTime.ofInstant(Instant.EPOCH, ZoneOffset.UTC));
    }

    /** Adds those of the games that are not in the queue, to be taken in this order. */
    void add(List<String> games) {
        Set<String> present = entries().stream().map(QueueRepository::gameOf).collect(Collectors.toSet());
        // Entries are taken in order of time, so give them consecutive microseconds that end just before now.
        Instant first = Instant.now().minus(games.size() + 1L, ChronoUnit.MICROS);
        List<SchedulableInstance<?>> entries = new ArrayList<>();
        for (String game : games) {
            if (!present.contains(game)) {
                entries.add(SchedulableInstance.of(task.instance(game), first.plus(entries.size(), ChronoUnit.MICROS)));
            }
        }
        if (!entries.isEmpty()) {
            scheduler.scheduleBatch(entries);
            wakeAfterCommit();
        }
    }

    /** The previous attempt's entry may not have been removed yet, so the new entry gets a different name. */
    void addAgain(String game, int attempt) {
        scheduler.scheduleIfNotExists(task.instance(game + RETRY + attempt), Instant.now());
        wakeAfterCommit();
    }

    /** Skips games that a thread has taken. It uses SQL because db-scheduler cancels only one entry at a time. */
    void remove(List<String> games) {
        Set<String> unwanted = Set.copyOf(games);
        jdbc.batchUpdate(
                "DELETE FROM " + table + " WHERE task_name = ? AND task_instance = ? AND NOT picked",
                entries().stream()
                        .filter(entry -> unwanted.contains(gameOf(entry)))
                        .map(entry -> new Object[] {TASK, entry})
                        .toList());
    }

    /** After a few failures of storage a game goes to the back of the queue, so that it does not block the others. */
    private static Instant nextTry(Execution failed) {
        return failed.consecutiveFailures < TRIES_AT_THE_HEAD
                ? failed.executionTime
                : Instant.now().plus(AFTER_STORAGE_FAILURE);
    }

    /** Whether this execution still holds its entry. The version changes whenever an entry is taken or given back. */
    private boolean isHeld(Execution taken) {
        return !jdbc.queryForList(
                        "SELECT version FROM " + table + " WHERE task_name = ? AND task_instance = ? AND version = ?",
                        TASK,
                        taken.getId(),
                        taken.version)
                .isEmpty();
    }

    private List<String> entries() {
        return jdbc.queryForList("SELECT task_instance FROM " + table, String.class);
    }

    static String gameOf(String entry) {
        return entry.contains(RETRY) ? entry.substring(0, entry.indexOf(RETRY)) : entry;
    }

    /** db-scheduler does not catch a failure to take an entry, so the thread logs it. */
    private Thread loggingThread(Runnable work) {
        Thread thread = new Thread(work, table);
        thread.setUncaughtExceptionHandler(
                (dead, failure) -> LOG.error("A game could not be taken from the queue", failure));
        return thread;
    }

    private void wakeAfterCommit() {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                scheduler.triggerCheckForDueExecutions();
            }
        });
    }
}
