package rectangularia.server.storage;

import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Knows what has reached the server and is not stored yet. An upload or a choice counts from when it arrived, so a
 * deadline waits for all that came before it.
 */
@Component
public class ArrivalLog {
    private final InstantSource clock;
    private final List<Instant> unfinished = new ArrayList<>();

    @SuppressWarnings("ThreadLocalUsage") // There is one log, and each value is removed after use.
    private final ThreadLocal<@Nullable Instant> ofThisThread = new ThreadLocal<>();

    ArrivalLog(InstantSource clock) {
        this.clock = clock;
    }

    /** Does work that has arrived now. Inside other such work, it keeps the earlier time. */
    public <T> T during(Supplier<T> work) {
        return ofThisThread.get() == null ? finish(arrive(), work) : work.get();
    }

    /** Announces work that arrived before a restart. Running the answer does it, on any thread. */
    public synchronized Runnable resumed(Instant arrival, Supplier<?> work) {
        unfinished.add(arrival);
        return () -> finish(arrival, work);
    }

    /** When the work that this thread is doing arrived, as precisely as the database keeps it. */
    public Instant time() {
        return Objects.requireNonNullElseGet(ofThisThread.get(), this::now);
    }

    /** Whether the moment has passed, and all that arrived until then is stored. */
    public synchronized boolean areDoneUntil(Instant moment) {
        return now().isAfter(moment) && unfinished.stream().allMatch(moment::isBefore);
    }

    private synchronized Instant arrive() {
        Instant now = now();
        unfinished.add(now);
        return now;
    }

    private <T> T finish(Instant arrival, Supplier<T> work) {
        ofThisThread.set(arrival);
        try {
            return work.get();
        } finally {
            ofThisThread.remove();
            synchronized (this) {
                unfinished.remove(arrival);
            }
        }
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MICROS);
    }
}
