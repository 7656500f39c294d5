package rectangularia.server.rounds;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.storage.Shutdown;

/**
 * Closes each round, and ends each extension, once its deadline has passed and all that arrived in time is stored. It goes by the database, so
 * a deadline that passed while the server was down is met at the next start.
 */
@Component
@ConditionalOnWebApplication
class DeadlineWatch {
    private static final Logger LOG = LoggerFactory.getLogger(DeadlineWatch.class);
    private static final int POLL_MILLIS = 500;

    private final RoundRepository rounds;
    private final RoundLifecycle lifecycle;
    private final ExtensionRepository extensions;
    private final RoundAmendments amendments;
    private final ArrivalLog arrivals;
    private final Shutdown shutdown;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("deadlines-"));
    private boolean failing;

    DeadlineWatch(
            RoundRepository rounds,
            RoundLifecycle lifecycle,
            ExtensionRepository extensions,
            RoundAmendments amendments,
            ArrivalLog arrivals,
            Shutdown shutdown) {
        this.rounds = rounds;
        this.lifecycle = lifecycle;
        this.extensions = extensions;
        this.amendments = amendments;
        this.arrivals = arrivals;
        this.shutdown = shutdown;
    }

    @EventListener(ApplicationReadyEvent.class)
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    void start() {
        timer.scheduleWithFixedDelay(this::closeDueRounds, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** It does not interrupt, because H2 would then close its file. */
    @EventListener(ContextClosedEvent.class)
    @Order(Ordered.HIGHEST_PRECEDENCE)
    void stop() throws InterruptedException {
        timer.shutdown();
        timer.awaitTermination(15, TimeUnit.SECONDS);
    }

    synchronized void closeDueRounds() {
        try {
            for (Round round : rounds.unfixed()) {
                // A shutdown abandons checks that the next start takes up again, and the round must wait for those.
                if (arrivals.areDoneUntil(round.deadline().toInstant()) && !shutdown.hasBegun()) {
                    lifecycle.close(round);
                }
            }
            for (Extension extension : extensions.pending()) {
                if (arrivals.areDoneUntil(extension.deadline()) && !shutdown.hasBegun()) {
                    amendments.apply(extension);
                }
            }
            failing = false;
        } catch (RuntimeException e) {
            if (!failing) {
                LOG.warn("Deadlines cannot be met for now, and will be as soon as they can: {}", e.toString());
            }
            failing = true;
        }
    }
}
