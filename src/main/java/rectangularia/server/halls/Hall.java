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

/** A game with people, while it is loaded in memory (awake). Whoever changes what is stored of it, or its run, holds its lock. */
final class Hall {
    private static final Duration IDLE_LIMIT = Duration.ofMinutes(5);

    private final LiveBidding bidding = new LiveBidding(Hall::now);
    private final DeviceBans bans = new DeviceBans(Hall::now);
    private final List<Event.Award> pastSales;
    private volatile StoredHall stored;
    private volatile long lastUsed = now();
    private volatile boolean closed;
    private @Nullable HallRun run;

    /** @param pastSales those that a branch begins with; none for any other game */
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
