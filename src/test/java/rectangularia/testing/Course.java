package rectangularia.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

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

    @Override
    public void close() {
        server.close();
    }
}
