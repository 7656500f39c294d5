package rectangularia.server.live;

import java.util.List;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.util.MultiValueMap;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.handler.TextWebSocketHandler;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/** A WebSocket on which only the server sends. It keeps one {@code S} for each spectator who is connected. */
public abstract class SpectatorSocket<S> extends TextWebSocketHandler {
    private static final String SEATING = "seating";

    private final String path;
    private final Audience audience;
    private final Map<String, S> spectators = new ConcurrentHashMap<>();

    /** @param path ends in the id of what is watched */
    protected SpectatorSocket(String path, Audience audience) {
        this.path = path;
        this.audience = audience;
    }

    /** Checks a handshake, throwing as a route would, and says how to make its spectator once the socket is open. */
    protected abstract Function<Outlet, S> accept(String id, MultiValueMap<String, String> query);

    /** Called once a new spectator is among {@link #spectators}. */
    protected abstract void welcome(S spectator);

    protected Collection<S> spectators() {
        return spectators.values();
    }

    public String path() {
        return path;
    }

    void beforeHandshake(ServerHttpRequest request, Map<String, Object> attributes) {
        audience.checkRoom();
        UriComponents uri = UriComponentsBuilder.fromUri(request.getURI()).build();
        List<String> segments = uri.getPathSegments();
        attributes.put(SEATING, accept(segments.get(segments.size() - 1), uri.getQueryParams()));
    }

    @Override
    @SuppressWarnings("unchecked") // Put there by beforeHandshake.
    public void afterConnectionEstablished(WebSocketSession session) {
        Function<Outlet, S> seating = (Function<Outlet, S>)
                Objects.requireNonNull(session.getAttributes().get(SEATING));
        S spectator = seating.apply(audience.admit(session));
        spectators.put(session.getId(), spectator);
        audience.execute(() -> welcome(spectator));
    }

    @Override
    public void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
        if (spectators.remove(session.getId()) != null) {
            audience.release();
        }
    }
}
