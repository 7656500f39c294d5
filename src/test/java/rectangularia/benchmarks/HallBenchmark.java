package rectangularia.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rectangularia.support.Json;
import rectangularia.testing.Client;
import rectangularia.testing.Phone;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestServer;

/**
 * A full hall in 16 companies gives orders, on loopback: {@code scripts/bench hall [PHONES [SPECTATORS [ORDERS]]]}. Half
 * the spectators have the hall's page open, and half the game's. Each order takes the lead, so every screen must change.
 */
public final class HallBenchmark {
    private static final int COMPANIES = 16;
    private static final int ORDERS_PER_AUCTION = 25;
    private static final long BETWEEN_ORDERS_MILLIS = 200;

    private record Arrival(long nanos, String frame) {}

    /** @param bid its place among the game's bids, from 1 */
    private record Sent(long nanos, int bid) {}

    /** Only notes what came when. Reading it can wait, since all the screens share the server's cores. */
    private static final class Screen implements Consumer<String> {
        private final Queue<Arrival> arrivals = new ConcurrentLinkedQueue<>();

        @Override
        public void accept(String frame) {
            arrivals.add(new Arrival(System.nanoTime(), frame));
        }

        /** When each bid of the game first showed. */
        List<Long> shownAt() {
            List<Long> times = new ArrayList<>();
            for (Arrival arrival : arrivals) {
                JsonNode frame = Json.read(arrival.frame, JsonNode.class);
                JsonNode bidding = frame.at("/hall/bidding");
                long bids = frame.has("events")
                        ? times.size() + Collections.frequency(frame.findValuesAsText("type"), "bid")
                        : (bidding.path("auction").asLong() - 1) * ORDERS_PER_AUCTION
                                + bidding.path("bidCount").asInt();
                while (times.size() < bids) {
                    times.add(arrival.nanos);
                }
            }
            return times;
        }
    }

    private HallBenchmark() {}

    public static void main(String[] args) throws InterruptedException {
        int people = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        int spectators = args.length > 1 ? Integer.parseInt(args[1]) : 20;
        int orders = args.length > 2 ? Integer.parseInt(args[2]) : 400;
        try (ServerProcess server = Served.start(TestServer.scratchFolder(), "-Xmx512m")) {
            Client host = server.client();
            String game = host.startGame(
                    "grid", 1, Collections.nCopies(COMPANIES, "(person)").toArray(String[]::new));
            String code = Phone.codeOf(host, game);
            List<Client> seats = IntStream.range(0, people)
                    .mapToObj(seat -> Phone.takeSeat(host, code, "Player " + seat))
                    .toList();
            host.send("POST", "/api/halls/" + game + "/start").expect(204);

            Map<String, List<Screen>> screens = new LinkedHashMap<>();
            screens.put(
                    "phone",
                    seats.stream().map(seat -> open(seat, "/ws/seats/" + game)).toList());
            screens.put(
                    "hall's page",
                    Stream.generate(() -> open(host, "/ws/halls/" + game))
                            .limit(spectators / 2)
                            .toList());
            screens.put(
                    "game's page",
                    Stream.generate(() -> open(host, "/ws/games/" + game))
                            .limit(spectators / 2)
                            .toList());
            List<Sent> sent = play(game, seats, orders);
            Thread.sleep(2000);

            screens.forEach((kind, some) -> report("To the last " + kind, sent, some));
            report(
                    "To the last of all screens",
                    sent,
                    screens.values().stream().flatMap(List::stream).toList());
        }
        System.exit(0);
    }

    private static Screen open(Client client, String path) {
        Screen screen = new Screen();
        new Spectator(client, path, screen, true);
        return screen;
    }

    /** Seats take turns to ask the price of the lead and offer just that. Auction N is for link N. */
    private static List<Sent> play(String game, List<Client> seats, int orders) throws InterruptedException {
        String routes = "/api/seats/" + game + "/";
        Phone first = new Phone(seats.get(0), game);
        List<Sent> sent = new ArrayList<>();
        ExecutorService quoting = Executors.newFixedThreadPool(COMPANIES);
        for (int auction = 1; sent.size() < orders; auction++) {
            first.awaitAuction(auction);
            String lot = String.valueOf(auction);
            for (int bid = 1; bid <= ORDERS_PER_AUCTION; bid++) {
                Client phone = seats.get(sent.size() % seats.size());
                if (bid == 2) {
                    // The first bid puts its lot on every phone, and they all ask for its worth while orders go on.
                    seats.forEach(each -> quoting.execute(
                            () -> each.get(routes + "quote?links=" + lot).expect(200)));
                }
                long price =
                        phone.json(routes + "quote?links=" + lot).get("toLead").asLong();
                sent.add(new Sent(System.nanoTime(), sent.size() + 1));
                phone.send("POST", routes + "order?auction=" + auction + "&links=" + lot + "&limit=" + price)
                        .expect(204);
                Thread.sleep(BETWEEN_ORDERS_MILLIS);
                first.await("/hall/bidding/bidCount", bid);
            }
            sayDone(seats, routes + "done?auction=" + auction);
        }
        return sent;
    }

    /** The auction closes once most of each company is done, so the last to say it may be too late. */
    private static void sayDone(List<Client> phones, String route) {
        for (Client phone : phones) {
            if (phone.send("POST", route).status() != 204) {
                return;
            }
        }
    }

    private static void report(String what, List<Sent> sent, List<Screen> screens) {
        List<List<Long>> shown = screens.stream().map(Screen::shownAt).toList();
        Served.report(
                what,
                sent.stream()
                        .mapToDouble(order -> shown.stream()
                                        .mapToLong(times -> times.get(order.bid - 1) - order.nanos)
                                        .max()
                                        .orElseThrow()
                                / 1e6)
                        .toArray());
    }
}
