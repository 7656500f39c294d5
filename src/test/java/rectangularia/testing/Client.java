package rectangularia.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import rectangularia.auction.RecordVerifier;
import rectangularia.support.Json;

/** Calls a test's own server as curl would: no cookies, and no redirects followed. */
public record Client(String address, Map<String, String> headers) {
    static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public Client(String address) {
        this(address, Map.of());
    }

    @SuppressWarnings("ArrayRecordComponent")
    public record Answer(int status, HttpHeaders headers, byte[] bytes) {
        public String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }

        public JsonNode json() {
            return Json.read(text(), JsonNode.class);
        }

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        public Answer expect(int expected) {
            assertThat(status).as(this::text).isEqualTo(expected);
            return this;
        }

        /** The id of what was created. */
        public String id() {
            return expect(201).json().get("id").asText();
        }

        /** The detail of a refusal with this status. */
        public String problem(int expected) {
            assertThat(expect(expected).header("Content-Type")).startsWith("application/problem+json");
            return json().get("detail").asText();
        }
    }

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(address, more);
    }

    public Answer get(String path) {
        return send("GET", path);
    }

    public JsonNode json(String path) {
        return get(path).expect(200).json();
    }

    public Answer send(String method, String path) {
        return send(method, path, new byte[0]);
    }

    /** A string is sent as it is, and anything else as JSON. */
    public Answer post(String path, Object body) {
        String text = body instanceof String raw ? raw : Json.write(body);
        return with("Content-Type", "application/json").send("POST", path, text.getBytes(StandardCharsets.UTF_8));
    }

    public Answer submit(String path, Map<String, String> fields) {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        return with("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", path, form.getBytes(StandardCharsets.UTF_8));
    }

    /** A multipart form. A byte array is a file, named by its key, or after a colon: "file:bot.py". */
    public Answer upload(String path, Map<String, ?> parts) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        parts.forEach((key, value) -> {
            String[] names = key.split(":", -1);
            String file = value instanceof byte[] ? "; filename=\"" + names[names.length - 1] + "\"" : "";
            body.writeBytes(bytes(
                    "--test-part\r\nContent-Disposition: form-data; name=\"" + names[0] + "\"" + file + "\r\n\r\n"));
            body.writeBytes(value instanceof byte[] content ? content : bytes(value.toString()));
            body.writeBytes(bytes("\r\n"));
        });
        body.writeBytes(bytes("--test-part--\r\n"));
        return with("Content-Type", "multipart/form-data; boundary=test-part").send("POST", path, body.toByteArray());
    }

    public Answer send(String method, String path, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .timeout(Duration.ofMinutes(2))
                .method(method, body.length == 0 ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public String startGame(String map, long seed, String... players) {
        return post("/api/games", Map.of("map", map, "seed", seed, "players", List.of(players)))
                .id();
    }

    /** A game that runs until it is stopped. It needs {@link SlowBots}. */
    public String startEndlessGame() {
        Map<String, Object> game = Map.of(
                "map", "example", "players", List.of("frugal", SlowBots.STUCK), "rules", Map.of("turnSeconds", 0));
        return post("/api/games", game).id();
    }

    public String importGame(byte[] record) {
        return upload("/api/games/import", Map.of("record", record)).id();
    }

    public List<JsonNode> record(String game) {
        return get("/api/games/" + game + "/record")
                .expect(200)
                .text()
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
    }

    /** Fails unless the game's record is whole and follows the rules. */
    public void assertVerifies(String game) {
        byte[] record = get("/api/games/" + game + "/record").expect(200).bytes();
        try {
            assertThat(RecordVerifier.verify(new ByteArrayInputStream(record), (event, state) -> {})
                            .events())
                    .isEqualTo(json("/api/games/" + game).get("events").asInt());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** This client with the session of a login. */
    public Client logIn(String name, String password) {
        Answer answer = submit("/login", Map.of("name", name, "password", password));
        assertThat(answer.expect(302).header("Location")).isEqualTo("/");
        return with("Cookie", answer.header("Set-Cookie").replaceFirst(";.*", ""));
    }

    /** Plays a game to its end, and gives its id. */
    public String playGame(String map, long seed, String... players) {
        String id = startGame(map, seed, players);
        awaitStatus("/api/games/" + id, "FINISHED");
        return id;
    }

    public JsonNode awaitStatus(String path, String status) {
        return await().atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(25))
                .until(() -> json(path), state -> state.get("status").asText().equals(status));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
