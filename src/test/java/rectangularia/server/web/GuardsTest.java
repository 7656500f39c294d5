package rectangularia.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.testing.Client;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestServer;

class GuardsTest {
    private static final Map<String, Object> GAME = Map.of("map", "example", "players", List.of("frugal", "frugal"));

    private final Client client = TestServer.shared().client();

    @Test
    void aWriteFromAnotherSiteIsRefusedButAReadIsNot() {
        for (Client foreign : List.of(
                client.with("Origin", "http://elsewhere.example"),
                client.with("Origin", "http://127.0.0.1:1"),
                client.with("Origin", "null"),
                client.with("Sec-Fetch-Site", "same-site"))) {
            assertThat(foreign.post("/api/games", GAME).problem(403)).contains("another site");
            foreign.send("POST", "/games/demo").expect(403);
            foreign.get("/games").expect(200);
        }
        client.with("Origin", client.address())
                .with("Sec-Fetch-Site", "same-origin")
                .post("/api/games", GAME)
                .expect(201);
    }

    @Test
    void onlyTheServersOwnHostNamesAreAnswered() throws IOException {
        assertThat(raw("GET / HTTP/1.1\r\nHost: elsewhere.example", ""))
                .startsWith("HTTP/1.1 403")
                .contains("host-names");
        assertThat(raw("GET / HTTP/1.1\r\nHost: localhost:9", "")).startsWith("HTTP/1.1 200");
    }

    @Test
    void pagesForbidEveryScriptButTheServersOwn() {
        assertThat(client.get("/").header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';")
                .doesNotContain("unsafe");
    }

    @Test
    void pagesDoNotFollowTheBrowsersLanguage() {
        String game = "/games/" + client.post("/api/games", GAME).id();
        assertThat(client.with("Accept-Language", "tr").get(game).text()).contains("id=\"tab-inspect\"");
        assertThat(client.with("Accept-Language", "fa").get("/games/new").text())
                .contains("value=\"200\"");
    }

    @Test
    void aBodyPastTheLimitIsRefusedWithOrWithoutItsLength() throws IOException {
        String body = " ".repeat(2 << 20) + "{}";
        assertThat(client.post("/api/games", body).problem(413)).contains("limit of 1 MB");
        assertThat(raw(
                        "POST /api/games HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked",
                        Integer.toHexString(body.length()) + "\r\n" + body + "\r\n0\r\n\r\n"))
                .startsWith("HTTP/1.1 413");
        assertThat(client.upload("/api/games/import", Map.of("record", new byte[66 << 20]))
                        .problem(413))
                .contains("64 MB");
    }

    @Test
    void mistakenRequestsGetProblemDetails() {
        client.get("/api/nothing").problem(404);
        client.send("PUT", "/api/games").problem(405);
        client.submit("/api/games", Map.of("map", "example")).problem(415);
        assertThat(client.get("/api/games?page=x").problem(400)).contains("\"page\" cannot be \"x\"");
        assertThat(client.upload("/api/games/import", Map.of("other", "x")).problem(400))
                .contains("record");
        assertThat(client.get("/games/%3Cb%3E").expect(404).text())
                .contains("&lt;b&gt;")
                .doesNotContain("<b>");
    }

    @Test
    void aFullQueueAndAFullAudienceRefuseClearlyUntilThereIsRoom(@TempDir Path folder) {
        try (TestServer small = new TestServer(
                folder,
                "--rectangularia.game-threads=0",
                "--rectangularia.limits.queued-games=1",
                "--rectangularia.limits.spectators=1")) {
            Client caller = small.client();
            String game = caller.post("/api/games", GAME).id();
            assertThat(caller.post("/api/games", GAME).problem(503)).contains("The queue is full");
            Spectator seated = new Spectator(caller, "/ws/games/" + game);
            await().until(() -> caller.get("/ws/games/" + game).text().contains("limit of 1 spectators"));
            assertThat(Spectator.handshake(caller, "/ws/games/" + game)).isEqualTo(503);
            seated.close();
            await().until(() -> Spectator.handshake(caller, "/ws/games/" + game) == Spectator.ADMITTED);
            caller.send("POST", "/api/games/" + game + "/cancel").expect(200);
            caller.post("/api/games", GAME).expect(201);
        }
    }

    /** Java's client will not send these headers. */
    private String raw(String head, String body) throws IOException {
        URI server = URI.create(client.address());
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n" + body).getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
