package rectangularia.server.live;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.socket.WebSocketSession;
import rectangularia.server.settings.Settings;
import rectangularia.server.web.Refusal;

/** Counts the spectators of all sockets against one limit, and has the threads that serve them. */
@Component
public class Audience {
    private static final Logger LOG = LoggerFactory.getLogger(Audience.class);

    private final int limit;
    private final AtomicInteger present = new AtomicInteger();
    private final ScheduledExecutorService senders =
            new ScheduledThreadPoolExecutor(4, daemons("spectators-"), new ThreadPoolExecutor.DiscardPolicy());
    private final ExecutorService closers = Executors.newCachedThreadPool(daemons("socket-closer-"));

    Audience(Settings settings) {
        limit = settings.limits().spectators();
    }

    void checkRoom() {
        if (present.get() >= limit) {
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The server already has its limit of " + limit + " spectators. Try again later.");
        }
    }

    Outlet admit(WebSocketSession session) {
        present.incrementAndGet();
        return new Outlet(session, closers);
    }

    void release() {
        present.decrementAndGet();
    }

    void execute(Runnable task) {
        senders.execute(guarded(task));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task is guarded, and repeats until the server stops.
    public void repeat(Duration pause, Runnable task) {
        senders.scheduleWithFixedDelay(guarded(task), 0, pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** The threads are not interrupted, since they may be inside the database. */
    @EventListener(ContextClosedEvent.class)
    void stop() {
        senders.shutdown();
    }

    private Runnable guarded(Runnable task) {
        return () -> {
            try {
                task.run();
            } catch (RuntimeException e) {
                LOG.warn("Spectators could not be served: {}", e.toString());
            }
        };
    }

    private static CustomizableThreadFactory daemons(String prefix) {
        CustomizableThreadFactory threads = new CustomizableThreadFactory(prefix);
        threads.setDaemon(true);
        return threads;
    }
}
