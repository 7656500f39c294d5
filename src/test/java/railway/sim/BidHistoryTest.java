package railway.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import railway.sim.utils.Bid;
import rectangularia.testing.TestMaps;

class BidHistoryTest {
    private final BidHistory history = new BidHistory();

    /** Amounts 0 to 999 in turn, except that the 500th is the highest. */
    @BeforeEach
    void bidAThousandTimes() {
        Simulator.use(new Numbering(TestMaps.example()));
        for (int i = 0; i < 1000; i++) {
            history.add(bid(i == 500 ? 5000 : i));
        }
    }

    private static Bid bid(double amount) {
        Bid bid = new Bid();
        bid.id1 = 0;
        bid.amount = amount;
        return bid;
    }

    @Test
    void aCopyKeepsItsEditsAndNeitherSeesLaterBidsNorChangesOtherCopies() {
        List<Bid> mine = history.newestFirst();
        mine.get(0).amount = -1;
        history.add(bid(1000));
        mine.sort(Comparator.comparingDouble(bid -> bid.amount));
        mine.remove(1);
        mine.add(bid(7));
        mine.removeIf(bid -> bid.amount > 2 && bid.amount != 7);

        assertThat(mine).extracting(bid -> bid.amount).containsExactly(-1.0, 1.0, 2.0, 7.0, 7.0);
        assertThat(history.newestFirst())
                .hasSize(1001)
                .extracting(bid -> bid.amount)
                .startsWith(1000.0, 999.0)
                .endsWith(0.0);
    }

    @Test
    void theHighestBidOfACopyFollowsTheBotsEdits() {
        List<Bid> mine = history.newestFirst();
        assertThat(Simulator.getMaxBid(mine, List.of()).amount).isEqualTo(5000);
        mine.get(499).amount = 0;
        assertThat(Simulator.getMaxBid(mine, List.of()).amount).isEqualTo(999);

        mine = history.newestFirst();
        mine.get(990).amount = 6000;
        assertThat(Simulator.getMaxBid(mine, List.of()).amount).isEqualTo(6000);
    }

    @Test
    void aCopyCanBeClonedBySerialization() {
        Object clone = SerializationUtils.roundtrip((Serializable) history.newestFirst());
        assertThat((List<?>) clone).hasSize(1000);
    }
}
