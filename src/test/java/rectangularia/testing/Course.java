package rectangularia.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import rectangularia.hosting.TestBots;

/** A test server with accounts on. */
public record Course(TestServer server) implements AutoCloseable {
    public static final String PASSWORD = "correct horse battery";

    public static Course open(Path folder, String... settings) {
        return new Course(new TestServer(
                folder,
                Stream.concat(Stream.of("--rectangularia.instructor-password=" + PASSWORD), Stream.of(settings))
                        .toArray(String[]::new)));
    }

    public Client visitor() {
        return server.client();
    }

    public Client instructor() {
        return visitor().logIn("instructor", PASSWORD);
    }

    /** Gives its id, name and password. */
    public JsonNode createTeam(String name) {
        return instructor().post("/api/teams", Map.of("name", name)).expect(201).json();
    }

    public Client newTeam(String name) {
        return visitor().logIn(name, createTeam(name).get("password").asText());
    }

    public Client newAssistant(String name) {
        Client instructor = instructor();
        instructor.submit("/staff", Map.of("assistant", name)).expect(303);
        String slip = instructor.get("/teams").text();
        return visitor().logIn(name, slip.replaceFirst("(?s).*class=\"secret\">(\\w+)<.*", "$1"));
    }

    /** A Python bot that runs the given code in its second turn. */
    public static Client.Answer uploadBot(Client team, String name, String secondTurn) {
        return team.upload(
                "/api/bots",
                Map.of("name", name, "file:bot.py", TestBots.python(secondTurn).getBytes(StandardCharsets.UTF_8)));
    }

    /** A map of three towns, whose first is named after it. Gives its id. */
    public static String uploadMap(Client team, String name) {
        return team.upload(
                        "/api/maps",
                        Map.of(
                                "name", name,
                                "geography", name + " town,0,0\nB,100,0\nC,100,100",
                                "infrastructure", name + " town,B\nB,C",
                                "transit", name + " town,C,500\nB,C,100"))
                .id();
    }

    /** A round of one game on each team's map, far in the future, unless the fields say otherwise. Gives its id. */
    public static String planRound(Client instructor, Map<String, String> fields) {
        return instructor
                .submit("/rounds", roundFields(fields))
                .expect(303)
                .header("Location")
                .replace("/rounds/", "");
    }

    public static Map<String, String> roundFields(Map<String, String> changes) {
        Map<String, String> fields = new HashMap<>(Map.of(
                "name", "Week 1", "deadline", "2999-01-01T12:00", "zone", "UTC", "teamMaps", "on", "games", "1"));
        fields.putAll(changes);
        return fields;
    }

    @Override
    public void close() {
        server.close();
    }
}
