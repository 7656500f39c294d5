package rectangularia.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import rectangularia.benchmarks.SoakRig.Mishap;
import rectangularia.hosting.files.BotTemplate;
import rectangularia.testing.Client;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestServer;
import rectangularia.testing.TestStandings;

/**
 * A tournament through kills, restarts and stalls, which must end as the command's does:
 * {@code scripts/bench soak [h2|postgres|both [GAMES [MISHAPS [SEED]]]]}. The seed is for the mishaps.
 */
public final class SoakBenchmark {
    private static final String MAP = "hub";
    private static final List<String> BUILT_IN = List.of("random", "frugal");
    private static final List<String> HOSTED = List.of("java", "python");
    private static final int PAGE = 200;
    private static final int MOST_MILLIS_OF_PEACE = 3_000;
    private static final Duration TIME_TO_RECOVER = Duration.ofMinutes(3);
    private static final Duration TIME_TO_FINISH = Duration.ofMinutes(20);

    private final SoakRig rig;
    private final Random random;
    private final int games;
    private final String id;

    /** The attempt and CPU times with which each game was first reported as finished. No replay has the same. */
    private final Map<String, String> reported = new HashMap<>();

    private SoakBenchmark(SoakRig rig, Random random, int games) {
        this.rig = rig;
        this.random = random;
        this.games = games;
        List<String> players = Stream.concat(BUILT_IN.stream(), HOSTED.stream()).toList();
        id = rig.client()
                .post(
                        "/api/tournaments",
                        Map.of("name", "soak", "maps", List.of(MAP), "players", players, "games", games, "seed", 1))
                .id();
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> databases =
                args.length > 0 && !args[0].equals("both") ? List.of(args[0]) : List.of("h2", "postgres");
        assertThat(databases).isSubsetOf("h2", "postgres");
        int games = args.length > 1 ? Integer.parseInt(args[1]) : 1000;
        int mishaps = args.length > 2 ? Integer.parseInt(args[2]) : 28;
        long seed = args.length > 3 ? Long.parseLong(args[3]) : 1;

        Path expected = withBots();
        JsonNode standings = playByCommand(expected, games);
        for (String database : databases) {
            Path folder = withBots();
            System.out.printf("%s, with its logs in %s%n", database, folder);
            Random random = new Random(seed);
            try (SoakRig rig = new SoakRig(folder, database.equals("postgres"), random)) {
                rig.start();
                long began = System.nanoTime();
                SoakBenchmark soak = new SoakBenchmark(rig, random, games);
                Map<Mishap, Integer> suffered = soak.harass(mishaps);
                JsonNode report = soak.awaitEnd();
                System.out.printf(
                        "  %,d games in %.0f s, through %s%n", games, (System.nanoTime() - began) / 1e9, suffered);
                soak.check(report, standings, expected.resolve("records"));
            }
        }
        System.exit(0);
    }

    private static Path withBots() throws IOException {
        Path folder = TestServer.scratchFolder();
        for (String name : HOSTED) {
            BotTemplate template = BotTemplate.valueOf(name.toUpperCase(Locale.ROOT));
            Path bot = Files.createDirectories(folder.resolve("bots").resolve(name));
            Files.writeString(bot.resolve(template.fileName()), template.source());
        }
        return folder;
    }

    private static JsonNode playByCommand(Path folder, int games) {
        List<Object> words = new ArrayList<>(List.of("tournament", "--maps", MAP, "--games", games, "-s", 1, "--json"));
        words.addAll(List.of("--save", folder.resolve("records"), "-p"));
        words.addAll(BUILT_IN);
        HOSTED.forEach(name -> words.add(folder.resolve("bots").resolve(name)));
        return TestStandings.of(TestCommands.run(words.toArray()).json());
    }

