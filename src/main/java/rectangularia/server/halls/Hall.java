package rectangularia.server.halls;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.people.LiveBidding;
import rectangularia.server.games.GameStatus;

/**
 * A game with people, while it is loaded in memory ("awake"). Hold this object's lock to change the game's stored
 * state, or to start or stop its run.
 */
final class Hall {
    private static final Duration IDLE_LIMIT = Duration.ofMinutes(5);

    private final LiveBidding bidding = new LiveBidding(Hall::now);
    private final DeviceBans bans = new DeviceBans(Hall::now);
    private final List<Event.Award> pastSales;
    private volatile StoredHall stored;
    private volatile long lastUsed = now();
    private volatile boolean closed;
    private @Nullable HallRun run;

    /**
     * @param pastSales the sales that a branch inherits; empty for any other game
     */
    Hall(StoredHall stored, List<Event.Award> pastSales) {
        this.pastSales = pastSales;
        this.stored = stored;
        update(stored);
    }

    /** The clock of every countdown, in milliseconds. */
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

    DeviceBans bans() {
        return bans;
    }

    List<Event.Award> pastSales() {
        return pastSales;
    }

    synchronized void update(StoredHall stored) {
        bidding.seat(stored.people().stream()
                .filter(HallPerson::plays)
                .collect(Collectors.toMap(HallPerson::number, person -> Objects.requireNonNull(person.company()))));
        bidding.setPace(
                Duration.ofSeconds(stored.options().countdownSeconds()),
                stored.options().paused());
        this.stored = stored;
    }

    /** Launches a run from the stored record, if the game should be running and is not. */
    synchronized void keepRunning(Function<Hall, HallRun> launch) {
        if (!closed && stored.game().status() == GameStatus.RUNNING && (run == null || run.isOver())) {
            run = launch.apply(this);
        }
    }

    /** Returns once all the run's events are stored. */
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
