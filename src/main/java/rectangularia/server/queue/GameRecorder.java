package rectangularia.server.queue;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.StoredGame;
import rectangularia.server.records.RecordKey;
import rectangularia.server.settings.Settings;
import rectangularia.server.storage.Shutdown;
import rectangularia.support.BadInputException;

/** Stores a game while it is played, whether it comes from a queue or has people in it. */
@Component
public class GameRecorder {
    private static final Logger LOG = LoggerFactory.getLogger(GameRecorder.class);

    /**
     * How long events wait to be stored, which is when spectators see them. Most tournament games have no spectators,
     * so they wait longer and need fewer writes.
     */
    private static final Duration SINGLE_GAME_DELAY = Duration.ofMillis(50);

    private static final Duration TOURNAMENT_DELAY = Duration.ofMillis(150);
    private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(5);

    /** Controls a game that is being recorded. It is called on the storing thread, before each batch of events. */
    public interface Supervisor {
        /** False stops the game, and what has happened until then is stored. */
        boolean letsItGoOn();

        /** The total so far. It does not count towards a practice game's time limit. */
        default Duration waitedForPeople() {
            return Duration.ZERO;
        }
    }

    private final GameLifecycle lifecycle;
    private final Shutdown shutdown;
    private final Duration practiceLimit;

    GameRecorder(GameLifecycle lifecycle, Shutdown shutdown, Settings settings) {
        this.lifecycle = lifecycle;
        this.shutdown = shutdown;
        practiceLimit = settings.quota().timePerGame();
    }

    /**
     * Starts the game, and returns when it has ended or was stopped. False if a shutdown cut it short.
     *
     * @throws ExecutionException with the cause, if the game failed
     */
    public boolean record(StoredGame game, RunningGame running, Supervisor supervisor)
            throws InterruptedException, ExecutionException {
        running.start();
        try {
            return store(game, running, supervisor);
        } finally {
            running.stop();
        }
    }

    private boolean store(StoredGame game, RunningGame running, Supervisor supervisor)
            throws InterruptedException, ExecutionException {
        RecordKey key = game.recordKey();
        Duration delay = game.tournament() == null ? SINGLE_GAME_DELAY : TOURNAMENT_DELAY;
        long began = botsClock(supervisor);
        long reported = System.nanoTime();
        while (true) {
            boolean wanted = supervisor.letsItGoOn();
            if (!wanted) {
                running.stop();
            }
            RunningGame.Batch batch = running.next(wanted ? delay : Duration.ZERO);
            // Checked after the wait: the signal that stops this process may have killed the game's bots too.
            if (shutdown.hasBegun() || (batch.hasSignalledBot() && shutdown.mayBeToBlame())) {
                return false;
            }
            Throwable failure = batch.failure();
            if (batch.last() && failure == null) {
                lifecycle.finish(key, batch.chunks(), running.reports());
                return true;
            }
            boolean current =
                    batch.chunks().isEmpty() ? lifecycle.isCurrent(key) : lifecycle.append(key, batch.chunks());
            if (!wanted || !current) {
                lifecycle.report(key, running.reports());
                return true;
            }
            if (failure == null && game.team() != null && botsClock(supervisor) - began > practiceLimit.toNanos()) {
                failure = new BadInputException((game.hasPeople() ? "The bots of a" : "A")
                        + " practice game may run for " + practiceLimit.toMinutes() + " minutes.");
            }
            if (failure != null || System.nanoTime() - reported > BETWEEN_REPORTS.toNanos()) {
                lifecycle.report(key, running.reports());
                reported = System.nanoTime();
            }
            if (failure != null) {
                throw new ExecutionException(failure);
            }
        }
    }

    /** In nanoseconds. It stands still while the game waits for people. */
    private static long botsClock(Supervisor supervisor) {
        return System.nanoTime() - supervisor.waitedForPeople().toNanos();
    }

    /** Marks the game as failed. Call it only if neither storage nor a shutdown is to blame. */
    public void fail(RecordKey attempt, Throwable failure) {
        if (failure instanceof BadInputException bad) {
            lifecycle.fail(attempt, bad.getMessage());
        } else {
            LOG.error("Game {} failed", attempt.game(), failure);
            lifecycle.fail(attempt, failure.toString());
        }
    }
}
