package rectangularia.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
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
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestServer;

/** The data folder is a small file system that only the server's process has. */
class FullDiskIT {
    private static final int DISK_BYTES = 32 << 20;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @TempDir
    Path folder;

    @Test
    void aFullDiskGivesOneSentenceAndDamagesNothing() throws IOException {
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
            try (TestServer again = new TestServer(roomy.getParent())) {
                assertThat(again.client().record(before)).isEqualTo(record);
                assertThat(again.client()
                                .awaitStatus(running, "FINISHED")
                                .get("gamesFinished")
                                .asInt())
                        .isEqualTo(300);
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
            assertThat(folder.resolve("left")).isEmptyFile();
        }
    }

    private ServerProcess serveOnDiskOf(int bytes, String... through) throws IOException {
        TestBots.sandbox();
        Path data = Files.createDirectories(folder.resolve("data"));
        List<String> wrapper = new ArrayList<>(List.of("bwrap", "--die-with-parent", "--dev-bind", "/", "/"));
        wrapper.addAll(List.of("--size", "" + bytes, "--tmpfs", data.toString()));
        wrapper.addAll(List.of(through));
        return new ServerProcess(
                wrapper, folder, List.of("-XX:TieredStopAtLevel=1"), List.of("--server.port=0"), Map.of());
    }
}
