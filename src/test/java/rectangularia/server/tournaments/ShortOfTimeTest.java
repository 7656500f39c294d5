package rectangularia.server.tournaments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rectangularia.testing.Client;
import rectangularia.testing.SlowBots;
import rectangularia.testing.TestServer;

/** What the staff can do about a tournament that takes too long, and how they undo it. */
class ShortOfTimeTest {
    private final Client client = TestServer.withSlowBots().client();

    @Test
    void aGameThatIsEndedAsItStandsIsLawfulAndMarked() {
        String game = client.startGame("bottleneck", 1, "nibbler", "nibbler", SlowBots.SLOW);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> client.json("/api/games/" + game).get("events").asInt() > 8);

        client.send("POST", "/api/games/" + game + "/end").expect(200);

        String note = "The staff ended the game as it stood.";
        assertThat(client.awaitStatus("/api/games/" + game, "FINISHED")
                        .get("note")
                        .asText())
                .isEqualTo(note);
        List<JsonNode> record = client.record(game);
        assertThat(record).anyMatch(event -> event.get("type").asText().equals("award"));
        assertThat(record.get(record.size() - 1).get("unsold")).isNotEmpty();
        String imported =
                client.importGame(client.get("/api/games/" + game + "/record").bytes());
        assertThat(client.json("/api/games/" + imported).get("note").asText()).isEqualTo(note);
        client.send("POST", "/api/games/" + game + "/end").problem(409);
    }

    @Test
    void aPlayerIsTakenOutOfTheGamesThatRemainWhichCanThenBePlayedInFull() {
        String path = start("bottleneck", List.of("nibbler", "nibbler", SlowBots.SLOW), 4);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !client.json(path + "/running").isEmpty());
        client.send("POST", path + "/take-out?player=3").problem(400);

        client.send("POST", path + "/take-out?player=2").expect(200);

        JsonNode report = client.awaitStatus(path, "FINISHED");
        assertThat(report.get("gamesCutShort").asInt()).isEqualTo(4);
        assertThat(report.get("standings"))
                .filteredOn(line -> line.get("dropouts").asInt() == 4)
                .hasSize(1);
        for (JsonNode cell : client.json(path + "/games").get("items")) {
            assertThat(cell.get("note").asText()).isEqualTo("The staff took out slow.");
            client.assertVerifies(cell.get("id").asText());
        }
        client.send("POST", path + "/take-out?player=2").problem(409);

        JsonNode again = client.send("POST", path + "/play-in-full").expect(200).json();
        assertThat(List.of(again.get("gamesFinished"), again.get("gamesCutShort")))
                .allMatch(count -> count.asInt() == 0);
        assertThat(client.get(path.replace("/api", "")).text())
                .contains("Took slow out of the 4 games", "The standings before");
        client.send("DELETE", path).expect(204);
    }

    @Test
    void aTournamentThatLacksCancelledGamesSaysSoUntilTheyArePlayed() {
        String path = start("example", List.of("traffic", SlowBots.SLOW), 6);
        String last = client.json(path + "/games").at("/items/5/id").asText();
        client.send("POST", "/api/games/" + last + "/cancel").expect(200);

        JsonNode report = client.awaitStatus(path, "FINISHED");
        assertThat(report.get("stage").asText()).isEqualTo("INCOMPLETE");
        assertThat(client.json(path + "/seconds").get(1).asDouble())
                .as("the slow bot sleeps through at least one turn in each of five games")
                .isGreaterThanOrEqualTo(0.25);
        assertThat(client.get("/tournaments").text()).contains("Incomplete", "1 game cancelled");
        assertThat(client.get(path + "/standings.csv").header("Content-Disposition"))
                .contains("incomplete");

        client.send("POST", path + "/retry").expect(200);
        client.send("POST", path + "/cancel").expect(200);
        client.send("POST", path + "/retry").expect(200);

        assertThat(client.awaitStatus(path, "FINISHED").get("gamesFinished").asInt())
                .isEqualTo(6);
        assertThat(client.get(path + "/standings.csv").header("Content-Disposition"))
                .doesNotContain("incomplete");
    }

    private String start(String map, List<String> players, int games) {
        Map<String, Object> request =
                Map.of("name", "hurry", "maps", List.of(map), "players", players, "games", games, "seed", 1);
        return "/api/tournaments/" + client.post("/api/tournaments", request).id();
    }
}
