package rectangularia.server.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.FileSystemUtils;
import rectangularia.auction.Rules;
import rectangularia.network.files.CheckedMap;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.NewGame;
import rectangularia.server.maps.MapRepository;
import rectangularia.testing.Client;
import rectangularia.testing.SlowBots;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestMaps;
import rectangularia.testing.TestServer;

/** What is no fault of a game's sends it back to the queue. */
class PutBackTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static TestServer server;

    @BeforeAll
    static void start() {
        Path folder = TestServer.scratchFolder();
        SlowBots.install(folder);
        server = new TestServer(folder);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"map_contents", "game_chunks", "game_logs"})
    void aGameWaitsOutATableThatCannotBeUsed(String table) {
        JdbcTemplate jdbc = server.bean(JdbcTemplate.class);
        String map = server.bean(MapRepository.class).add(new CheckedMap(TestMaps.example(), List.of()), Caller.LOCAL);
        BotVersion slow = server.bean(BotCatalog.class).pin(SlowBots.SLOW);

        jdbc.execute("ALTER TABLE " + table + " RENAME TO away");
        String game = start(map, slow);
        awaitPutBack();
        jdbc.execute("ALTER TABLE away RENAME TO " + table);

        assertEndsWithNoFoul(server.client(), game);
    }

    @Test
    void aGameWaitsOutABotCacheThatCannotBeWritten() throws IOException {
        Client client = server.client();
        String map = server.bean(MapRepository.class).forNewGame("example").id();
        Path bot = Files.createDirectories(server.folder().resolve("bots/uncached"));
        FileSystemUtils.copyRecursively(server.folder().resolve("bots/slow"), bot);
        BotVersion uncached = server.bean(BotCatalog.class).pin("uncached");
        Path cache = server.folder().resolve("data/bot-cache");
        Path aside = Files.move(cache, cache.resolveSibling("aside"));
        Files.createFile(cache);

        String game = start(map, uncached);
        await().atMost(PATIENCE)
                .until(() -> client.json("/api/games/" + game).get("attempt").asInt() > 1);
        Files.delete(cache);
        Files.move(aside, cache);

        assertEndsWithNoFoul(client, game);
    }

    @Test
    void aSpectatorWaitsOutAnOutageAndMissesNothing() {
        Client client = server.client();
        String game = client.playGame("example", 1, "frugal", "random");
        JdbcTemplate jdbc = server.bean(JdbcTemplate.class);
        jdbc.execute("ALTER TABLE game_chunks RENAME TO away");

        try (Spectator spectator = new Spectator(client, "/ws/games/" + game)) {
            String next = client.startGame("example", 1, "frugal", "random");
            awaitPutBack();
            jdbc.execute("ALTER TABLE away RENAME TO game_chunks");

            assertThat(spectator.awaitClose()).isEqualTo("1000 FINISHED");
            assertEndsWithNoFoul(client, next);
        }
    }

    @Test
    void aThreadThatHasLostItsEntryLeavesTheGameToItsNewHolder() {
        Client client = server.client();
        String game = client.startEndlessGame();
        client.awaitStatus("/api/games/" + game, "RUNNING");

        server.bean(GameRunner.class).play(game, () -> false);

        assertThat(client.json("/api/games/" + game).get("attempt").asInt()).isEqualTo(1);
        server.bean(GameLifecycle.class).cancel(game, Caller.LOCAL);
    }

    @Test
    void aShutdownDuringABuildPutsTheGameBack(@TempDir Path folder) throws IOException {
        SlowBots.install(folder);
        Path bot = folder.resolve("bots/slow");
        Path hold = folder.resolve("hold");
        Path building = folder.resolve("building");
        Files.writeString(bot.resolve("bot.yml"), "build: [sh, build.sh]\nrun: [sh, bot.sh]\n");
        Files.writeString(
                bot.resolve("build.sh"),
                "while [ -e '%s' ]; do touch '%s'; sleep 0.1; done\n".formatted(hold, building));
        String game;
        try (TestServer first = new TestServer(folder, "--rectangularia.sandbox=false")) {
            first.bean(BotCatalog.class).pin(SlowBots.SLOW);
            // A server that has just started may still be writing to its cache.
            Path cache = folder.resolve("data/bot-cache");
            await().atMost(PATIENCE).ignoreExceptions().until(() -> FileSystemUtils.deleteRecursively(cache));
            Files.createFile(hold);
            game = first.client().startGame("example", 1, "frugal", SlowBots.SLOW);
            await().atMost(PATIENCE).until(() -> Files.exists(building));
        }
        Files.delete(hold);

        try (TestServer second = new TestServer(folder, "--rectangularia.sandbox=false")) {
            assertEndsWithNoFoul(second.client(), game);
        }
    }

    private static void awaitPutBack() {
        JdbcTemplate jdbc = server.bean(JdbcTemplate.class);
        await().atMost(PATIENCE)
                .until(() -> jdbc.queryForObject("SELECT COUNT(last_failure) FROM game_queue", int.class) > 0);
    }

    private static String start(String map, BotVersion bot) {
        List<Company> companies =
                Company.of(List.of(server.bean(BotCatalog.class).pin("frugal"), bot));
        NewGame game = NewGame.single(map, companies, Rules.DEFAULT, 1, null);
        server.bean(GameLifecycle.class).start(game);
        return game.id();
    }

    private static void assertEndsWithNoFoul(Client client, String game) {
        JsonNode ended = await().atMost(PATIENCE)
                .until(
                        () -> client.json("/api/games/" + game),
                        now -> GameStatus.valueOf(now.get("status").asText()).isOver());
        assertThat(ended.get("status").asText()).as(ended::toString).isEqualTo("FINISHED");
        assertThat(ended.get("attempt").asInt()).isGreaterThan(1);
        assertThat(client.record(game))
                .noneMatch(event -> event.get("type").asText().equals("foul"));
    }
}
