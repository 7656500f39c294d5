package rectangularia.server.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;
import rectangularia.testing.Client;
import rectangularia.testing.SlowBots;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestServer;

class LadderTest {
    private static final String RECORDS = "--rectangularia.ladder.records=6";
    private static final String THREADS = "--rectangularia.tournament-threads=2";

    @Test
    void itYieldsKeepsFewRecordsAndCarriesOnAfterARestart() throws IOException {
        Path folder = TestServer.scratchFolder();
        JsonNode before;
        try (TestServer server = new TestServer(folder, "--rectangularia.ladder.enabled=true", RECORDS, THREADS)) {
            Client client = server.client();
            awaitLadder(client, ladder -> gamesOf(ladder, "tycoon") >= 12);
            assertThat(client.json("/api/games").get("total").asInt()).isZero();
            assertThat(client.get("/games").text()).contains("No game has been played yet");
            assertThat(recordsOf(server)).isLessThanOrEqualTo(7);

            SlowBots.install(folder);
            String other = client.startEndlessGame();
            awaitLadder(client, ladder -> ladder.get("status").asText().equals("YIELDING"));
            assertThat(server.bean(LadderRepository.class).all(LadderGames.SEASON))
                    .allMatch(LadderGame::hasResult);
            FileSystemUtils.deleteRecursively(folder.resolve("bots"));
            awaitLadder(client, ladder -> ladder.get("standings").size() == 4);
            int played = gamesOf(client.json("/api/ladder"), "tycoon");
            client.send("POST", "/api/games/" + other + "/cancel");
            awaitLadder(client, ladder -> gamesOf(ladder, "tycoon") > played);

            client.submit("/ladder/off", Map.of());
            server.bean(Ladder.class).step();
            before = client.json("/api/ladder");
        }
        try (TestServer server = new TestServer(folder, "--rectangularia.ladder.enabled=true", RECORDS, THREADS)) {
            Client client = server.client();
            assertThat(client.json("/api/ladder")).isEqualTo(before);
            assertThat(before.get("status").asText()).isEqualTo("OFF");
            assertThat(before.findValues("rating").stream().map(JsonNode::asInt).toList())
                    .isSortedAccordingTo(Comparator.reverseOrder());

            Path bot = Files.createDirectories(folder.resolve("bots/quitter"));
            Files.writeString(bot.resolve("bot.yml"), "run: [\"true\"]\n");
            client.submit("/ladder/on", Map.of());
            awaitLadder(client, ladder -> gamesOf(ladder, "quitter") >= 5);
            JsonNode quitter = lineOf(client.json("/api/ladder"), "quitter");
            assertThat(quitter.get("dropouts")).isEqualTo(quitter.get("games"));
        }
    }

    @Test
    void resultsUnderTheRulesOfRelease2AreKeptButNeverMixWithNewOnes() {
        Path folder = TestServer.scratchFolder();
        assertThat(TestCommands.run(
                                "restore",
                                "src/test/resources/released/2/backup.zip",
                                "--rectangularia.data-dir=" + folder.resolve("data"))
                        .status())
                .isZero();
        // With no threads the server plays no game, so any result would be an old one.
        try (TestServer server = new TestServer(folder, "--rectangularia.tournament-threads=0")) {
            Client client = server.client();
            server.bean(JdbcClient.class)
                    .sql("INSERT INTO ladder_points (line, millis, rating, version) VALUES ('/frugal', 1, 889, 'old')")
                    .update();
            assertThat(gamesOf(client.json("/api/ladder"), "tycoon")).isEqualTo(4);
            assertThat(client.get("/ladder").text()).contains("under earlier rules");
            JsonNode before = client.json("/api/ladder/past");
            assertThat(before.findValuesAsText("rating")).contains("889");
            assertThat(before.get("games")).hasSize(5);

            client.submit("/ladder/on", Map.of());

            assertThat(client.json("/api/ladder").findValuesAsText("games")).containsOnly("0");
            assertThat(client.get("/ladder").text()).doesNotContain("under earlier rules");
            JsonNode after = client.json("/api/ladder/past");
            assertThat(after.findValues("rating")).isEmpty();
            assertThat(after.get("games")).isEmpty();
        }
        try (TestServer server = new TestServer(folder, RECORDS, THREADS)) {
            Client client = server.client();
            awaitLadder(client, ladder -> gamesOf(ladder, "tycoon") >= 5);
            client.submit("/ladder/off", Map.of());
            server.bean(Ladder.class).step();

            LadderRepository stored = server.bean(LadderRepository.class);
            assertThat(client.json("/api/ladder").findValues("games").stream()
                            .mapToInt(JsonNode::asInt)
                            .sum())
                    .isEqualTo(stored.all(LadderGames.SEASON).stream()
                            .mapToInt(game -> game.ranks().size())
                            .sum());
            assertThat(stored.all(1))
                    .hasSize(5)
                    .allSatisfy(game -> assertThat(client.get("/api/games/" + game.id() + "/record")
                                    .expect(200)
                                    .text())
                            .contains("\"maxBidsPerAuction\":2000"));
            String newest = client.json("/api/ladder/past").at("/games/0/id").asText();
            assertThat(client.get("/api/games/" + newest + "/record").text()).contains("\"briskAfter\":0");
        }
    }

    @Test
    void itIsOffUntilSwitchedOn() {
        JsonNode ladder = TestServer.shared().client().json("/api/ladder");

        assertThat(ladder.get("status").asText()).isEqualTo("OFF");
        assertThat(ladder.get("standings")).isEmpty();
    }

    @Test
    void onlyTheVersionThatKeepsFailingIsSetAside() {
        Suspensions bench = new Suspensions();
        bench.failed(List.of("broken", "sound"), "It cannot run.");
        bench.failed(List.of("broken", "sound"), "It cannot run.");
        assertThat(bench.causeFor("broken")).isNull();

        IntStream.range(0, 4).forEach(game -> bench.failed(List.of("broken", "sound"), "It cannot run."));

        assertThat(bench.causeFor("broken")).isEqualTo("It cannot run.");
        assertThat(bench.causeFor("sound")).isNull();
    }

    @Test
    void aFullHistoryLosesACrowdedPointAndNotAnUpload() {
        List<RatingPoint> line = LongStream.of(0, 100, 101, 102, 110, 300)
                .mapToObj(time -> new RatingPoint(time, 1000, "1", time == 101 ? "bot v2" : null))
                .toList();

        assertThat(RatingHistory.leastMissed(line).time()).isEqualTo(102);
    }

    private static int recordsOf(TestServer server) {
        return server.bean(JdbcClient.class)
                .sql("SELECT COUNT(*) FROM games")
                .query(Integer.class)
                .single();
    }

    private static void awaitLadder(Client client, Predicate<JsonNode> condition) {
        await().atMost(Duration.ofMinutes(3)).until(() -> client.json("/api/ladder"), condition);
    }

    private static int gamesOf(JsonNode ladder, String player) {
        return lineOf(ladder, player).path("games").asInt();
    }

    private static JsonNode lineOf(JsonNode ladder, String player) {
        return ladder.get("standings")
                .valueStream()
                .filter(line -> line.get("player").asText().equals(player))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }
}
