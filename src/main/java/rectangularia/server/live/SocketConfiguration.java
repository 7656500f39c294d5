package rectangularia.server.live;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.socket.WebSocketHandler;
import org.springframework.web.socket.config.annotation.EnableWebSocket;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.config.annotation.WebSocketHandlerRegistry;
import org.springframework.web.socket.server.HandshakeInterceptor;
import org.springframework.web.socket.server.support.DefaultHandshakeHandler;
import rectangularia.server.web.Problem;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@EnableWebSocket
class SocketConfiguration implements WebSocketConfigurer {
    private final List<SpectatorSocket<?>> sockets;
    private final Audience audience;

    SocketConfiguration(List<SpectatorSocket<?>> sockets, Audience audience) {
        this.audience = audience;
        this.sockets = sockets;
    }

    @Override
    public void registerWebSocketHandlers(WebSocketHandlerRegistry registry) {
        for (SpectatorSocket<?> socket : sockets) {
            // SiteGuard has checked the origin. Spring's own check also compares schemes, which a proxy changes.
            registry.addHandler(socket, socket.path())
                    .setAllowedOriginPatterns("*")
                    .setHandshakeHandler(new DefaultHandshakeHandler(new RationedCompression(audience)))
                    .addInterceptors(new HandshakeCheck(socket));
        }
    }

    private record HandshakeCheck(SpectatorSocket<?> socket) implements HandshakeInterceptor {
        @Override
        public boolean beforeHandshake(
                ServerHttpRequest request,
                ServerHttpResponse response,
                WebSocketHandler handler,
                Map<String, Object> attributes)
                throws IOException {
            try {
                socket.beforeHandshake(request, attributes);
                return true;
            } catch (Refusal | BadInputException refused) {
                ((ServletServerHttpResponse) response)
                        .getServletResponse()
                        .sendError(Problem.of(refused).status().value(), refused.getMessage());
                return false;
            }
        }

        @Override
        public void afterHandshake(
                ServerHttpRequest request,
                ServerHttpResponse response,
                WebSocketHandler handler,
                @Nullable Exception failure) {}
    }
}
