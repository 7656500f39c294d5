package rectangularia.server.live;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.websocket.server.ServerEndpointConfig;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import org.springframework.web.socket.WebSocketHttpHeaders;
import org.springframework.web.socket.server.standard.StandardWebSocketUpgradeStrategy;

/**
 * Declines a browser's offer of permessage-deflate when the {@link Audience} cannot afford it. Tomcat has no setting for
 * that, and reads the offer from the request itself.
 */
final class RationedCompression extends StandardWebSocketUpgradeStrategy {
    private final Audience audience;

    RationedCompression(Audience audience) {
        this.audience = audience;
    }

    @Override
    protected void upgradeHttpToWebSocket(
            HttpServletRequest request,
            HttpServletResponse response,
            ServerEndpointConfig endpoint,
            Map<String, String> path)
            throws Exception {
        super.upgradeHttpToWebSocket(
                audience.affordsCompression() ? request : withoutOffer(request), response, endpoint, path);
    }

    private static HttpServletRequest withoutOffer(HttpServletRequest request) {
        return new HttpServletRequestWrapper(request) {
            @Override
            public Enumeration<String> getHeaders(String name) {
                return name.equalsIgnoreCase(WebSocketHttpHeaders.SEC_WEBSOCKET_EXTENSIONS)
                        ? Collections.emptyEnumeration()
                        : super.getHeaders(name);
            }
        };
    }
}
