package rectangularia.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.RecordVerifier;
import rectangularia.testing.Client;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.SlowBots;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestStandings;

class CrashIT {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @TempDir
    Path folder;

    @Test
    void aFinishedGameSurvivesAKillAndAnInterruptedOneIsPlayedAgain() throws IOException {
        SlowBots.install(folder);
        String interrupted;
        String finished;
        try (ServerProcess server = ServerProcess.serve(folder)) {
            Client client = server.client();
            interrupted = "/api/games/" + client.startGame("grid", 1, "frugal", SlowBots.SLOW);
            await().atMost(PATIENCE)
                    .until(() -> client.json(interrupted).get("events").asInt() > 2);
            finished = "/api/games/" + client.playGame("example", 1, "frugal", "random");
        }
        try (ServerProcess server = ServerProcess.serve(folder)) {
            Client client = server.client();
            assertThat(client.json(finished).get("status").asText()).isEqualTo("FINISHED");
            assertThat(client.json(finished).get("attempt").asInt()).isEqualTo(1);
            JsonNode again = client.awaitStatus(interrupted, "FINISHED");
            assertThat(again.get("attempt").asInt()).isEqualTo(2);
            byte[] record = client.get(interrupted + "/record").bytes();
            assertThat(RecordVerifier.verify(new ByteArrayInputStream(record), (event, state) -> {})
                            .events())
                    .isEqualTo(again.get("events").asInt());
        }
    }

    @Test
    void aTournamentOutlivesKillsAndAShutdownWithNoGameLostOrDoubled() {
        int games = 400;
        String path;
        try (ServerProcess server = ServerProcess.serve(folder)) {
            path = "/api/tournaments/"
                    + server.client()
                            .post(
                                    "/api/tournaments",
                                    Map.of(
                                            "name",
                                            "crash",
                                            "maps",
                                            List.of("grid"),
                                            "players",
                                            List.of("random", "traffic", "frugal"),
                                            "games",
                                            games,
                                            "seed",
                                            3))
                            .id();
        }
        int reported = 0;
        for (boolean gently : new boolean[] {false, true}) {
            try (ServerProcess server = ServerProcess.serve(folder)) {
                Client client = server.client();
                int before = client.json(path).get("gamesFinished").asInt();
                assertThat(before).isGreaterThanOrEqualTo(reported);
                reported = await().atMost(PATIENCE)
                        .until(
                                () -> client.json(path).get("gamesFinished").asInt(),
                                count -> count > before || count == games);
                if (gently) {
                    server.process().destroy();
                    server.awaitExit();
                    assertThat(server.output()).doesNotContain("ERROR", "Exception");
                }
            }
        }
        JsonNode command = TestCommands.run(
                        "tournament",
                        "--maps",
                        "grid",
                        "-p",
                        "random",
                        "traffic",
                        "frugal",
                        "--games",
                        games,
                        "-s",
                        3,
                        "--json")
                .json();
        try (ServerProcess server = ServerProcess.serve(folder)) {
            assertThat(TestStandings.of(server.client().awaitStatus(path, "FINISHED")))
                    .isEqualTo(TestStandings.of(command));
        }
    }
}
