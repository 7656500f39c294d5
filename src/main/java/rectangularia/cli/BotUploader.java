package rectangularia.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

/** Sends a bot to a server's {@code POST /api/bots}. It follows no redirect, so the token goes nowhere else. */
final class BotUploader {
    private static final Duration TO_CONNECT = Duration.ofSeconds(20);

    /** A whole class may be waiting for its checks. */
    private static final Duration TO_ANSWER = Duration.ofMinutes(30);

    private final String server;
    private final HttpRequest.Builder request;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TO_CONNECT)
            .build();

    BotUploader(String server, @Nullable String token) {
        this.server = server;
        try {
            request = HttpRequest.newBuilder(URI.create(addressOf(server, "/api/bots")));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "\"" + server + "\" is not a server's address, which begins with https:// or http://.");
        }
        if (token != null && !token.isBlank()) {
            if (!token.strip().matches("\\p{Graph}+")) {
                throw new BadInputException("That is not a token. Copy it again from the server's page /account.");
            }
            request.header("Authorization", "Bearer " + token.strip());
        }
    }

    static String addressOf(String server, String path) {
        return server.strip().replaceFirst("/*$", "") + path;
    }

    /** What {@code /health} tells. An older or an ailing server tells nothing, and the upload then says what is wrong. */
    record ServerVersions(OptionalInt java, String rectangularia) {}

    ServerVersions versions() throws InterruptedException {
        JsonNode health = health();
        JsonNode java = health.path("java");
        return new ServerVersions(
                java.isInt() ? OptionalInt.of(java.intValue()) : OptionalInt.empty(),
                health.path("version").asText());
    }

    private JsonNode health() throws InterruptedException {
        HttpRequest question = HttpRequest.newBuilder(URI.create(addressOf(server, "/health")))
                .timeout(TO_CONNECT)
                .build();
        try {
            return jsonOf(client.send(question, HttpResponse.BodyHandlers.ofString()));
        } catch (IOException noAnswer) {
            return MissingNode.getInstance();
        }
    }

    /**
     * @return the checked version, as the route gives it
     * @throws BadInputException with the server's reason, if it does not take the bot
     */
    JsonNode upload(String name, byte[] zip, boolean enter) throws InterruptedException {
        HttpResponse<String> answer = send(name, zip, enter);
        JsonNode body = jsonOf(answer);
        if (answer.statusCode() == 201 && body.has("report")) {
            return body;
        }
        if (answer.statusCode() == 401) {
            throw new BadInputException("The server needs a valid token. Make one on its page /account, and give it"
                    + " with --token or in RECTANGULARIA_TOKEN.");
        }
        if (answer.statusCode() != 404 && body.has("detail")) {
            throw new BadInputException(TextTable.printable(body.get("detail").asText()));
        }
        String moved = answer.headers()
                .firstValue("Location")
                .map(place -> ", and points to " + place)
                .orElse("");
        throw new BadInputException(TextTable.printable(server + " answered with status " + answer.statusCode() + moved
                + ". Is that the address of the server's home page?"));
    }

    private HttpResponse<String> send(String name, byte[] zip, boolean enter) throws InterruptedException {
        String boundary = UUID.randomUUID().toString();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        ByteArrayOutputStream form = new ByteArrayOutputStream();
        form.writeBytes((part + "\"enter\"\r\n\r\n" + enter + "\r\n").getBytes(StandardCharsets.UTF_8));
        form.writeBytes((part + "\"name\"\r\n\r\n" + name + "\r\n" + part + "\"file\"; filename=\"bot.zip\"\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8));
        form.writeBytes(zip);
        form.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(StandardCharsets.UTF_8));
        request.timeout(TO_ANSWER)
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(HttpRequest.BodyPublishers.ofByteArray(form.toByteArray()));
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new BadInputException("There was no answer from " + server + ": "
                    + Objects.requireNonNullElse(e.getMessage(), "it cannot be reached") + ".");
        }
    }

    /** A proxy or another site may answer with a page. */
    private static JsonNode jsonOf(HttpResponse<String> answer) {
        try {
            return Json.MAPPER.readTree(answer.body());
        } catch (IOException notJson) {
            return MissingNode.getInstance();
        }
    }
}
