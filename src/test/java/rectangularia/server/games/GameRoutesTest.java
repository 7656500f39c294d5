package rectangularia.server.games;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.testing.Client;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;

class GameRoutesTest {
    private final Client client = TestServer.shared().client();

    @Test
    void theServerStoresTheVeryEventsThatTheCommandSaves(@TempDir Path folder) throws Exception {
        Path saved = folder.resolve("record");
        TestCommands.run("play", "-m", "hub", "-p", "nibbler", "nibbler", "traffic", "-s", 4, "--save", saved, "--json")
                .json();
        String stored = client.get(
                        "/api/games/" + client.playGame("hub", 4, "nibbler", "nibbler", "traffic") + "/record")
                .text();
        // The server calls a sample map by its title.
        assertThat(stored.replaceFirst("\"map\":\\{\"name\":\"[^\"]+\"", "\"map\":{\"name\":\"hub\""))
                .isEqualTo(Files.readString(saved));
    }

    @Test
    void aGameKeepsItsMapAfterTheMapIsDeleted() {
        String map = client.upload(
                        "/api/maps",
                        Map.of(
                                "name", "short-lived",
                                "geography", "A,0,0\nB,9,9\n".getBytes(UTF_8),
                                "infrastructure", "A,B\n".getBytes(UTF_8),
                                "transit", "A,B,5\n".getBytes(UTF_8)))
                .id();
        String game = client.playGame(map, 1, "frugal", "random");
        List<JsonNode> record = client.record(game);
        client.send("DELETE", "/api/maps/" + map).expect(204);
        assertThat(client.record(game)).isEqualTo(record);
        assertThat(client.get("/games/" + game).expect(200).text()).contains("short-lived");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"map":"example","players":["frugal"]}                                  | 2 to 16 players, not 1
            {"map":"example","players":["frugal","nobody"]}                         | nobody
            {"map":"example","players":["frugal","/etc"]}                           | /etc
            {"map":"atlantis","players":["frugal","frugal"]}                        | no map "atlantis"
            {"map":"example","players":["frugal",null]}                             | list of "players"
            {"map":"example","players":["frugal","frugal"],"seed":"x"}              | "seed" cannot be x
            {"map":"example","players":["frugal","frugal"],"sead":1}                | "sead" is not a known field
            {"map":"example","players":["frugal","frugal"],"rules":{"years":0}}     | years must be
            {"map":"example","players":["frugal","frugal"],"rules":{"budget":"all"}} | The budget must be network or direct, not "all"
            {"map":                                                                 | not valid JSON
            """)
    void aBadRequestIsRefusedWithItsCause(String body, String cause) {
        assertThat(client.post("/api/games", body).problem(400)).contains(cause);
    }

    @Test
    void aRunningGameCanBeCancelledAndKeepsItsLog() {
        TestServer.withSlowBots();
        String game = "/api/games/" + client.startEndlessGame();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> client.json(game).get("events").asInt() > 1);
        assertThat(client.send("POST", game + "/cancel").json().get("status").asText())
                .isEqualTo("CANCELLED");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> client.get(game + "/logs/1").text().contains("from the log"));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().equals(game.replace("/api/games/", "game-"))));
        assertThat(client.send("POST", game + "/cancel").problem(409)).contains("already over");
        assertThat(client.get(game + "/results.csv").problem(409)).contains("Only a finished game");
    }

    @Test
    void aDeletedGameIsGone() {
        String game = "/api/games/" + client.playGame("example", 1, "frugal", "random");
        client.send("DELETE", game).expect(204);
        assertThat(client.get(game + "/record").problem(404)).contains("There is no game");
    }

    @Test
    void theListIsPagedNewestFirstAndFiltered() {
        String first = client.importGame(TestRecords.example("listed", "Y", "Z"));
        String second = client.importGame(TestRecords.example("X", "Y", "listed"));
        JsonNode page = client.json("/api/games?player=listed&size=1&page=2");
        assertThat(page.get("total").asInt()).isEqualTo(2);
        assertThat(page.get("items").findValuesAsText("id")).containsExactly(first);
        String map = client.json("/api/games/" + second).get("map").asText();
        assertThat(client.json("/api/games?map=" + map).get("items").findValuesAsText("id"))
                .containsExactly(second);
        assertThat(client.json("/api/games?player=%27%20OR%201=1--")
                        .get("total")
                        .asInt())
                .isZero();
    }

    @Test
    void anImportedRecordComesBackUnchangedAndABadOneStoresNothing() {
        byte[] record = TestRecords.example("importer", "Y", "Z");
        byte[] bad =
                new String(record, UTF_8).replace("\"rank\":1", "\"rank\":3").getBytes(UTF_8);
        assertThat(client.upload("/api/games/import", Map.of("record", bad)).problem(400))
                .matches("Event \\d+ .* has rank 1.");
        assertThat(client.json("/api/games?player=importer").get("total").asInt())
                .isZero();
        assertThat(client.get("/api/games/" + client.importGame(record) + "/record")
                        .bytes())
                .isEqualTo(record);
    }

    @Test
    void aNameInACsvIsNeverAFormula() {
        String game = "/api/games/" + client.importGame(TestRecords.example("=cmd()", "Y", "Z"));
        assertThat(client.get(game + "/results.csv").text()).contains("3,'=cmd(),100,300000,-299000");
        assertThat(client.get(game + "/awards.csv").text()).contains("1,'=cmd(),A-B,100,300000,3000,4,false");
    }

    @Test
    void aRefusedFormKeepsWhatWasTyped() {
        Client.Answer answer =
                client.submit("/games", Map.of("map", "hub", "players", "nibbler", "seed", "12x", "years", "7"));
        assertThat(answer.expect(400).text())
                .contains("The seed must be a number", "value=\"12x\"", "value=\"7\"")
                .containsPattern("value=\"nibbler\"[^>]*selected");
    }

    @Test
    void aFormsOnlyPlayerKeepsItsCommasAndAStrayIndexIsNoFaultOfTheServers() {
        assertThat(client.submit(
                                "/tournaments/size",
                                Map.of("name", "Commas", "maps", "example", "players", "frugal,builder", "games", "1"))
                        .text())
                .doesNotContain("This makes");
        for (String field : List.of("players[3]", "players[999999999]", "players[-1]", "players[x]")) {
            client.submit("/games", Map.of("map", "example", field, "frugal")).expect(400);
        }
    }
}
