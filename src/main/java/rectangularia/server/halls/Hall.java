package rectangularia.server.halls;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rectangularia.people.LiveBidding;
import rectangularia.server.games.GameStatus;

/** A game with people, while it is awake. Whoever changes what is stored of it, or its run, holds its lock. */
final class Hall {
    private static final Duration IDLE_LIMIT = Duration.ofMinutes(5);

    private final LiveBidding bidding = new LiveBidding(Hall::now);
    private volatile StoredHall stored;
    private volatile long lastUsed = now();
    private volatile boolean closed;
    private @Nullable HallRun run;

    Hall(StoredHall stored) {
        this.stored = stored;
        update(stored);
    }

    /** The clock of every bidding, in milliseconds. */
    static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    String id() {
        return stored.game().id();
    }

    StoredHall stored() {
        return stored;
    }

    LiveBidding bidding() {
        return bidding;
    }

    synchronized void update(StoredHall stored) {
        bidding.seat(stored.taken());
        bidding.setPace(
                Duration.ofSeconds(stored.options().countdownSeconds()),
                stored.options().paused());
        this.stored = stored;
    }

    /** Goes on from the record, if the game should be running and is not. */
    synchronized void keepRunning(Function<Hall, HallRun> launch) {
        if (!closed && stored.game().status() == GameStatus.RUNNING && (run == null || run.isOver())) {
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
        return now() - lastUsed > IDLE_LIMIT.toMillis() && !stored.playsItself();
    }
}
