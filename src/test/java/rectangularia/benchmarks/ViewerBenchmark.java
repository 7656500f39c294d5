package rectangularia.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser.NewPageOptions;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestServer;

/**
 * The game page of a server that has just started, and on a game of two nibblers: {@code scripts/bench viewer [MAP
 * [BID_LIMIT]]}. With {@code first} as its argument, it times only the former.
 */
public final class ViewerBenchmark {
    /** Small enough for a million bids on a sample map. */
    private static final int INCREMENT = 700;

    private static final int STARTS = 5;

    /** About how long a person takes from a server's greeting to its page. */
    private static final int WALK_MILLIS = 3000;

    private static final String WHEN_DRAWN = """
            const drawn = () => new Promise(done => {
              const look = () => document.querySelector("#viewer").ariaBusy === "false" ? done(performance.now()) : requestAnimationFrame(look);
              requestAnimationFrame(look);
            });""";

    private ViewerBenchmark() {}

    public static void main(String[] args) throws IOException {
        measureFirstPages();
        if (List.of(args).equals(List.of("first"))) {
            System.exit(0);
        }
        try (ServerProcess server = Served.start(TestServer.scratchFolder())) {
            Client client = server.client();
            String map = Served.map(client, args.length > 0 ? args[0] : "provinces");
            int bidLimit = args.length > 1 ? Integer.parseInt(args[1]) : 100_000;
            String game = client.post(
                            "/api/games",
                            Map.of(
                                    "map",
                                    map,
                                    "players",
                                    List.of("nibbler", "nibbler"),
                                    "seed",
                                    1,
                                    "rules",
                                    Map.of("maxBidsPerAuction", bidLimit, "increment", INCREMENT)))
                    .id();
            client.awaitStatus("/api/games/" + game, "FINISHED");
            JsonNode auctions = client.json("/api/viewer/" + game + "/outline").at("/summary/auctions");
            System.out.printf(
                    "%,d bids in %d auctions%n",
                    auctions.findValues("bids").stream()
                            .mapToLong(JsonNode::asLong)
                            .sum(),
                    auctions.size());
            measurePage(client.address() + "/games/" + game + "?at=1");
            measureQuestions(
                    client,
                    client.playGame(
                            map, 1, "builder", "traffic", "frugal", "random", "builder", "traffic", "frugal",
                            "random"));
        }
        System.exit(0);
    }

    /** No page is opened before the game's. Each server is started twice: with no data, and then with that game. */
    private static void measureFirstPages() {
        // Chromium's own first page is slow, and that is no cost of the server.
        try (ServerProcess server = Served.start(TestServer.scratchFolder());
                Page page = newPage()) {
            open(page, server.client().address() + "/games/" + playShortGame(server.client()) + "?at=1");
        }
        double[] empty = new double[STARTS];
        double[] restarted = new double[STARTS];
        for (int run = 0; run < STARTS; run++) {
            Path folder = TestServer.scratchFolder();
            String game;
            try (ServerProcess server = Served.start(folder);
                    Page page = newPage()) {
                Client client = server.client();
                page.waitForTimeout(WALK_MILLIS);
                game = "/games/" + playShortGame(client) + "?at=1";
                empty[run] = open(page, client.address() + game);
                server.process().destroy();
                server.awaitExit();
            }
            try (ServerProcess server = Served.start(folder);
                    Page page = newPage()) {
                Client client = server.client();
                page.waitForTimeout(WALK_MILLIS);
                restarted[run] = open(page, client.address() + game);
            }
        }
        Served.report("A new server's first game page", empty);
        Served.report("The first game page after a restart", restarted);
    }

    private static String playShortGame(Client client) {
        return client.playGame("rectangularia", 1, "builder", "traffic", "frugal", "random");
    }

    private static void measurePage(String address) {
        Served.report(
                "Open with an empty cache",
                IntStream.range(0, 10)
                        .mapToDouble(run -> {
                            try (Page page = newPage()) {
                                return open(page, address);
                            }
                        })
                        .toArray());

        try (Page page = newPage()) {
            Served.report(
                    "Open from the list of games",
                    IntStream.range(0, 10)
                            .mapToDouble(run -> {
                                page.navigate(address.substring(0, address.lastIndexOf('/')));
                                return open(page, address);
                            })
                            .toArray());
            Random random = new Random(1);
            Served.report(
                    "Seek to a random point",
                    random.doubles(200)
                            .map(share -> number(page.evaluate("async share => {" + WHEN_DRAWN + """
                    const slider = document.querySelector("#position");
                    const began = performance.now();
                    slider.value = Math.round(share * slider.max);
                    slider.dispatchEvent(new Event("input"));
                    return await drawn() - began;
                    }""", share)))
                            .toArray());
            page.requestGC();
            JsonObject heap = page.context().newCDPSession(page).send("Runtime.getHeapUsage");
            System.out.printf(
                    "The page's heap afterwards: %.1f MB%n",
                    heap.get("usedSize").getAsDouble() / 1e6);
        }
    }

    private static void measureQuestions(Client client, String game) {
        JsonNode drawing = client.json("/api/viewer/" + game + "/drawing");
        int towns = drawing.get("towns").size();
        int events = client.json("/api/games/" + game).get("events").asInt();
        Random random = new Random(1);
        for (String kind : List.of("revenue", "journey")) {
            Served.report(
                    kind.equals("revenue") ? "What if" : "Journey",
                    IntStream.range(0, 200)
                            .mapToDouble(run -> {
                                int from = random.nextInt(towns);
                                String query = "?at=" + random.nextInt(events) + "&give="
                                        + random.nextInt(drawing.get("links").size()) + ":0&from=" + from + "&to="
                                        + (from + 1 + random.nextInt(towns - 1)) % towns;
                                return Served.millis(() -> client.get("/api/viewer/" + game + "/" + kind + query)
                                        .expect(200));
                            })
                            .toArray());
        }
    }

    /** From the request until the map, the table and the controls are drawn. */
    private static double open(Page page, String address) {
        page.navigate(address);
        return number(page.evaluate("() => {" + WHEN_DRAWN + "return drawn(); }"));
    }

    /** A new profile keeps Chromium busy for a while, and that is no cost of the page. */
    private static Page newPage() {
        Page page = Browser.chromium().newPage(new NewPageOptions().setViewportSize(1920, 1080));
        page.waitForTimeout(2000);
        return page;
    }

    private static double number(Object value) {
        return ((Number) value).doubleValue();
    }
}
