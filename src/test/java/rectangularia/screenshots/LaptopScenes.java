package rectangularia.screenshots;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.util.function.SingletonSupplier;
import rectangularia.testing.Client;
import rectangularia.testing.TestServer;

/** The pages as someone sees them who runs the jar without accounts. */
final class LaptopScenes implements AutoCloseable {
    private final SingletonSupplier<String> tournament = SingletonSupplier.of(this::playTournament);
    private final Path folder;
    private TestServer server;

    LaptopScenes(Path folder) {
        this.folder = folder;
    }

    byte[] game() {
        String game =
                client().playGame("rectangularia", 1, "builder", "traffic", "builder", "traffic", "builder", "builder");
        List<JsonNode> events = client().record(game);
        int[] awards = IntStream.range(0, events.size())
                .filter(event -> events.get(event).get("type").asText().equals("award"))
                .toArray();
        int at = awards[awards.length * 3 / 4] + 1;
        return Camera.of(client(), 1440, 810)
                .open("/games/" + game + "?at=" + at)
                .shoot();
    }

    byte[] why() {
        String game = client().playGame("grid", 2, "traffic", "builder", "tycoon");
        return Camera.of(client(), 1280, 820)
                .open("/games/" + game + "?tab=why&company=0")
                .await("#why button")
                .shoot();
    }

    byte[] mapUpload() {
        Camera camera = Camera.of(client(), 1200, 800).open("/maps/new").settled();
        Page page = camera.page();
        page.getByLabel("Name").fill("Spokes");
        page.fill("#geography-text", sample("geography") + "Far Halt,880,660\n");
        page.fill("#infrastructure-text", sample("infrastructure"));
        page.fill("#transit-text", sample("transit"));
        page.evaluate("document.querySelectorAll('textarea').forEach(field => field.scrollTo(0, 0)); scrollTo(0, 0)");
        return camera.await("#warnings").await("#picture .town").shoot("h1", ".form-and-preview");
    }

    byte[] mapEditor() {
        String map = client().json("/api/maps/bottleneck").get("id").asText();
        return Camera.of(client(), 1280, 720)
                .open("/maps/draw?copy=" + map)
                .await("#richest tbody tr")
                .shoot();
    }

    byte[] standings() {
        return Camera.of(client(), 1000, 800)
                .open(tournament.obtain())
                .await("#podium b")
                .shoot("h1", "#more-figures");
    }

    byte[] debrief() {
        return Camera.of(client(), 1100, 800)
                .open(tournament.obtain())
                .await("#cards .player-card")
                .shoot("#debrief", "#add-game");
    }

    private String playTournament() {
        Map<String, Object> request = Map.of(
                "name",
                "Spring cup",
                "maps",
                List.of("bottleneck", "parallel", "grid", "hub"),
                "players",
                List.of("tycoon", "builder", "traffic", "frugal", "random"),
                "lineUps",
                "tables",
                "tableSize",
                2,
                "games",
                1,
                "seed",
                5,
                "rules",
                Map.of("briskAfter", 0));
        String path =
                "/tournaments/" + client().post("/api/tournaments", request).id();
        client().awaitStatus("/api" + path, "FINISHED");
        return path;
    }

    private static String sample(String file) {
        try {
            return Files.readString(Path.of("sample-maps", "hub", file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Client client() {
        if (server == null) {
            server = new TestServer(folder, "--logging.level.root=WARN");
        }
        return server.client();
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
    }
}
