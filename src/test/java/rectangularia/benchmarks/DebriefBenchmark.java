package rectangularia.benchmarks;

import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import rectangularia.auction.Event;
import rectangularia.debrief.GameStudy;
import rectangularia.network.RailMap;
import rectangularia.network.files.MapWriter;
import rectangularia.network.generator.MapGenerator;
import rectangularia.server.background.ServerRights;
import rectangularia.server.debrief.GameFactsRepository;
import rectangularia.server.games.FinishedSlot;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.StoredGame;
import rectangularia.server.games.TournamentGameRepository;
import rectangularia.server.records.RecordRepository;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.TestServer;

/** What a debrief costs its tournament, and how soon it opens: {@code scripts/bench debrief [GAMES]}. */
public final class DebriefBenchmark {
    /** Cheap bots, so that the debrief's share is as large as it gets. */
    private static final List<String> FIELD =
            List.of("random", "frugal", "nibbler", "traffic", "traffic", "traffic", "builder", "builder");

    /** About how long a person takes from seeing that it is over to its page. */
    private static final int WALK_MILLIS = 3000;

    private DebriefBenchmark() {}

    public static void main(String[] args) throws IOException {
        int games = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        RailMap map = LongStream.range(0, 10_000)
                .mapToObj(seed -> MapGenerator.generate(MapGenerator.Style.CLUSTERS, 60 + (int) (seed % 20), 0.1, seed))
                .filter(each -> each.links().size() == 100)
                .findFirst()
                .orElseThrow();
        Path folder = TestServer.scratchFolder();
        MapWriter.writeFolder(map, folder.resolve("map"));
        try (TestServer server = new TestServer(folder)) {
            Client client = server.client();
            Map<String, Object> request = Map.of(
                    "name",
                    "bench",
                    "maps",
                    List.of(Served.map(client, folder.resolve("map").toString())),
                    "players",
                    FIELD,
                    "games",
                    games,
                    "seed",
                    1,
                    "rules",
                    Map.of("briskAfter", 0));
            Page page = Browser.chromium().newPage();
            page.setDefaultTimeout(600_000);
            page.navigate(server.address() + "/tournaments");
            long cpuBefore = processNanos();
            long began = System.nanoTime();
            String id = client.post("/api/tournaments", request).id();
            await().atMost(Duration.ofHours(1))
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> client.json("/api/tournaments/" + id)
                                    .get("gamesFinished")
                                    .asInt()
                            == games);
            double cpu = (processNanos() - cpuBefore) / 1e9;
            System.out.printf(
                    "%,d games on %d towns: %.1f s, and %.1f s of CPU%n",
                    games, map.towns().size(), (System.nanoTime() - began) / 1e9, cpu);
            page.waitForTimeout(WALK_MILLIS);
            System.out.printf("The page opens with its debrief in %.0f ms%n", open(page, server, id));
            System.out.printf("  and again in %.0f ms%n", open(page, server, id));

            forget(server);
            double studying = ServerRights.get(() -> studySeconds(server, id, games));
            System.out.printf(
                    "Studying and storing: %.2f s of CPU, %.1f%% more%n", studying, 100 * studying / (cpu - studying));

            forget(server);
            double heap = heapMegabytes();
            System.out.printf("With no facts stored it opens in %.1f s%n", open(page, server, id) / 1000);
            System.out.printf("  and the heap goes from %.0f to %.0f MB%n", heap, heapMegabytes());
        }
        System.exit(0);
    }

    private static double open(Page page, TestServer server, String id) {
        return Served.millis(() -> {
            page.navigate(server.address() + "/tournaments/" + id);
            page.waitForSelector("#debrief[aria-busy=false]");
        });
    }

    /** Does again what was done as the games were played. Reading their events is not timed. */
    private static double studySeconds(TestServer server, String id, int games) {
        RecordRepository records = server.bean(RecordRepository.class);
        long nanos = 0;
        Event.Start start = null;
        for (FinishedSlot slot : server.bean(TournamentGameRepository.class).finishedBetween(id, 0, games)) {
            StoredGame game = server.bean(GameRepository.class).get(slot.key().game());
            start = start == null ? records.past(slot.key(), 1).start() : start;
            List<Event> events = new ArrayList<>();
            records.forEachAfterStart(slot.key(), game.events(), events::add);
            long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            GameStudy study = new GameStudy(start);
            events.forEach(study::hear);
            server.bean(GameFactsRepository.class).add(slot.key(), study.facts().orElseThrow());
            nanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began;
        }
        return nanos / 1e9;
    }

    private static void forget(TestServer server) {
        server.bean(JdbcClient.class).sql("DELETE FROM game_facts").update();
    }

    private static long processNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }

    private static double heapMegabytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }
}
