package rectangularia.benchmarks;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import rectangularia.auction.Rules;
import rectangularia.hosting.BotFinder;
import rectangularia.network.files.MapReader;
import rectangularia.testing.Client;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestServer;
import rectangularia.tournament.LineUps;
import rectangularia.tournament.LocalTournament;
import rectangularia.tournament.Schedule;

/** Threads, the cost of storing, and a full database: {@code scripts/bench tournament [MAP [GAMES]]}. */
public final class TournamentBenchmark {
    private static final List<String> FIELD = List.of("random", "frugal", "traffic", "builder");
    private static final int STORED_GAMES = 10_000;
    private static final int ROUNDS = 11;
    private static final int GAMES_IN_A_ROUND = 300;

    private TournamentBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String map = args.length > 0 ? args[0] : "rectangularia";
        // Enough that the command's own warm-up does not flatter the server.
        int games = args.length > 1 ? Integer.parseInt(args[1]) : 4000;
        measureThreads(map);
        measureStoring(
                Files.exists(Path.of(map)) ? Path.of(map).toAbsolutePath().toString() : map, games);
        measureFullDatabase();
        System.exit(0);
    }

    private static void measureThreads(String map) throws InterruptedException {
        LocalTournament tournament = new LocalTournament(
                new Schedule(1, FIELD.size(), LineUps.TOGETHER, 0, GAMES_IN_A_ROUND, 1),
                List.of(MapReader.open(map).map()),
                BotFinder.named(FIELD),
                Rules.DEFAULT,
                null);
        for (int warmUp = 0; warmUp < 5; warmUp++) {
            gamesPerSecond(tournament, 2);
        }
        // Short rounds in turn, because a shared machine's speed drifts.
        DescriptiveStatistics one = new DescriptiveStatistics();
        DescriptiveStatistics gains = new DescriptiveStatistics();
        for (int round = 0; round < ROUNDS; round++) {
            double alone = gamesPerSecond(tournament, 1);
            one.addValue(alone);
            gains.addValue(gamesPerSecond(tournament, 2) / alone);
        }
        System.out.printf(
                "Games a second on one thread: median %.1f. On two: median %.2f times that, from %.2f to %.2f%n",
                one.getPercentile(50), gains.getPercentile(50), gains.getMin(), gains.getMax());
    }

    private static double gamesPerSecond(LocalTournament tournament, int threads) throws InterruptedException {
        long began = System.nanoTime();
        return tournament.play(threads, (fixture, reports, failure) -> {}).games() * 1e9 / (System.nanoTime() - began);
    }

    private static void measureStoring(String map, int games) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("tournament", "--maps", map, "--games", "" + games, "-s", "1", "-p"));
        arguments.addAll(FIELD);
        double command = Served.millis(() -> {
            try (ServerProcess process =
                    new ServerProcess(TestServer.scratchFolder(), List.of(), arguments, Map.of())) {
                process.awaitOutput("Mean rank");
            }
        });
        try (ServerProcess server = Served.start(TestServer.scratchFolder())) {
            Client client = server.client();
            String id = Served.map(client, map);
            System.out.printf("%,d games: the command takes %.1f s%n", games, command / 1000);
            for (int run = 1; run <= 3; run++) {
                double stored = Served.millis(() -> play(client, id, FIELD, games));
                System.out.printf("  a new server, run %d: %.1f s, %.2f times%n", run, stored / 1000, stored / command);
            }
        }
    }

    private static void measureFullDatabase() throws IOException {
        Path folder = TestServer.scratchFolder();
        List<String> eight =
                List.of("random", "frugal", "traffic", "builder", "random", "frugal", "traffic", "builder");
        String id;
        try (ServerProcess server = Served.start(folder, "-Xmx256m")) {
            Client client = server.client();
            id = play(client, "bottleneck", eight, STORED_GAMES);
            double first = Served.heapMegabytes(server);
            play(client, "bottleneck", eight, STORED_GAMES);
            System.out.printf(
                    "Heap after %,d games: %.0f MB; after as many again: %.0f MB%n",
                    STORED_GAMES, first, Served.heapMegabytes(server));
        }
        System.out.printf(
                "Database file: %,d MB%n", Files.size(folder.resolve("data/rectangularia.mv.db")) / 1_000_000);
        try (ServerProcess server = Served.start(folder, "-Xmx256m")) {
            Client client = server.client();
            // These touch no game, and load the classes that any first request needs.
            client.get("/maps").expect(200);
            client.get("/api/maps").expect(200);
            System.out.println("After a restart:");
            for (String path : List.of(
                    "/",
                    "/games",
                    "/games?page=400",
                    "/games?player=frugal",
                    "/games?tournament=ID",
                    "/tournaments",
                    "/api/tournaments/ID",
                    "/api/tournaments/ID/games?size=200",
                    "/api/tournaments/ID?after=9000")) {
                Served.report(
                        path,
                        IntStream.range(0, 20)
                                .mapToDouble(run -> Served.millis(
                                        () -> client.get(path.replace("ID", id)).expect(200)))
                                .toArray());
            }
        }
    }

    /** Asks as often as the tournament's page does. */
    private static String play(Client client, String map, List<String> players, int games) {
        String id = client.post(
                        "/api/tournaments",
                        Map.of("name", "bench", "maps", List.of(map), "players", players, "games", games, "seed", 1))
                .id();
        await().atMost(Duration.ofHours(1))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> client.json("/api/tournaments/" + id)
                                .get("gamesFinished")
                                .asInt()
                        == games);
        return id;
    }
}
