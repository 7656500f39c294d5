package rectangularia.auction;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rectangularia.network.RailMap;
import rectangularia.support.Json;
import rectangularia.testing.TestMaps;

/** A phone works out this price too. {@code frontend/test/seat/lots.test.js} holds it to the same cases. */
class PriceToLeadTest {
    private static final RailMap MAP =
            TestMaps.of("A,0,0 B,100,0 C,300,0 D,300,100 E,300,107", "A,B A,B B,C C,D D,E", "A,B,100 B,C,10");

    private final JsonNode file;

    PriceToLeadTest() throws IOException {
        file = Json.MAPPER.readTree(new File("src/test/resources/price-to-lead.json"));
    }

    @Test
    void theCasesAreAboutThisMapAndTheUsualIncrement() {
        Market market = new Market(start(Rules.DEFAULT));

        assertThat(file.get("increment").asLong()).isEqualTo(Rules.DEFAULT.increment());
        for (int link = 0; link < MAP.links().size(); link++) {
            JsonNode given = file.get("links").get(link);
            assertThat(given.get("km").asDouble()).isEqualTo(Lot.of(link).km(MAP));
            assertThat(given.get("minimum").asLong()).isEqualTo(market.minimumBid(Lot.of(link)));
        }
    }

    @Test
    void theAuctioneerAsksThePriceOfEachCase() {
        assertThat(file.get("cases")).isNotEmpty().allSatisfy(each -> {
            Event.Start start =
                    start(Rules.DEFAULT.withBriskAfter(each.get("briskAfter").asInt()));
            Market market = new Market(start);
            for (JsonNode bid : each.get("bids")) {
                market.book()
                        .add(new Event.Bid(
                                1, lot(bid.get("links")), bid.get("amount").asLong(), null));
            }

            assertThat(new Auctioneer(start, market).leastToLead(lot(each.get("lot"))))
                    .as(each.get("rule").asText())
                    .isEqualTo(each.get("price").asLong());
        });
    }

    private static Event.Start start(Rules rules) {
        return Event.Start.of(MAP, rules, 1, List.of("bot", "bot"));
    }

    private static Lot lot(JsonNode links) {
        return Lot.of(
                IntStream.range(0, links.size()).map(i -> links.get(i).asInt()).toArray());
    }
}
