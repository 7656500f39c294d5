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
            assertThat(server.bean(LadderRepository.class).all()).allMatch(LadderGame::hasResult);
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
    void itIsOffUntilSwitchedOn() {
        JsonNode ladder = TestServer.shared().client().json("/api/ladder");

        assertThat(ladder.get("status").asText()).isEqualTo("OFF");
        assertThat(ladder.get("standings")).isEmpty();
    }

    @Test
    void onlyTheVersionThatKeepsFailingIsSetAside() {
        Bench bench = new Bench();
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
