package rectangularia.server.live;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.util.MultiValueMap;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.PongMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.handler.TextWebSocketHandler;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/** A WebSocket on which only the server sends. It keeps one {@code S} for each spectator who is connected. */
public abstract class SpectatorSocket<S> extends TextWebSocketHandler {
    private static final String SEATING = "seating";
    private static final String RIGHT = "right";

    private final String path;
    private final Audience audience;
    private final Map<String, S> spectators = new ConcurrentHashMap<>();

    /** @param path ends in the id of what is watched */
    protected SpectatorSocket(String path, Audience audience) {
        this.path = path;
        this.audience = audience;
    }

    /**
     * Checks a handshake, throwing as a route would, and says how to make its spectator once the socket is open.
     */
    protected abstract Function<FrameSender, S> accept(String id, MultiValueMap<String, String> query);

    /**
     * Called off the request's thread whenever anything is hidden, so it must have no side effects. Throwing a 404
     * refusal closes the socket.
     */
    protected void recheck(String id, MultiValueMap<String, String> query) {
        accept(id, query);
    }

    /** Whether the handshake comes from someone who plays, and so is outside the limit on spectators. */
    protected boolean isPlayer(String id) {
        return false;
    }

    /** Called once a new spectator is among {@link #spectators}. */
    protected abstract void welcome(S spectator);

    protected Collection<S> spectators() {
        return spectators.values();
    }

    public String path() {
        return path;
    }

    void beforeHandshake(ServerHttpRequest request, Map<String, Object> attributes) {
        UriComponents uri = UriComponentsBuilder.fromUri(request.getURI()).build();
        List<String> segments = uri.getPathSegments();
        String id = segments.get(segments.size() - 1);
        attributes.put(RIGHT, audience.right(path + id, isPlayer(id), () -> recheck(id, uri.getQueryParams())));
        attributes.put(SEATING, accept(id, uri.getQueryParams()));
    }

    @Override
    @SuppressWarnings("unchecked") // Put there by beforeHandshake.
    public void afterConnectionEstablished(WebSocketSession session) {
        Map<String, Object> attributes = session.getAttributes();
        Function<FrameSender, S> seating = (Function<FrameSender, S>) Objects.requireNonNull(attributes.get(SEATING));
        S spectator =
                seating.apply(audience.admit(session, (WatchRight) Objects.requireNonNull(attributes.get(RIGHT))));
        spectators.put(session.getId(), spectator);
        audience.execute(() -> welcome(spectator));
    }

    @Override
    protected void handlePongMessage(WebSocketSession session, PongMessage pong) {
        audience.heardFrom(session);
    }

    @Override
    public void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
        spectators.remove(session.getId());
        audience.release(session);
    }
}
