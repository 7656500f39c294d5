package rectangularia.server.storage;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Tells the process's own threads that it is stopping, since interrupting them would close H2's file. */
@Component
public class Shutdown {
    /** A service manager signals bots and compilers together with this process, so they may die this much earlier. */
    private static final Duration SIGNAL_DELAY = Duration.ofMillis(500);

    private final CountDownLatch begun = new CountDownLatch(1);

    @EventListener(ContextClosedEvent.class)
    @Order(Ordered.HIGHEST_PRECEDENCE)
    void begin() {
        begun.countDown();
    }

    public boolean hasBegun() {
        return begun.getCount() == 0;
    }

    /** Waits that long, or until the process begins to stop. True if it is stopping. */
    public boolean beginsWithin(Duration time) {
        try {
            return begun.await(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    /** Whether a shutdown may have killed a bot's process. Ask before blaming the bot. It waits half a second. */
    public boolean mayBeToBlame() {
        return beginsWithin(SIGNAL_DELAY);
    }
}
