package rectangularia.server.tournaments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.testing.Client;
import rectangularia.testing.SlowBots;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestServer;
import rectangularia.testing.TestStandings;

class TournamentRoutesTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int MORE_THAN_THE_THREADS = Runtime.getRuntime().availableProcessors() + 4;

    private final Client client = TestServer.shared().client();

    @Test
    void theServerAndTheCommandGiveTheSameStandings() {
        String path = start(Map.of(
                "name",
                "=Spring",
                "maps",
                List.of("bypass", "hub"),
                "players",
                List.of("random", "traffic", "builder", "random"),
                "games",
                2,
                "seed",
                5,
                "tableSize",
                3));
        JsonNode command = TestCommands.run(
                        "tournament",
                        "--maps",
                        "bypass",
                        "hub",
                        "-p",
                        "random",
                        "traffic",
                        "builder",
                        "random",
                        "--games",
                        2,
                        "-s",
                        5,
                        "--tables",
                        3,
                        "--json")
                .json();
        assertThat(TestStandings.of(client.awaitStatus(path, "FINISHED"))).isEqualTo(TestStandings.of(command));
        for (int games : new int[] {3, 5, 2}) {
            assertThat(client.json(path + "?after=" + games)
                            .get("gamesFinished")
                            .asInt())
                    .isEqualTo(games);
        }
        assertThat(client.get(path + "/standings.csv").text().lines()).hasSize(5);

        String id = client.json(path).get("id").asText();
        JsonNode games = client.json("/api/games?tournament=" + id);
        assertThat(games.get("total").asInt()).isEqualTo(16);
        client.send("DELETE", "/api/games/" + games.at("/items/0/id").asText()).problem(409);
        client.send("POST", path + "/pause").problem(409);
        client.send("DELETE", path).expect(204);
        assertThat(client.json("/api/games?tournament=" + id).get("total").asInt())
                .isZero();
    }

    @Test
    void aPausedTournamentStartsNothingAndAFailedGameStopsNothing() {
        TestServer.withSlowBots();
        String path = start(against(SlowBots.SLOW));
        client.send("POST", path + "/pause").expect(200);
        await().atMost(PATIENCE)
                .during(Duration.ofMillis(1500))
                .until(() -> client.json(path).get("gamesRunning").asInt() == 0);
        assertThat(client.json(path).get("status").asText()).isEqualTo("PAUSED");

        String last = client.json(path + "/games?size=1&page=" + MORE_THAN_THE_THREADS)
                .at("/items/0/id")
                .asText();
        renameFirstPlayer(last, "vanished");
        try (Spectator spectator = new Spectator(client, path.replace("/api/", "/ws/"))) {
            client.send("POST", path + "/resume").expect(200);
            await().atMost(PATIENCE).until(() -> spectator.frames().toString().contains("\"status\":\"FINISHED\""));
        }
        assertThat(client.json(path).get("gamesFinished").asInt()).isEqualTo(MORE_THAN_THE_THREADS - 1);
        assertThat(client.json(path + "/failures").at("/0/failure").asText()).contains("vanished");

        renameFirstPlayer(last, "frugal");
        client.send("POST", path + "/retry").expect(200);
        assertThat(client.awaitStatus(path, "FINISHED").get("gamesFinished").asInt())
                .isEqualTo(MORE_THAN_THE_THREADS);
    }

    @Test
    void aSingleGameDoesNotWaitBehindATournamentAndCancelFreesItsThreads() {
        TestServer.withSlowBots();
        String path = start(against(SlowBots.STUCK));
        await().atMost(PATIENCE)
                .until(() -> client.json(path).get("gamesRunning").asInt()
                        == Runtime.getRuntime().availableProcessors());
        client.playGame("example", 1, "frugal", "random");
        assertThat(client.json(path).get("gamesFinished").asInt()).isZero();

        assertThat(client.send("POST", path + "/cancel").json().get("status").asText())
                .isEqualTo("CANCELLED");
        assertThat(client.json(path + "/games").findValuesAsText("status")).containsOnly("CANCELLED");
        String first = client.json(path + "/games").at("/items/0/id").asText();
        assertThat(client.send("POST", "/api/games/" + first + "/retry").problem(409))
                .contains("tournament is cancelled");
        client.awaitStatus(start(against("random")), "FINISHED");
    }

    @Test
    void aBadRequestNamesItsCause() {
        assertThat(client.post("/api/tournaments", "{}").problem(400)).contains("Give the tournament a name");
        assertThat(client.post(
                                "/api/tournaments",
                                Map.of(
                                        "name",
                                        "n",
                                        "maps",
                                        List.of("example"),
                                        "players",
                                        List.of("random", "frugal"),
                                        "games",
                                        60_000))
                        .problem(400))
                .contains("60,000 games", "limit for a tournament is 50,000");
    }

    private static Map<String, Object> against(String bot) {
        return Map.of(
                "name",
                "test",
                "maps",
                List.of("example"),
                "players",
                List.of("frugal", bot),
                "games",
                MORE_THAN_THE_THREADS,
                "rules",
                Map.of("turnSeconds", 0));
    }

    private String start(Map<String, Object> request) {
        return "/api/tournaments/" + client.post("/api/tournaments", request).id();
    }

    private static void renameFirstPlayer(String game, String player) {
        TestServer.shared()
                .bean(JdbcTemplate.class)
                .update("UPDATE game_companies SET player = ? WHERE game_id = ? AND company = 0", player, game);
    }
}
