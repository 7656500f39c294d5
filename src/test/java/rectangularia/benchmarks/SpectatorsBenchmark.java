package rectangularia.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import rectangularia.support.Json;
import rectangularia.testing.BrowserSocket;
import rectangularia.testing.Client;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestServer;

/**
 * A hall follows one live game on loopback, for about half a minute: {@code scripts/bench spectators [COUNT [COMPRESSED]]}.
 * The spectators offer compression as browsers do, and COMPRESSED changes how many of them the server grants it to. It
 * reads Linux's /proc.
 */
public final class SpectatorsBenchmark {
    private static final int STALLED = 20;

    /** Bids about a hundred times a second, with the time in its note. It waits at first, for the hall to fill. */
    private static final String CLOCK_BOT = """
            import json, sys, time
            input()
            time.sleep(8)
            print('{"type":"ready"}', flush=True)
            amount, bids = 0, 0
            for line in sys.stdin:
                for event in json.loads(line).get("events", []):
                    amount = event["amount"] + 1 if event["type"] == "bid" else amount
                time.sleep(0.01)
                bids += 1
                bid = {"type": "bid", "links": [0], "amount": amount, "note": str(time.time() * 1000)}
                print(json.dumps(bid if bids <= 1500 else {"type": "pass"}), flush=True)
            """;

    private record Receipt(long millis, String frame) {}

    /** What the server's process has used so far. Nearly all that it writes goes to the sockets. */
    private record Spent(double cpuSeconds, double writtenMegabytes, double peakMegabytes) {
        static Spent by(ServerProcess server) throws IOException {
            Path files = Path.of("/proc", String.valueOf(server.process().pid()));
            return new Spent(
                    server.process().info().totalCpuDuration().orElseThrow().toMillis() / 1e3,
                    figure(files.resolve("io"), "wchar:") / 1e6,
                    figure(files.resolve("status"), "VmHWM:") * 1024 / 1e6);
        }

        private static long figure(Path file, String name) throws IOException {
            return Files.readAllLines(file).stream()
                    .filter(line -> line.startsWith(name))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        }
    }

    /** Only notes what came when. Reading it can wait, since all the spectators share the server's cores. */
    private static final class DelayLog implements Consumer<String> {
        private final List<Receipt> arrivals = new ArrayList<>();

        @Override
        public void accept(String frame) {
            arrivals.add(new Receipt(System.currentTimeMillis(), frame));
        }

        /** How many events came one after another, with no gap or repeat. */
        int eventsInOrder() {
            int next = 0;
            for (Receipt arrival : arrivals) {
                JsonNode frame = Json.read(arrival.frame, JsonNode.class);
                if (frame.get("from").asInt() != next) {
                    return -1;
                }
                next += frame.get("events").size();
            }
            return next;
        }

        DoubleStream delays() {
            return arrivals.stream()
                    .flatMapToDouble(arrival -> Json.read(arrival.frame, JsonNode.class).findValues("note").stream()
                            .mapToDouble(note -> (double) arrival.millis - note.asDouble()));
        }
    }

    private SpectatorsBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = TestServer.scratchFolder();
        Path bot = Files.createDirectories(folder.resolve("bots/clock"));
        Files.writeString(bot.resolve("bot.py"), CLOCK_BOT);
        Files.writeString(bot.resolve("bot.yml"), "run: [python3, bot.py]\n");
        String[] options = args.length > 1
                ? new String[] {"-Xmx512m", "-Dwebsocket.compressed-spectators=" + args[1]}
                : new String[] {"-Xmx512m"};
        try (ServerProcess server = Served.start(folder, options)) {
            followLive(server, args.length > 0 ? Integer.parseInt(args[0]) : 500);
            stall(server);
        }
        System.exit(0);
    }

    private static void followLive(ServerProcess server, int count) throws IOException {
        Client client = server.client();
        Spent before = Spent.by(server);
        String game = client.post(
                        "/api/games",
                        Map.of("map", "example", "players", List.of("clock", "clock"), "rules", Map.of("increment", 1)))
                .id();
        List<DelayLog> listeners = Stream.generate(DelayLog::new).limit(count).toList();
        List<BrowserSocket> hall = listeners.stream()
                .map(listener -> BrowserSocket.open(client, "/ws/games/" + game, listener))
                .toList();
        DelayLog late = new DelayLog();
        Spectator stalled = new Spectator(client, "/ws/games/" + game, late, false);
        hall.forEach(BrowserSocket::awaitClose);
        Spent after = Spent.by(server);
        stalled.resume();
        stalled.awaitClose();

        int events = client.json("/api/games/" + game).get("events").asInt();
        long whole = listeners.stream()
                .filter(listener -> listener.eventsInOrder() == events)
                .count();
        System.out.printf(
                "%d of %d spectators got all %,d events in order; the stalled one got %,d%n",
                whole, count, events, late.eventsInOrder());
        System.out.printf(
                "%d of them got it compressed. The server used %.1f s of CPU, wrote %.0f MB, and peaked at %.0f MB of memory%n",
                hall.stream().filter(BrowserSocket::isCompressed).count(),
                after.cpuSeconds - before.cpuSeconds,
                after.writtenMegabytes - before.writtenMegabytes,
                after.peakMegabytes);
        Served.report(
                "From a bot's bid to a spectator",
                listeners.stream().flatMapToDouble(DelayLog::delays).toArray());
    }

    /** The record is far larger than the sockets' buffers, so the server really has to wait for these. */
    private static void stall(ServerProcess server) throws IOException {
        Client client = server.client();
        String game = client.playGame("grid", 1, "nibbler", "nibbler");
        String path = "/ws/games/" + game;
        Runnable read = () -> BrowserSocket.open(client, path, frame -> {}).awaitClose();
        double written = Spent.by(server).writtenMegabytes;
        double alone = Served.millis(read);
        System.out.printf("The stored game takes %.1f MB%n", Spent.by(server).writtenMegabytes - written);
        double before = Served.heapMegabytes(server);
        List<Spectator> stalled = new ArrayList<>();
        for (int i = 0; i < STALLED; i++) {
            stalled.add(new Spectator(client, path, frame -> {}, false));
        }
        double beside = Served.millis(read);
        System.out.printf(
                "%,d events reach a reader in %.1f s alone and %.1f s beside %d who do not read; heap %.0f MB, then %.0f MB%n",
                client.json("/api/games/" + game).get("events").asInt(),
                alone / 1000,
                beside / 1000,
                STALLED,
                before,
                Served.heapMegabytes(server));
        stalled.get(0).resume();
        System.out.println(
                "One of those resumes, and ends with: " + stalled.get(0).awaitClose());
    }
}
