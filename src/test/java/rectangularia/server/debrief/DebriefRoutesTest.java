package rectangularia.server.debrief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import rectangularia.server.background.ServerRights;
import rectangularia.testing.Client;
import rectangularia.testing.TestServer;

class DebriefRoutesTest {
    private final TestServer server = TestServer.shared();
    private final Client client = server.client();

    @Test
    void theTotalsAreThoseOfTheRecordsAndCopiesGetOneDescription() {
        String path = played(List.of("traffic", "builder", "traffic", "frugal"));

        JsonNode debrief = client.json(path + "/debrief");

        double[] builder = new double[4];
        for (JsonNode game : client.json(path + "/games").get("items")) {
            List<JsonNode> record = client.record(game.get("id").asText());
            for (JsonNode event : record) {
                if (event.get("type").asText().equals("award")
                        && event.get("company").asInt() == 1) {
                    builder[0]++;
                    builder[1] += event.get("links").size();
                    builder[2] += event.get("amount").asDouble();
                    event.get("links")
                            .forEach(link -> builder[3] += record.get(0)
                                    .get("minimumBids")
                                    .get(link.asInt())
                                    .asDouble());
                }
            }
        }
        assertThat(debrief.at("/players/1/linksWon").asDouble())
                .isEqualTo(builder[1])
                .isPositive();
        assertThat(debrief.at("/players/1/pairShare").asDouble()).isCloseTo(builder[1] / builder[0] - 1, within(1e-9));
        assertThat(debrief.at("/players/1/paidOverMinimum").asDouble())
                .isCloseTo(builder[2] / builder[3], within(1e-9));
        assertThat(debrief.at("/players/0/traits").findValuesAsText("sentence"))
                .hasSizeBetween(2, 3)
                .isEqualTo(debrief.at("/players/2/traits").findValuesAsText("sentence"));
        assertThat(client.json("/api/viewer/" + debrief.at("/games/0/id").asText() + "/review")
                        .get("stateGot")
                        .asDouble())
                .isBetween(0.01, 2.0);
    }

    @Test
    void aTournamentWithNoFactsIsStudiedFromItsRecordsToTheSameDebrief() {
        List<String> players = List.of("traffic", "builder", "random");
        String live = played(players);
        String stored = played(players);
        String id = stored.replaceFirst(".*/", "");
        // The last game's facts are stored just after it has finished.
        await().until(() -> studied(id) == 6);
        server.bean(JdbcClient.class)
                .sql("DELETE FROM game_facts WHERE game_id LIKE ?")
                .param(id + "%")
                .update();
        assertThat(studied(id)).isZero();

        assertThat(client.json(stored + "/debrief/preparation").get("studied").asInt())
                .isPositive();

        assertThat(client.get(stored + "/debrief").text().replace(id, "ID"))
                .isEqualTo(client.get(live + "/debrief").text().replace(live.replaceFirst(".*/", ""), "ID"));
        assertThat(studied(id)).isEqualTo(6);
    }

    @Test
    void theStaffsListKeepsItsOrderAndReasonsAndRefusesAGameThatIsNotThere() {
        String path = played(List.of("traffic", "builder", "random")) + "/debrief";
        JsonNode suggested = client.json(path).get("games");
        int kept = suggested.at("/1/number").asInt();
        int other = kept % 6 + 1;

        client.send("POST", path + "/games?numbers=" + other + "," + kept + "," + other)
                .expect(204);

        assertThat(client.json(path).get("games").findValuesAsText("number")).containsExactly("" + other, "" + kept);
        assertThat(client.json(path).at("/games/1")).isEqualTo(suggested.get(1));
        assertThat(client.send("POST", path + "/games?numbers=1,7").problem(400))
                .contains("no finished game 7");
        assertThat(client.json(path).get("games")).hasSize(2);
        client.send("POST", path + "/games?numbers=").expect(204);
        assertThat(client.json(path).get("games")).isEmpty();
        client.send("DELETE", path + "/games").expect(204);
        assertThat(client.json(path).get("games")).isEqualTo(suggested);
    }

    private int studied(String id) {
        return ServerRights.get(() -> server.bean(Debriefs.class).studyFor(Duration.ZERO, id))
                .studied();
    }

    private String played(List<String> players) {
        Map<String, Object> request = Map.of(
                "name",
                "lesson",
                "maps",
                List.of("grid", "hub"),
                "players",
                players,
                "games",
                3,
                "seed",
                5,
                "rules",
                Map.of("briskAfter", 0));
        String path =
                "/api/tournaments/" + client.post("/api/tournaments", request).id();
        client.awaitStatus(path, "FINISHED");
        return path;
    }
}
