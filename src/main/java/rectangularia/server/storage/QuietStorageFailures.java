package rectangularia.server.storage;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Logs a full disk as one sentence a minute. Every thread that polls the database would otherwise log a stack trace
 * each time, perhaps onto that same disk.
 */
@Component
class QuietStorageFailures extends TurboFilter {
    private static final Duration BETWEEN_REPORTS = Duration.ofMinutes(1);

    private final AtomicLong nextReport = new AtomicLong();

    @EventListener(ApplicationReadyEvent.class)
    void install() {
        ((LoggerContext) LoggerFactory.getILoggerFactory()).addTurboFilter(this);
    }

    @Override
    public FilterReply decide(
            @Nullable Marker marker,
            Logger logger,
            Level level,
            @Nullable String format,
            Object @Nullable [] values,
            @Nullable Throwable thrown) {
        Object last = thrown != null || values == null || values.length == 0 ? thrown : values[values.length - 1];
        Optional<String> sentence =
                last instanceof Throwable failure ? StorageFailure.explain(failure) : Optional.empty();
        if (sentence.isEmpty()) {
            return FilterReply.NEUTRAL;
        }
        long now = System.currentTimeMillis();
        if (nextReport.getAndUpdate(due -> now < due ? due : now + BETWEEN_REPORTS.toMillis()) <= now) {
            LoggerFactory.getLogger(QuietStorageFailures.class).error("{}", sentence.get());
        }
        return FilterReply.DENY;
    }
}
