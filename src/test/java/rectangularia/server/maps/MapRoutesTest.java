package rectangularia.server.maps;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rectangularia.network.RailMap;
import rectangularia.network.files.MapReader;
import rectangularia.network.files.SampleMap;
import rectangularia.network.files.SampleMaps;
import rectangularia.network.generator.MapGenerator;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.Refusal;
import rectangularia.testing.Client;
import rectangularia.testing.Client.Answer;
import rectangularia.testing.TestServer;

class MapRoutesTest {
    private final Client client = TestServer.shared().client();
    private final MapRepository store = TestServer.shared().bean(MapRepository.class);
    private final Map<String, Object> parts = new HashMap<>(Map.of(
            "name", "Two & \"a half\"",
            "geography", "A;0;0\n<b>Bé;30;40\nC;30;140\nD;5;5\n".getBytes(UTF_16),
            "infrastructure", "A,<b>Bé\n<b>Bé,C\n".getBytes(UTF_8),
            "transit", "A,<b>Bé,100\nA,C,1000\nA,D,5000\n".getBytes(UTF_8)));

    @Test
    void anUploadIsStoredWithItsWarningsAndListedFirst() {
        Answer answer = client.upload("/api/maps", parts);
        assertThat(answer.json().get("warnings").get(0).asText()).startsWith("geography:4: \"D\" has no link");
        JsonNode stored = client.json(answer.header("Location"));
        assertThat(stored.get("name").asText()).isEqualTo(parts.get("name"));
        assertThat(stored.get("warnings")).isEqualTo(answer.json().get("warnings"));
        assertThat(client.json("/api/maps?size=1").get("items")).containsExactly(stored);
    }

    @Test
    void theSamplesCloseTheListInTheirOwnOrder() {
        assertThat(store.allListed().stream().map(StoredMap::sample).toList())
                .endsWith(SampleMaps.all().stream().map(SampleMap::name).toArray(String[]::new));
        assertThat(client.get("/maps?size=3&page=2").expect(200).text()).contains("Page 2 of", "thumbnail.svg");
    }

    @Test
    void aSampleIsAlsoFoundByItsTitleInAnyCase() {
        assertThat(client.json("/api/maps/the%20WHEEL")).isEqualTo(client.json("/api/maps/hub"));
    }

    @Test
    void neitherARefusalNorAPreviewStoresAnything() {
        long before = total();
        assertThat(client.upload("/api/maps/preview", parts).expect(200).json().get("warnings"))
                .hasSize(1);
        client.post("/api/maps/generate/preview", Map.of()).expect(200);
        parts.put("transit", "A,C,-1\nA,E,1\n".getBytes(UTF_8));
        assertThat(client.upload("/api/maps", parts).problem(400).lines())
                .satisfiesExactly(
                        error -> assertThat(error).startsWith("transit:1: "),
                        error -> assertThat(error).startsWith("transit:2: "));
        assertThat(total()).isEqualTo(before);
    }

    @Test
    void aFileMayBeSentAsAPlainField() {
        String asFile = client.upload("/api/maps", parts).id();
        parts.put("infrastructure", "A,<b>Bé\n<b>Bé,C\n");
        assertThat(store.load(client.upload("/api/maps", parts).id())).isEqualTo(store.load(asFile));
    }

    @Test
    void aMissingOrSurplusPartIsNamed() {
        parts.put("zip", new byte[] {1});
        assertThat(client.upload("/api/maps", parts).problem(400)).contains("not both");
        parts.keySet().removeAll(List.of("zip", "transit"));
        assertThat(client.upload("/api/maps", parts).problem(400)).startsWith("transit: the upload has no such file");
        parts.remove("name");
        assertThat(client.upload("/api/maps", parts).problem(400)).isEqualTo("Give the map a name.");
    }

