package rectangularia.people;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rectangularia.auction.Event;
import rectangularia.auction.GameState;
import rectangularia.auction.Lot;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.testing.TestMaps;

class BiddingViewTest {
    /** Seven links of one length. */
    private static final RailMap MAP = TestMaps.of(
            "A,0,0 B,10,0 C,20,0 D,30,0 E,40,0 F,50,0 G,60,0 H,70,0", "A,B B,C C,D D,E E,F F,G G,H", "A,H,1000");

    private static final long INCREMENT = Rules.DEFAULT.increment();

    @Test
    void theFiveBestBidsAreShownWithTheLeaderFirst() {
        assertThat(linksOfBestBids(0, 1, 2, 3, 4, 2 * INCREMENT, 5)).containsExactly(5, 6, 4, 3, 2);
    }

    @Test
    void aLowerBidIsKeptIfItsIncrementSetsThePriceToLead() {
        assertThat(linksOfBestBids(0, 1, 2, 3, 4, 5, INCREMENT)).containsExactly(6, 5, 4, 3, 2, 1);
    }

    private static List<Integer> linksOfBestBids(long... amounts) {
        GameState state = new GameState(Event.Start.of(MAP, Rules.DEFAULT, 1, List.of("bot", "bot")));
        state.apply(new Event.Auction(1, List.of(0, 1)));
        for (int link = 0; link < amounts.length; link++) {
            state.apply(new Event.Bid(link % 2, Lot.of(link), amounts[link], null));
        }
        return BiddingView.bestBids(state.viewFor(0, 0)).stream()
                .map(bid -> bid.lot().first())
                .toList();
    }
}
