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
 * Tracks the uploads and choices that have reached the server but are not stored yet. Each counts from when it arrived,
 * so a deadline must wait for all that arrived before it.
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

    /** Runs the work, tracked as having arrived now. A nested call keeps the outer call's time. */
    public <T> T during(Supplier<T> work) {
        return ofThisThread.get() == null ? finish(arrive(), work) : work.get();
    }

    /** Tracks work that arrived earlier, such as before a restart. The returned task does the work, on any thread. */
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
