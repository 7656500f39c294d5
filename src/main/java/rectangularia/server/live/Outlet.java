package rectangularia.server.live;

import jakarta.websocket.RemoteEndpoint;
import jakarta.websocket.Session;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.adapter.NativeWebSocketSession;

/**
 * One spectator's socket. It holds one frame at most and never blocks, so a spectator who stops reading costs that
 * frame and delays no one.
 */
public final class Outlet {
    public static final CloseStatus DELETED = new CloseStatus(4404, "DELETED");

    private static final Logger LOG = LoggerFactory.getLogger(Outlet.class);
    private static final Duration STALL_LIMIT = Duration.ofSeconds(60);

    private final WebSocketSession session;
    private final RemoteEndpoint.Async remote;
    private final Executor closers;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile boolean sending;

    Outlet(WebSocketSession session, Executor closers) {
        this.session = session;
        this.closers = closers;
        remote = Objects.requireNonNull(((NativeWebSocketSession) session).getNativeSession(Session.class))
                .getAsyncRemote();
        remote.setSendTimeout(STALL_LIMIT.toMillis());
    }

    public boolean isReady() {
        return !sending && !closed.get();
    }

    /** Only one thread may send, and only when {@link #isReady}. */
    public void send(String frame, Runnable whenSent) {
        sending = true;
        try {
            remote.sendText(frame, result -> {
                if (result.isOK()) {
                    sending = false;
                    whenSent.run();
                } else {
                    close(CloseStatus.SESSION_NOT_RELIABLE);
                }
            });
        } catch (IllegalStateException gone) {
            close(CloseStatus.SESSION_NOT_RELIABLE);
        }
    }

    /** Closing writes a frame and may block on it, so it happens on a thread of its own. */
    public void close(CloseStatus status) {
        if (closed.compareAndSet(false, true)) {
            closers.execute(() -> {
                try {
                    session.close(status);
                } catch (IOException e) {
                    LOG.debug("A spectator had already left", e);
                }
            });
        }
    }
}
