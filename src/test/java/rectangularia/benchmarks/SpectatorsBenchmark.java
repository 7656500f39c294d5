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
import rectangularia.testing.Client;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestServer;

/** A hall follows one live game on loopback, for about half a minute: {@code scripts/bench spectators [COUNT]}. */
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
        try (ServerProcess server = Served.start(folder, "-Xmx512m")) {
            followLive(server.client(), args.length > 0 ? Integer.parseInt(args[0]) : 500);
            stall(server);
        }
        System.exit(0);
    }

    private static void followLive(Client client, int count) {
        String game = client.post(
                        "/api/games",
                        Map.of("map", "example", "players", List.of("clock", "clock"), "rules", Map.of("increment", 1)))
                .id();
        List<DelayLog> listeners = Stream.generate(DelayLog::new).limit(count).toList();
        List<Spectator> hall = listeners.stream()
                .map(listener -> new Spectator(client, "/ws/games/" + game, listener, true))
                .toList();
        DelayLog late = new DelayLog();
        Spectator stalled = new Spectator(client, "/ws/games/" + game, late, false);
        hall.forEach(Spectator::awaitClose);
        stalled.resume();
        stalled.awaitClose();

        int events = client.json("/api/games/" + game).get("events").asInt();
        long whole = listeners.stream()
                .filter(listener -> listener.eventsInOrder() == events)
                .count();
        System.out.printf(
                "%d of %d spectators got all %,d events in order; the stalled one got %,d%n",
                whole, count, events, late.eventsInOrder());
        Served.report(
                "From a bot's bid to a spectator",
                listeners.stream().flatMapToDouble(DelayLog::delays).toArray());
    }

    /** The record is far larger than the sockets' buffers, so the server really has to wait for these. */
    private static void stall(ServerProcess server) throws IOException {
        Client client = server.client();
        String game = client.playGame("grid", 1, "nibbler", "nibbler");
        String path = "/ws/games/" + game;
        double alone = Served.millis(() -> new Spectator(client, path, frame -> {}, true).awaitClose());
        double before = Served.heapMegabytes(server);
        List<Spectator> stalled = new ArrayList<>();
        for (int i = 0; i < STALLED; i++) {
            stalled.add(new Spectator(client, path, frame -> {}, false));
        }
        double beside = Served.millis(() -> new Spectator(client, path, frame -> {}, true).awaitClose());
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
