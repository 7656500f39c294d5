package rectangularia.server.ladder;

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

/** Steps the ladder while the server is up. */
@Component
@ConditionalOnWebApplication
class LadderTimer {
    private static final Logger LOG = LoggerFactory.getLogger(LadderTimer.class);
    private static final int STEP_MILLIS = 200;

    private final Ladder ladder;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("ladder-"));
    private boolean failing;

    LadderTimer(Ladder ladder) {
        this.ladder = ladder;
    }

    @EventListener(ApplicationReadyEvent.class)
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    void start() {
        timer.scheduleWithFixedDelay(this::step, 0, STEP_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** It does not interrupt, because H2 would then close its file. */
    @EventListener(ContextClosedEvent.class)
    @Order(Ordered.HIGHEST_PRECEDENCE)
    void stop() throws InterruptedException {
        timer.shutdown();
        timer.awaitTermination(15, TimeUnit.SECONDS);
    }

    private void step() {
        try {
            ladder.step();
            failing = false;
        } catch (RuntimeException e) {
            if (!failing) {
                LOG.warn("The ladder is held up, and will go on as soon as it can: {}", e.toString());
            }
            failing = true;
        }
    }
}
