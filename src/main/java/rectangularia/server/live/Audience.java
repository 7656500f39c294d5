package rectangularia.server.live;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.WebSocketSession;
import rectangularia.server.accounts.Logins;
import rectangularia.server.accounts.Logins.Login;
import rectangularia.server.background.ServerRights;
import rectangularia.server.settings.Settings;
import rectangularia.server.visibility.Visibility;
import rectangularia.server.web.Refusal;

/**
 * Counts the spectators of all sockets against one limit, and owns the threads that serve them. It closes sockets that
 * stop answering pings, and those of callers who may no longer see what they watch.
 */
@Component
public class Audience {
    private static final Logger LOG = LoggerFactory.getLogger(Audience.class);
    private static final Duration RIGHTS_POLL = Duration.ofMillis(100);

    /** On this status the page reconnects, and then sees what a visitor may. */
    private static final CloseStatus LOGGED_OUT = CloseStatus.POLICY_VIOLATION.withReason("LOGGED_OUT");

    private record Admission(FrameSender sender, WatchRight right, Future<?> pings) {}

    private final int limit;
    private final int compressedLimit;
    private final Duration pingInterval;
    private final Visibility visibility;
    private final Logins logins;
    private final Map<String, Admission> admissions = new ConcurrentHashMap<>();
    private final ScheduledExecutorService threads = new ScheduledThreadPoolExecutor(
            4, ServerRights.threads("spectators-"), new ThreadPoolExecutor.DiscardPolicy());
    private final ExecutorService blockingWriters = Executors.newCachedThreadPool(writerThreads());

    /** @param pingInterval well under the minute after which nginx and Apache cut a quiet connection */
    Audience(
            Settings settings,
            Visibility visibility,
            Logins logins,
            @Value("${websocket.ping-interval:15s}") Duration pingInterval,
            @Value("${websocket.compressed-spectators:100}") int compressedLimit) {
        this.compressedLimit = compressedLimit;
        limit = settings.limits().spectators();
        this.visibility = visibility;
        this.logins = logins;
        this.pingInterval = pingInterval;
    }

    /**
     * @param lookUp throws a refusal, as a route would, if the caller may not see what is watched
     */
    WatchRight right(String watched, boolean isPlayer, Runnable lookUp) {
        if (!isPlayer && spectators() >= limit) {
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The server already has its limit of " + limit + " spectators. Try again later.");
        }
        return new WatchRight(watched, isPlayer, lookUp, visibility.hidings());
    }

    /**
     * Compression saves most of the bytes, but Tomcat compresses separately for each spectator, using memory outside
     * the heap. So only the first spectators get it, up to about the size of a class.
     */
    boolean affordsCompression() {
        return size() < compressedLimit;
    }

    private long spectators() {
        return admissions.values().stream()
                .filter(admission -> !admission.right.isPlayer())
                .count();
    }

    int size() {
        return admissions.size();
    }

    FrameSender admit(WebSocketSession session, WatchRight right) {
        FrameSender sender = new FrameSender(session, blockingWriters);
        long millis = pingInterval.toMillis();
        Future<?> pings = threads.scheduleWithFixedDelay(guarded(sender::ping), millis, millis, TimeUnit.MILLISECONDS);
        admissions.put(session.getId(), new Admission(sender, right, pings));
        return sender;
    }

    void heardFrom(WebSocketSession session) {
        Admission admission = admissions.get(session.getId());
        if (admission != null) {
            admission.sender.answered();
        }
    }

    void release(WebSocketSession session) {
        Admission admission = admissions.remove(session.getId());
        if (admission != null) {
            admission.pings.cancel(false);
        }
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        repeat(RIGHTS_POLL, this::checkRights);
        repeat(RIGHTS_POLL, this::checkLogins);
    }

    /** Even a socket on a public game is closed, since it may carry notes that only that login could read. */
    private void checkLogins() {
        Map<Login, List<FrameSender>> byLogin = new HashMap<>();
        for (Admission admission : admissions.values()) {
            admission
                    .right
                    .login()
                    .ifPresent(login -> byLogin.computeIfAbsent(login, key -> new ArrayList<>())
                            .add(admission.sender));
        }
        byLogin.keySet().retainAll(logins.endedAmong(byLogin.keySet()));
        byLogin.values().forEach(ofLogin -> ofLogin.forEach(sender -> sender.close(LOGGED_OUT)));
    }

    private void checkRights() {
        long hidings = visibility.hidings();
        Map<WatchRight.RightKey, Boolean> valid = new HashMap<>();
        for (Admission admission : admissions.values()) {
            WatchRight right = admission.right;
            if (right.isOlderThan(hidings)) {
                if (!valid.computeIfAbsent(right.key(), key -> right.isValid())) {
                    admission.sender.close(FrameSender.DELETED);
                }
                right.renew(hidings);
            }
        }
    }

    void execute(Runnable task) {
        threads.execute(guarded(task));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task is guarded, and repeats until the server stops.
    public void repeat(Duration pause, Runnable task) {
        threads.scheduleWithFixedDelay(guarded(task), 0, pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** The threads are not interrupted, since they may be inside the database. */
    @EventListener(ContextClosedEvent.class)
    void stop() {
        threads.shutdown();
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

    private static CustomizableThreadFactory writerThreads() {
        CustomizableThreadFactory threads = new CustomizableThreadFactory("socket-writer-");
        threads.setDaemon(true);
        return threads;
    }
}
