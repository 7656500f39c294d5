package rectangularia.server.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.testing.Client;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestServer;
import rectangularia.testing.TestStandings;

class BackupTest {
    @TempDir
    Path folder;

    @Test
    void aBackupTakenDuringATournamentRestoresAndFinishesIt() throws IOException {
        Path backup = folder.resolve("backup.zip");
        String game;
        List<JsonNode> record;
        String tournament;
        JsonNode standings;
        try (TestServer server = new TestServer(folder.resolve("old"))) {
            Client client = server.client();
            game = client.playGame("hub", 1, "builder", "traffic");
            record = client.record(game);
            tournament = "/api/tournaments/"
                    + client.post(
                                    "/api/tournaments",
                                    Map.of(
                                            "name",
                                            "busy",
                                            "maps",
                                            List.of("grid"),
                                            "players",
                                            List.of("random", "traffic"),
                                            "games",
                                            300))
                            .id();
            Files.write(backup, client.get("/api/backup").expect(200).bytes());
            standings = TestStandings.of(client.awaitStatus(tournament, "FINISHED"));
        }

        assertThat(restore(backup, "old").err()).contains("already holds a database");
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(backup), 5000));
        assertThat(restore(cut, "new").err()).contains("is damaged");
        assertThat(restore(Path.of("pom.xml"), "new").err()).contains("is not a backup");
        assertThat(restore(backup, "new").status()).isZero();

        try (TestServer server = new TestServer(folder.resolve("new"))) {
            assertThat(server.client().record(game)).isEqualTo(record);
            assertThat(TestStandings.of(server.client().awaitStatus(tournament, "FINISHED")))
                    .isEqualTo(standings);
        }
    }

    private TestCommands.Run restore(Path backup, String server) {
        return TestCommands.run(
                "restore",
                backup,
                "--rectangularia.data-dir=" + folder.resolve(server).resolve("data"));
    }
}
