package rectangularia.server.live;

import jakarta.websocket.RemoteEndpoint;
import jakarta.websocket.Session;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.adapter.NativeWebSocketSession;

/**
 * One spectator's socket. It holds one frame at most and never blocks, so a spectator who stops reading costs that
 * frame and delays no one.
 */
public final class FrameSender {
    public static final CloseStatus DELETED = new CloseStatus(4404, "DELETED");

    private static final Logger LOG = LoggerFactory.getLogger(FrameSender.class);
    private static final Duration STALL_LIMIT = Duration.ofSeconds(60);
    private static final int PINGS_TO_ANSWER = 4;

    /** A page that gets this status reconnects. */
    private static final CloseStatus SILENT = CloseStatus.GOING_AWAY.withReason("SILENT");

    private final WebSocketSession session;
    private final RemoteEndpoint.Async remote;
    private final Executor blockingWriters;
    private final AtomicBoolean closed = new AtomicBoolean();
    private final AtomicInteger unansweredPings = new AtomicInteger();
    private volatile boolean sending;

    FrameSender(WebSocketSession session, Executor blockingWriters) {
        this.session = session;
        this.blockingWriters = blockingWriters;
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
                    close(SILENT);
                }
            });
        } catch (IllegalStateException gone) {
            close(SILENT);
        }
    }

    /**
     * Keeps a proxy from cutting a quiet socket, and closes a socket whose client has vanished. No ping is sent while a
     * frame is being sent, because that frame has its own timeout.
     */
    void ping() {
        if (!isReady()) {
            return;
        }
        if (unansweredPings.getAndIncrement() >= PINGS_TO_ANSWER) {
            close(SILENT);
            return;
        }
        // Tomcat's write of a ping can block, like that of a close.
        blockingWriters.execute(() -> {
            try {
                remote.sendPing(ByteBuffer.allocate(0));
            } catch (IOException | IllegalStateException gone) {
                close(SILENT);
            }
        });
    }

    void answered() {
        unansweredPings.set(0);
    }

    /** Closing writes a frame and may block on it, so it happens on a thread of its own. */
    public void close(CloseStatus status) {
        if (closed.compareAndSet(false, true)) {
            blockingWriters.execute(() -> {
                try {
                    session.close(status);
                } catch (IOException e) {
                    LOG.debug("A spectator had already left", e);
                }
            });
        }
    }
}
