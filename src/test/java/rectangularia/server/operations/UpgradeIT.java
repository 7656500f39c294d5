package rectangularia.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.support.Json;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestPostgres;
import rectangularia.testing.TestServer;

class UpgradeIT {
    private static final Path RELEASE = Path.of("src/test/resources/released/1");

    @TempDir
    Path folder;

    @Test
    void anUpgradeThatIsKilledHalfWayLosesNothing() throws IOException {
        Path data = folder.resolve("data");
        TestCommands.run("restore", RELEASE.resolve("backup.zip"), "--rectangularia.data-dir=" + data);
        try (ServerProcess server = ServerProcess.serve(folder, "--logging.level.org.flywaydb=info")) {
            await().atMost(Duration.ofMinutes(3))
                    .pollInterval(Duration.ofMillis(2))
                    .until(() -> server.output().contains("to version \"7"));
        }
        assertThat(data.resolve("before-upgrade-from-6.zip")).exists();

        try (TestServer server = new TestServer(folder)) {
            String game = Json.read(Files.readString(RELEASE.resolve("expected.json")), JsonNode.class)
                    .get("importedGame")
                    .asText();
            assertThat(RELEASE.resolve("record.jsonl"))
                    .hasBinaryContent(server.client()
                            .get("/api/games/" + game + "/record")
                            .bytes());
        }
        assertThat(data.resolve("unfinished-database")).doesNotExist();
    }

    @Test
    void neitherAServerNorAWorkerStartsOnANewerReleasesPostgresql() throws IOException {
        try (TestPostgres postgres = new TestPostgres()) {
            postgres.client("psql", "postgres", "-c", "CREATE TABLE flyway_schema_history AS SELECT '1000' AS version");
            for (String command : List.of("serve", "worker")) {
                String[] arguments = Stream.concat(
                                Stream.of(command, "--server.port=0"), postgres.settings("postgres").stream())
                        .toArray(String[]::new);
                try (ServerProcess process = ServerProcess.run(folder, Map.of(), arguments)) {
                    assertThat(process.awaitExit()).isEqualTo(2);
                    assertThat(process.output().lines())
                            .singleElement()
                            .asString()
                            .contains("from a newer release");
                }
            }
        }
    }
}
