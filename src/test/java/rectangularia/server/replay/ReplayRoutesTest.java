package rectangularia.server.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.network.RailMap;
import rectangularia.testing.Client;
import rectangularia.testing.TestMaps;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;

class ReplayRoutesTest {
    private final Client client = TestServer.shared().client();

    @Test
    void keyMomentsFindEachKindOfAward() {
        String game = client.importGame(TestRecords.example("X", "Y", "Z"));
        assertThat(client.json("/api/viewer/" + game + "/moments"))
                .extracting(moment ->
                        moment.get("kind").asText() + " in " + moment.get("auction") + " for " + moment.get("company")
                                + ": " + Math.round(moment.get("amount").asDouble()))
                .containsExactly(
                        "BARGAIN in 3 for 2: 1646667",
                        "OVERPAYMENT in 1 for 0: 299000",
                        "BIDDING_WAR in 1 for 0: 4",
                        "BLOW in 4 for 0: 1000000",
                        "LEAD_CHANGE in 4 for 2: 0");
    }

    /** The average link of the example earns 333,833 in ten years, and A-D, which is bought here, earns nothing. */
    @Test
    void aSumIsAKeyMomentOnlyIfItIsLargeForItsMapAndAWarTakesFourBids() {
        assertThat(kindsOfMoment(TestMaps.example(), 30_000)).isEmpty();
        assertThat(kindsOfMoment(TestMaps.example(), 40_000)).containsExactly("OVERPAYMENT");
        RailMap quieter = TestMaps.of("A,0,0 B,100,0 C,200,0 D,0,50", "A,B B,C C,D A,D", "A,C,100");
        assertThat(kindsOfMoment(quieter, 30_000)).containsExactly("OVERPAYMENT");
    }

    /** Of a game whose only sale is link 3, after three bids. The buyer's loss puts the other company in the lead. */
    private List<String> kindsOfMoment(RailMap map, long price) {
        String game = client.importGame(TestRecords.scripted(
                map,
                List.of("X", "Y"),
                TestRecords.step(1, 0, 1, "", 3),
                TestRecords.step(1, 1, 15_000, "", 3),
                TestRecords.step(1, 0, price, "", 3)));
        assertThat(client.json("/api/viewer/" + game + "/outline")
                        .at("/summary/auctions/0/award/amount")
                        .asLong())
                .isEqualTo(price);
        return client.json("/api/viewer/" + game + "/moments").findValuesAsText("kind").stream()
                .filter(kind -> !kind.equals("LEAD_CHANGE"))
                .toList();
    }

    @Test
    void aGameWithNoSaleHasNoKeyMoment() {
        String game = client.importGame(TestRecords.scripted(TestMaps.example(), List.of("X", "Y")));
        assertThat(client.json("/api/viewer/" + game + "/moments")).isEmpty();
    }

    @Test
    void theLastRankingIsTheResultOfTheGame() {
        String viewer = "/api/viewer/" + client.importGame(TestRecords.example("X", "Y", "Z"));
        JsonNode outline = client.json(viewer + "/outline");
        JsonNode results = outline.at("/game/results");
        JsonNode last =
                outline.get("rankings").get(outline.at("/summary/auctions").size() - 1);
        assertThat(last.get("ranks")).containsExactlyElementsOf(results.findValues("rank"));
        assertThat(last.get("spent")).containsExactlyElementsOf(results.findValues("spent"));
        assertThat(client.json(viewer + "/revenue?at=" + outline.at("/game/events"))
                        .get("ranking"))
                .isEqualTo(results);
    }

    @Test
    void anUpdateRanksWithTheSpendingThatCameBeforeIt() {
        String viewer = "/api/viewer/" + client.playGame("hub", 2, "nibbler", "nibbler");
        JsonNode whole = client.json(viewer + "/outline");
        int count = whole.get("rankings").size();
        JsonNode update = client.json(viewer + "/outline?since=" + whole.at("/summary/auctions/" + count / 2 + "/to"));
        assertThat(update.get("rankings")).isNotEmpty().hasSizeLessThan(count);
        int skipped = count - update.get("rankings").size();
        assertThat(update.get("rankings"))
                .containsExactlyElementsOf(
                        whole.get("rankings").valueStream().skip(skipped).toList());
    }

    @Test
    void aWindowAnywhereInALongGameAgreesWithTheRecord() {
        String game = client.playGame("hub", 2, "nibbler", "nibbler");
        List<JsonNode> record = client.record(game);
        for (int at : new int[] {2, 2049, 2050, 2300, record.size() / 2, record.size()}) {
            JsonNode window = client.json("/api/viewer/" + game + "/window?at=" + at);
            int from = window.get("from").asInt();
            assertThat(from).isLessThanOrEqualTo(Math.max(1, at - 200));
            assertThat(from + window.get("events").size()).isGreaterThanOrEqualTo(at);
            assertThat(window.get("events"))
                    .containsExactlyElementsOf(
                            record.subList(from, from + window.get("events").size()));
            assertThat(window.at("/bidsSoFar/bids").asInt()).isEqualTo(bidsOfOpenAuction(record.subList(0, from)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /revenue?at=1&give=6:0    | "6:0" is not a link and a company of this game.
            /revenue?at=1&give=0:3    | "0:3" is not a link and a company of this game.
            /revenue?at=1&give=x      | "x" is not a link and a company of this game.
            /journey?at=1&from=0&to=0 | A journey joins two different towns of the map.
            /journey?at=1&from=0&to=6 | A journey joins two different towns of the map.
            /window?at=9999           | The game has events 1 to %d after its start.
            /bids?from=0&to=5         | The game has events 1 to %d after its start.
            """)
    void aQuestionThatDoesNotFitTheGameIsRefusedWithItsCause(String question, String cause) {
        String game = client.importGame(TestRecords.example("X", "Y", "Z"));
        int lastEvent = client.record(game).size() - 1;
        assertThat(client.get("/api/viewer/" + game + question).problem(400)).isEqualTo(cause.formatted(lastEvent));
    }

    private static int bidsOfOpenAuction(List<JsonNode> events) {
        List<String> types =
                events.stream().map(event -> event.get("type").asText()).toList();
        return Collections.frequency(types.subList(types.lastIndexOf("auction") + 1, types.size()), "bid");
    }
}
