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
    private static final Duration TICKET_POLL = Duration.ofMillis(100);

    /** On this status the page reconnects, and then sees what a visitor may. */
    private static final CloseStatus LOGGED_OUT = CloseStatus.POLICY_VIOLATION.withReason("LOGGED_OUT");

    private record Admission(Outlet outlet, Ticket ticket, Future<?> pings) {}

    private final int limit;
    private final int compressedLimit;
    private final Duration pingInterval;
    private final Visibility visibility;
    private final Logins logins;
    private final Map<String, Admission> admissions = new ConcurrentHashMap<>();
    private final ScheduledExecutorService senders = new ScheduledThreadPoolExecutor(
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
    Ticket ticket(String watched, boolean isPlayer, Runnable lookUp) {
        if (!isPlayer && spectators() >= limit) {
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The server already has its limit of " + limit + " spectators. Try again later.");
        }
        return new Ticket(watched, isPlayer, lookUp, visibility.hidings());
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
                .filter(admission -> !admission.ticket.isPlayer())
                .count();
    }

    int size() {
        return admissions.size();
    }

    Outlet admit(WebSocketSession session, Ticket ticket) {
        Outlet outlet = new Outlet(session, blockingWriters);
        long millis = pingInterval.toMillis();
        Future<?> pings = senders.scheduleWithFixedDelay(guarded(outlet::ping), millis, millis, TimeUnit.MILLISECONDS);
        admissions.put(session.getId(), new Admission(outlet, ticket, pings));
        return outlet;
    }

    void heardFrom(WebSocketSession session) {
        Admission admission = admissions.get(session.getId());
        if (admission != null) {
            admission.outlet.answered();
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
        repeat(TICKET_POLL, this::checkTickets);
        repeat(TICKET_POLL, this::checkLogins);
    }

    /** Even a socket on a public game is closed, since it may carry notes that only that login could read. */
    private void checkLogins() {
        Map<Login, List<Outlet>> byLogin = new HashMap<>();
        for (Admission admission : admissions.values()) {
            admission
                    .ticket
                    .login()
                    .ifPresent(login -> byLogin.computeIfAbsent(login, key -> new ArrayList<>())
                            .add(admission.outlet));
        }
        byLogin.keySet().retainAll(logins.endedAmong(byLogin.keySet()));
        byLogin.values().forEach(outlets -> outlets.forEach(outlet -> outlet.close(LOGGED_OUT)));
    }

    private void checkTickets() {
        long hidings = visibility.hidings();
        Map<Ticket.Sight, Boolean> valid = new HashMap<>();
        for (Admission admission : admissions.values()) {
            Ticket ticket = admission.ticket;
            if (ticket.isOlderThan(hidings)) {
                if (!valid.computeIfAbsent(ticket.sight(), sight -> ticket.isValid())) {
                    admission.outlet.close(Outlet.DELETED);
                }
                ticket.renew(hidings);
            }
        }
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

    private static CustomizableThreadFactory writerThreads() {
        CustomizableThreadFactory threads = new CustomizableThreadFactory("socket-writer-");
        threads.setDaemon(true);
        return threads;
    }
}
