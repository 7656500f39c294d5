package rectangularia.testing;

import jakarta.websocket.ClientEndpointConfig;
import jakarta.websocket.CloseReason;
import jakarta.websocket.ContainerProvider;
import jakarta.websocket.DeploymentException;
import jakarta.websocket.Endpoint;
import jakarta.websocket.EndpointConfig;
import jakarta.websocket.Extension;
import jakarta.websocket.Session;
import jakarta.websocket.WebSocketContainer;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.springframework.web.socket.WebSocketExtension;
import org.springframework.web.socket.adapter.standard.WebSocketToStandardExtensionAdapter;

/** A spectator who offers the compression that browsers offer, which the JDK's client cannot. */
public final class BrowserSocket extends Endpoint {
    private static final WebSocketContainer CLIENT = ContainerProvider.getWebSocketContainer();
    private static final Extension DEFLATE =
            new WebSocketToStandardExtensionAdapter(new WebSocketExtension("permessage-deflate"));

    private final Consumer<String> onFrame;
    private final CompletableFuture<CloseReason> closed = new CompletableFuture<>();
    private volatile boolean compressed;

    private BrowserSocket(Consumer<String> onFrame) {
        this.onFrame = onFrame;
    }

    public static BrowserSocket open(Client client, String path, Consumer<String> onFrame) {
        BrowserSocket socket = new BrowserSocket(onFrame);
        ClientEndpointConfig offer = ClientEndpointConfig.Builder.create()
                .extensions(List.of(DEFLATE))
                .build();
        try {
            CLIENT.connectToServer(socket, offer, URI.create(client.address().replace("http", "ws") + path));
        } catch (DeploymentException | IOException e) {
            throw new IllegalStateException(e);
        }
        return socket;
    }

    @Override
    public void onOpen(Session session, EndpointConfig config) {
        compressed = !session.getNegotiatedExtensions().isEmpty();
        StringBuilder frame = new StringBuilder();
        session.addMessageHandler(String.class, (String part, boolean last) -> {
            frame.append(part);
            if (last) {
                onFrame.accept(frame.toString());
                frame.setLength(0);
            }
        });
    }

    @Override
    public void onClose(Session session, CloseReason reason) {
        closed.complete(reason);
    }

    public boolean isCompressed() {
        return compressed;
    }

    public void awaitClose() {
        closed.orTimeout(10, TimeUnit.MINUTES).join();
    }
}
