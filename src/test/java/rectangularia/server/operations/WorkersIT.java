package rectangularia.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.testing.Client;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.SlowBots;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestPostgres;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;
import rectangularia.testing.TestStandings;

/** A web server that plays nothing, and workers that have only the database's address. */
class WorkersIT {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    @TempDir
    Path folder;

    @Test
    void whenOneOfTwoWorkersIsKilledMidGameTheStandingsAreThoseOfOneProcess() throws IOException {
        SlowBots.install(folder);
        try (TestPostgres postgres = new TestPostgres();
                TestServer server = webServer(postgres, "postgres");
                ServerProcess doomed = worker(postgres, "doomed");
                ServerProcess survivor = worker(postgres, "survivor")) {
            doomed.awaitOutput("taking games");
            survivor.awaitOutput("taking games");
            Client client = server.client();
            String id = client.post(
                            "/api/tournaments",
                            Map.of(
                                    "name",
                                    "shared",
                                    "maps",
                                    List.of("hub"),
                                    "players",
                                    List.of("random", "frugal", SlowBots.SLOW),
                                    "games",
                                    4,
                                    "seed",
                                    8))
                    .id();
            String path = "/api/tournaments/" + id;
            await().atMost(PATIENCE)
                    .until(() -> client.json(path).get("gamesRunning").asInt() == 2);
            doomed.kill();

            JsonNode alone = TestCommands.run(
                            "tournament",
                            "--maps",
                            "hub",
                            "-p",
                            "random",
                            "frugal",
                            folder.resolve("bots/slow"),
                            "--games",
                            4,
                            "-s",
                            8,
                            "--json")
                    .json();
            assertThat(TestStandings.of(client.awaitStatus(path, "FINISHED"))).isEqualTo(TestStandings.of(alone));
            assertThat(client.json("/api/games?tournament=" + id).findValuesAsText("attempt"))
                    .containsExactlyInAnyOrder("1", "1", "1", "2");
        }
    }

    @Test
    void aWorkerThatWakesUpLateWritesNoSecondResult() throws IOException {
        SlowBots.install(folder);
        try (TestPostgres postgres = new TestPostgres();
                TestServer server = webServer(postgres, "postgres");
                ServerProcess sleeper = worker(postgres, "sleeper")) {
            Client client = server.client();
            String game = client.startGame("hub", 1, "frugal", SlowBots.SLOW);
            try (Spectator spectator = new Spectator(client, "/ws/games/" + game);
                    ServerProcess other = freezeAfterFirstFrames(sleeper, spectator, postgres)) {
                assertThat(spectator.awaitClose()).isEqualTo("4409 RESTARTED");
                client.awaitStatus("/api/games/" + game, "FINISHED");
                other.kill();
            }
            JsonNode result = client.json("/api/games/" + game);
            List<JsonNode> record = client.record(game);

            signal(sleeper, "CONT");
            // It has one thread for single games, so once it has played another, it is done with the first.
            client.playGame("example", 1, "frugal", "random");
            assertThat(client.json("/api/games/" + game)).isEqualTo(result);
            assertThat(client.record(game)).isEqualTo(record);
        }
    }

    @Test
    void everyPageWorksOnPostgresqlAndADumpRestores() throws IOException {
        byte[] record = TestRecords.example("X", "Y", "Z");
        try (TestPostgres postgres = new TestPostgres()) {
            String game;
            try (TestServer server = webServer(postgres, "postgres")) {
                game = server.client().importGame(record);
                for (String page : List.of(
                        "/",
                        "/maps",
                        "/bots",
                        "/tournaments",
                        "/games?player=X&tournament=none",
                        "/games/new",
                        "/api/viewer/" + game + "/outline",
                        "/api/viewer/" + game + "/window?at=9")) {
                    server.client().get(page).expect(200);
                }
                server.client().get("/games?player=%00").expect(400);
                assertThat(server.client().get("/api/backup").problem(409)).contains("pg_dump");
                postgres.client("pg_dump", "-Fc", "-f", "dump", "postgres");
            }
            postgres.client("createdb", "restored");
            postgres.client("pg_restore", "-d", "restored", "dump");
            try (TestServer server = webServer(postgres, "restored")) {
                assertThat(server.client().get("/api/games/" + game + "/record").bytes())
                        .isEqualTo(record);
            }
        }
    }

    private ServerProcess freezeAfterFirstFrames(ServerProcess worker, Spectator spectator, TestPostgres postgres)
            throws IOException {
        spectator.awaitFrames(2);
        signal(worker, "STOP");
        return worker(postgres, "other");
    }

    private static void signal(ServerProcess worker, String signal) throws IOException {
        Process kill = new ProcessBuilder(
                        "sh", "-c", "kill -" + signal + " " + worker.process().pid())
                .start();
        assertThat(kill.onExit().join().exitValue()).isZero();
    }

    private TestServer webServer(TestPostgres postgres, String database) {
        return new TestServer(
                folder,
                flags(
                        postgres.settings(database),
                        "--rectangularia.game-threads=0",
                        "--rectangularia.tournament-threads=0"));
    }

    private ServerProcess worker(TestPostgres postgres, String name) {
        return ServerProcess.run(
                folder.resolve(name),
                Map.of(),
                flags(
                        postgres.settings("postgres"),
                        "worker",
                        "--rectangularia.game-threads=1",
                        "--rectangularia.tournament-threads=1"));
    }

    private static String[] flags(List<String> last, String... first) {
        return Stream.concat(Stream.of(first), last.stream()).toArray(String[]::new);
    }
}