    /** Gives those that struck while games were left. Every other one waits until games are being finished again. */
    private Map<Mishap, Integer> harass(int most) throws IOException, InterruptedException {
        Map<Mishap, Integer> suffered = new EnumMap<>(Mishap.class);
        List<Mishap> deck = new ArrayList<>();
        for (int count = 0; count < most; count++) {
            int finished = report().get("gamesFinished").asInt();
            if (count % 2 == 0) {
                await().atMost(TIME_TO_RECOVER)
                        .until(
                                this::report,
                                now -> isOver(now) || now.get("gamesFinished").asInt() > finished);
            }
            listGames();
            Thread.sleep(random.nextInt(MOST_MILLIS_OF_PEACE));
            JsonNode before = report();
            if (isOver(before)) {
                break;
            }
            if (deck.isEmpty()) {
                deck.addAll(rig.possible());
                Collections.shuffle(deck, random);
            }
            Mishap mishap = deck.remove(0);
            System.out.printf(
                    "  after %,d games: %s%n", before.get("gamesFinished").asInt(), mishap);
            // A request for the standings saves H2's file, so the blow must not always come straight after one.
            Thread.sleep(random.nextInt(500));
            rig.suffer(mishap);
            suffered.merge(mishap, 1, Integer::sum);
        }
        return suffered;
    }

    private JsonNode awaitEnd() {
        return await().atMost(TIME_TO_FINISH)
                .pollInterval(Duration.ofSeconds(1))
                .until(this::report, SoakBenchmark::isOver);
    }

    private void check(JsonNode report, JsonNode standings, Path records) throws IOException {
        assertThat(report.get("gamesFailed").asInt()).as("games that failed").isZero();
        assertThat(report.get("gamesFinished").asInt())
                .as("games that finished")
                .isEqualTo(games);
        List<JsonNode> all = listGames();
        assertThat(all.size()).as("games in the list").isEqualTo(games);
        assertThat(reported.size()).as("different games").isEqualTo(games);
        try (Stream<Path> files = Files.list(records)) {
            List<Path> inOrder = files.sorted().toList();
            for (JsonNode cell : pages("/api/tournaments/" + id + "/games?")) {
                String game = cell.get("id").asText();
                String expected = Files.readString(inOrder.get(cell.get("slot").asInt()));
                assertThat(linesOf(get("/api/games/" + game + "/record").text()))
                        .as("the record of " + game)
                        .containsExactlyElementsOf(linesOf(expected));
            }
        }
        assertThat(TestStandings.of(report)).isEqualTo(standings);
        get("/health");
        System.out.printf(
                "  None failed, was lost or was doubled. The standings and all records are the command's."
                        + " %d games were begun again, with up to %d attempts.%n",
                all.stream().filter(game -> game.get("attempt").asInt() > 1).count(),
                all.stream().mapToInt(game -> game.get("attempt").asInt()).max().orElseThrow());
    }

    /** A server calls a sample map by its title, and the command by its folder. */
    private static List<String> linesOf(String record) {
        return record.replaceFirst("\"map\":\\{\"name\":\"[^\"]*", "").lines().toList();
    }

    /** Also checks that no game that was once reported as finished has been lost or played again since. */
    private List<JsonNode> listGames() {
        List<JsonNode> all = pages("/api/games?tournament=" + id + "&");
        for (JsonNode game : all) {
            String name = game.get("id").asText();
            String status = game.get("status").asText();
            String state = status + " at attempt " + game.required("attempt") + ", " + game.required("usages");
            assertThat(status).as(game::toString).isNotEqualTo("FAILED");
            assertThat(state).as(name).isEqualTo(reported.getOrDefault(name, state));
            if (status.equals("FINISHED")) {
                reported.put(name, state);
            }
        }
        return all;
    }

    private List<JsonNode> pages(String path) {
        List<JsonNode> items = new ArrayList<>();
        for (int page = 1; page <= games / PAGE + 1; page++) {
            get(path + "size=" + PAGE + "&page=" + page).json().get("items").forEach(items::add);
        }
        return items;
    }

    private JsonNode report() {
        return get("/api/tournaments/" + id).json();
    }

    /** A server whose database is not back yet may answer 503, and nothing else. */
    private Client.Answer get(String path) {
        rig.checkAlive();
        return await().atMost(TIME_TO_RECOVER)
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .until(() -> rig.client().get(path), answer -> answer.status() != 503)
                .expect(200);
    }

    private static boolean isOver(JsonNode report) {
        return report.get("status").asText().equals("FINISHED");
    }
}
