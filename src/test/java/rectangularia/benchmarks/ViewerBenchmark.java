package rectangularia.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser.NewPageOptions;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestServer;

/** The game page on a game of two nibblers: {@code scripts/bench viewer [MAP [BID_LIMIT]]}. */
public final class ViewerBenchmark {
    /** Small enough for a million bids on a sample map. */
    private static final int INCREMENT = 700;

    private static final String WHEN_DRAWN = """
            const drawn = () => new Promise(done => {
              const look = () => document.querySelector("#viewer").ariaBusy === "false" ? done(performance.now()) : requestAnimationFrame(look);
              requestAnimationFrame(look);
            });""";

    private ViewerBenchmark() {}

    public static void main(String[] args) throws IOException {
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