    @Test
    void theSurveyPricesEachLinkByAllWhoCrossIt() {
        JsonNode survey =
                client.json("/api/maps/" + client.upload("/api/maps", parts).id() + "/survey");
        assertThat(survey.get("tenYearRevenue").asDouble()).isEqualTo(1_550_000);
        assertThat(survey.get("budgets").get(0)).hasToString("{\"companies\":2,\"lira\":1550000}");
        assertThat(survey.get("links"))
                .map(link -> List.of(
                        Math.round(link.get("passengers").asDouble()),
                        link.get("minimumBid").asLong(),
                        Math.round(link.get("likelyWorth").asDouble())))
                .containsExactly(List.of(1100L, 50_000L, 550_000L), List.of(1000L, 0L, 1_000_000L));
        assertThat(survey.get("busiestJourneys"))
                .map(journey -> journey.get("travellers").asInt() + " at " + journey.get("fare"))
                .containsExactly("5000 at null", "1000 at 150.0", "100 at 50.0");
    }

    @Test
    void theDownloadUploadsAsTheSameMap() {
        String id = client.upload("/api/maps", parts).id();
        Answer zip = client.get("/api/maps/" + id + "/files.zip").expect(200);
        assertThat(zip.header("Content-Disposition")).isEqualTo("attachment; filename=\"Two-a-half-map.zip\"");
        String again = client.upload("/api/maps", Map.of("name", parts.get("name"), "zip", zip.bytes()))
                .id();
        assertThat(store.load(again)).isEqualTo(store.load(id));
    }

    @Test
    void aThumbnailDrawsEveryLinkAndNoName() {
        Answer svg = client.get("/api/maps/" + client.upload("/api/maps", parts).id() + "/thumbnail.svg");
        assertThat(svg.header("Content-Type")).startsWith("image/svg+xml");
        assertThat(svg.text())
                .containsPattern("d=\"(M\\d+ \\d+L\\d+ \\d+){2}\"")
                .doesNotContain("<b>");
    }

    @Test
    void theGeneratorStoresTheMapThatTheCommandWrites() {
        String id = client.post("/api/maps/generate", Map.of("style", "hub", "towns", 12, "parallel", 0.5, "seed", 9))
                .id();
        RailMap expected = MapGenerator.generate(MapGenerator.Style.HUB, 12, 0.5, 9);
        assertThat(MapReader.readZip(
                                "hub-12-9",
                                client.get("/api/maps/" + id + "/files.zip").bytes())
                        .map())
                .isEqualTo(expected)
                .isEqualTo(store.load(id));
        assertThat(client.post("/api/maps/generate", Map.of("style", "maze")).problem(400))
                .contains("grid, hub");
        assertThat(client.post("/api/maps/generate", Map.of("towns", 2001)).problem(400))
                .contains("2,000");
    }

    @Test
    void aDeletedMapIsGoneButItsGamesKeepIt() {
        String unused = client.upload("/api/maps", parts).id();
        String played = client.upload("/api/maps", parts).id();
        String game = client.playGame(played, 1, "frugal", "frugal");
        for (String id : List.of(unused, played)) {
            client.send("DELETE", "/api/maps/" + id).expect(204);
            client.get("/api/maps/" + id + "/survey").problem(404);
            client.get("/maps/" + id).expect(404);
        }
        assertThatThrownBy(() -> store.packedJson(unused)).isInstanceOf(Refusal.class);
        assertThat(client.get("/api/games/" + game + "/record").expect(200).text())
                .contains("<b>Bé");
    }

    @Test
    void aStrangerCannotDeleteAMapAndNobodyASample() {
        String id = client.upload("/api/maps", parts).id();
        assertThatThrownBy(() -> store.delete(id, new Caller(Caller.Role.TEAM, "t", "A team")))
                .hasMessageContaining("Only its team or the instructor");
        assertThat(client.send("DELETE", "/api/maps/example").problem(409)).contains("sample");
        client.get("/api/maps/" + id).expect(200);
    }

    private long total() {
        return client.json("/api/maps").get("total").asLong();
    }
}
