package rectangularia.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;

/** A person in a seat, as the server sees one: a cookie and a socket. */
public final class Phone implements AutoCloseable {
    private final Client client;
    private final String game;
    private final Spectator socket;

    /** @param client with the seat's cookie */
    public Phone(Client client, String game) {
        this.client = client;
        this.game = game;
        socket = new Spectator(client, "/ws/seats/" + game);
        socket.awaitFrames(1);
    }

    public static String codeOf(Client host, String game) {
        Matcher code = Pattern.compile("id=\"code\"[^>]*>(\\w+)<")
                .matcher(host.get("/halls/" + game).expect(200).text());
        assertThat(code.find()).as("a code on the hall's page").isTrue();
        return code.group(1);
    }

    /** Gives the visitor with the seat's cookie. */
    public static Client takeSeat(Client visitor, String code, String name) {
        return withSeat(visitor, visitor.submit("/join", Map.of("code", code, "name", name)));
    }

    /** @param answer one that leads to a seat */
    public static Client withSeat(Client visitor, Client.Answer answer) {
        return visitor.with("Cookie", answer.expect(303).header("Set-Cookie").replaceFirst(";.*", ""));
    }

    public Client client() {
        return client;
    }

    public Spectator socket() {
        return socket;
    }

    public JsonNode frame() {
        return socket.frames().get(socket.frames().size() - 1);
    }

    /** Waits until the value at a JSON pointer of the last frame reads so. */
    public JsonNode await(String pointer, Object value) {
        return Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(20))
                .until(this::frame, frame -> frame.at(pointer).asText().equals(value.toString()));
    }

    public JsonNode awaitAuction(int number) {
        return await("/hall/bidding/auction", number);
    }

    public Client.Answer quote(String links) {
        return client.get("/api/seats/" + game + "/quote?links=" + links);
    }

    public Client.Answer order(int auction, String links, long limit) {
        return say("order?auction=" + auction + "&links=" + links + "&limit=" + limit);
    }

    public void done(int auction) {
        say("done?auction=" + auction).expect(204);
    }

    /** Waits to be asked whether the game should end, and says yes. */
    public void agreeToEnd(int auction) {
        await("/hall/bidding/askingToEnd", true);
        say("end?auction=" + auction).expect(204);
    }

    public Client.Answer say(String route) {
        return client.send("POST", "/api/seats/" + game + "/" + route);
    }

    @Override
    public void close() {
        socket.close();
    }
}
