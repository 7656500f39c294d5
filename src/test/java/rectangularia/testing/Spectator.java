package rectangularia.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import rectangularia.support.Json;

/** Listens on one of a test server's WebSockets. */
public final class Spectator implements AutoCloseable {
    public static final int ADMITTED = 101;

    private final List<JsonNode> frames = new CopyOnWriteArrayList<>();
    private final CompletableFuture<String> closed = new CompletableFuture<>();
    private final AtomicInteger pings = new AtomicInteger();
    private final WebSocket socket;

    /** Keeps every frame. */
    public Spectator(Client client, String path) {
        this(client, path, null, true);
    }

    /**
     * @param onFrame hears the frames, which are then not kept; or null
     * @param reading false to read nothing until {@link #resume}
     */
    public Spectator(Client client, String path, Consumer<String> onFrame, boolean reading) {
        Consumer<String> sink = onFrame != null ? onFrame : text -> frames.add(Json.read(text, JsonNode.class));
        WebSocket.Builder builder = Client.HTTP.newWebSocketBuilder();
        client.headers().forEach(builder::header);
        socket = builder.buildAsync(URI.create(client.address().replace("http", "ws") + path), new Listener(sink))
                .join();
        if (reading) {
            resume();
        }
    }

    /** The status that a handshake gets. */
    public static int handshake(Client client, String path) {
        try {
            new Spectator(client, path).close();
            return ADMITTED;
        } catch (CompletionException refused) {
            return ((WebSocketHandshakeException) refused.getCause())
                    .getResponse()
                    .statusCode();
        }
    }

    public void resume() {
        socket.request(Long.MAX_VALUE);
    }

    public List<JsonNode> frames() {
        return frames;
    }

    /** A game's events so far, which must follow each other from {@code from} without a gap. */
    public List<JsonNode> events(int from) {
        List<JsonNode> events = new ArrayList<>();
        for (JsonNode frame : frames) {
            assertThat(frame.get("from").asInt()).isEqualTo(from + events.size());
            frame.get("events").forEach(events::add);
        }
        return events;
    }

    public void awaitFrames(int count) {
        await().atMost(Duration.ofMinutes(1)).until(() -> frames.size() >= count);
    }

    /** The client answers each by itself. */
    public void awaitPings(int more) {
        int wanted = pings.get() + more;
        await().atMost(Duration.ofMinutes(1)).until(() -> pings.get() >= wanted || closed.isDone());
        assertThat(closed).isNotDone();
    }

    /** Gives the code and the reason, such as {@code 1000 FINISHED}. */
    public String awaitClose() {
        return closed.orTimeout(3, TimeUnit.MINUTES).join();
    }

    @Override
    public void close() {
        socket.abort();
    }

    private final class Listener implements WebSocket.Listener {
        private final Consumer<String> sink;
        private final StringBuilder text = new StringBuilder();

        Listener(Consumer<String> sink) {
            this.sink = sink;
        }

        @Override
        public void onOpen(WebSocket opened) {}

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                sink.accept(text.toString());
                text.setLength(0);
            }
            return null;
        }

        @Override
        public CompletionStage<?> onPing(WebSocket from, ByteBuffer message) {
            pings.incrementAndGet();
            return null;
        }

        @Override
        public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
            closed.complete(code + " " + reason);
            return null;
        }

        @Override
        public void onError(WebSocket from, Throwable error) {
            closed.complete("1006 " + error);
        }
    }
}
