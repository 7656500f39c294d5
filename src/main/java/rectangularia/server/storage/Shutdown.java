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
    /** A service manager signals bots and compilers together with this process, and they may be quicker to end. */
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

    /** Waits that long, unless the process begins to stop. */
    public boolean beginsWithin(Duration time) {
        try {
            return begun.await(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    /** To be asked before a bot is blamed for a process that has just ended. */
    public boolean mayBeToBlame() {
        return beginsWithin(SIGNAL_DELAY);
    }
}
