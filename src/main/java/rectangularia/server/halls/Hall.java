package rectangularia.server.halls;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rectangularia.people.Floor;
import rectangularia.server.games.GameStatus;

/** A game with people, while it is awake. Whoever changes what is stored of it, or its run, holds its lock. */
final class Hall {
    private static final Duration IDLE_LIMIT = Duration.ofMinutes(5);

    private final Floor floor = new Floor(Hall::now);
    private volatile Gathering gathering;
    private volatile long lastUsed = now();
    private volatile boolean closed;
    private @Nullable HallRun run;

    Hall(Gathering gathering) {
        this.gathering = gathering;
        update(gathering);
    }

    /** The clock of every floor, in milliseconds. */
    static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    String id() {
        return gathering.game().id();
    }

    Gathering gathering() {
        return gathering;
    }

    Floor floor() {
        return floor;
    }

    synchronized void update(Gathering stored) {
        floor.seat(stored.taken());
        floor.setPace(
                Duration.ofSeconds(stored.options().countdownSeconds()),
                stored.options().paused());
        gathering = stored;
    }

    /** Goes on from the record, if the game should be running and is not. */
    synchronized void keepRunning(Function<Hall, HallRun> launch) {
        if (!closed && gathering.game().status() == GameStatus.RUNNING && (run == null || run.isOver())) {
            run = launch.apply(this);
        }
    }

    /** Returns once all that has happened is stored. */
    synchronized void stopRunning() {
        if (run != null) {
            run.stop();
            run = null;
        }
    }

    synchronized void close() {
        closed = true;
        stopRunning();
    }

    boolean isClosed() {
        return closed;
    }

    void touch() {
        lastUsed = now();
    }

    boolean isIdle() {
        return now() - lastUsed > IDLE_LIMIT.toMillis() && !gathering.playsItself();
    }
}
