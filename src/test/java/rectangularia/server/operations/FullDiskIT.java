package rectangularia.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Client;
import rectangularia.testing.Needs;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestServer;
import rectangularia.testing.TestStandings;

/** The data folder is a small file system that only the server's process has. */
class FullDiskIT {
    private static final int DISK_BYTES = 32 << 20;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @TempDir
    Path folder;

    @Test
    void aFullDiskGivesOneSentenceAndTheServerGoesOnOnceThereIsRoom() throws IOException {
        try (ServerProcess server = serveOnDiskOf(DISK_BYTES)) {
            Client client = server.client();
            String before = client.playGame("hub", 1, "builder", "traffic");
            List<JsonNode> record = client.record(before);
            Map<String, Object> tournament = Map.of(
                    "name", "full", "maps", List.of("grid"), "players", List.of("random", "traffic"), "games", 300);
            String running = "/api/tournaments/"
                    + client.post("/api/tournaments", tournament).id();

            long java = server.process().children().findFirst().orElseThrow().pid();
            Path ballast = Path.of("/proc/" + java + "/root" + folder.resolve("data/ballast"));
            assertThatIOException().isThrownBy(() -> Files.write(ballast, new byte[DISK_BYTES]));
            Client.Answer refused = await().atMost(PATIENCE)
                    .until(
                            () -> client.post(
                                    "/api/games", Map.of("map", "hub", "players", List.of("nibbler", "nibbler"))),
                            answer -> answer.status() != 201);
            assertThat(refused.problem(507)).startsWith("The disk is full");

            assertThat(client.get("/health").problem(503)).startsWith("The disk is full");
            server.awaitOutput("The disk is full");

            Path roomy = Files.createDirectories(folder.resolve("roomy/data"));
            Files.copy(ballast.resolveSibling("rectangularia.mv.db"), roomy.resolve("rectangularia.mv.db"));
            Files.delete(ballast);
            await().atMost(PATIENCE).until(() -> client.get("/health").status() == 200);
            JsonNode finished = client.awaitStatus(running, "FINISHED");
            assertThat(finished.get("gamesFinished").asInt()).isEqualTo(300);
            client.playGame("hub", 2, "builder", "traffic");

            // What a kill would have left while the disk was full.
            try (TestServer again = new TestServer(roomy.getParent())) {
                assertThat(again.client().record(before)).isEqualTo(record);
                assertThat(TestStandings.of(again.client().awaitStatus(running, "FINISHED")))
                        .isEqualTo(TestStandings.of(finished));
            }
            assertThat(server.output()).doesNotContain("\tat ");
        }
    }

    @Test
    void aDiskThatIsFullAtTheStartGivesOneSentenceAndLeavesNoHalfMadeDatabase() throws IOException {
        String thenListTheDisk = "\"$@\"; status=$?; ls -A data > left; exit $status";
        try (ServerProcess server = serveOnDiskOf(12 << 10, "sh", "-c", thenListTheDisk, "sh")) {
            assertThat(server.awaitExit()).isEqualTo(2);
            assertThat(server.output().lines()).singleElement().asString().startsWith("The disk is full");
            assertThat(folder.resolve("left")).hasContent("start.lock");
        }
    }

    private ServerProcess serveOnDiskOf(int bytes, String... through) throws IOException {
        TestBots.sandbox();
        Path data = Files.createDirectories(folder.resolve("data"));
        List<String> wrapper = new ArrayList<>(List.of("bwrap", "--die-with-parent", "--dev-bind", "/", "/"));
        wrapper.addAll(List.of("--size", "" + bytes, "--tmpfs", data.toString()));
        wrapper.addAll(List.of(through));
        return new ServerProcess(
                wrapper, folder, List.of("-XX:TieredStopAtLevel=1"), List.of("--server.port=0"), german());
    }

    /** The variables under which the system's messages are in German. */
    private Map<String, String> german() throws IOException {
        Path locale = Files.createDirectories(folder.resolve("locales")).resolve("de_DE.UTF-8");
        new ProcessBuilder(Needs.program("localedef").toString(), "-i", "de_DE", "-f", "UTF-8", locale.toString())
                .start()
                .onExit()
                .join();
        Map<String, String> variables =
                Map.of("LOCPATH", locale.getParent().toString(), "LC_ALL", "de_DE.UTF-8", "LANGUAGE", "de");
        ProcessBuilder proof =
                new ProcessBuilder("cat", folder.resolve("missing").toString());
        proof.environment().putAll(variables);
        String message = new String(proof.start().getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        Needs.that(message.contains("nicht gefunden"), "locales");
        return variables;
    }
}
