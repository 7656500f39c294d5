package rectangularia.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import rectangularia.auction.Lot;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.RevenueModel;
import rectangularia.testing.TestMaps;

class AppraiserTest {
    /** From A to C by B is 200 km, and by D 283. A change of company at B sends everyone by D. */
    private static final RailMap DETOUR = TestMaps.of("A,0,0 B,100,0 C,200,0 D,100,100", "A,B B,C A,D D,C", "A,C,1000");

    private static final RailMap TWINS = TestMaps.of("A,0,0 B,100,0", "A,B A,B A,B", "A,B,1000");
    private static final double HALF_THE_FARES = 10 * 1000 * 100;

    private final Appraiser appraiser = new Appraiser();

    @Test
    void theLastLotIsPricedExactlyAndIsWorthMostToItsNeighbour() {
        Ownership sold = Ownership.of(0, -1, 2, 2);

        Estimate neighbour = estimate(DETOUR, sold, 0, 1);

        assertThat(neighbour.low()).isCloseTo(HALF_THE_FARES, within(1e-3)).isEqualTo(neighbour.high());
        assertThat(estimate(DETOUR, sold, 1, 1).high()).isCloseTo(0, within(1e-3));
    }

    @Test
    void aLotWhoseNeighbourIsUnsoldMayEarnAllOrNothing() {
        Estimate open = estimate(DETOUR, Ownership.allUnsold(4), 0, 1);

        assertThat(open.low()).isCloseTo(0, within(1e-3));
        assertThat(open.high()).isGreaterThan(HALF_THE_FARES);
    }

    @Test
    void aSaleChangesTheRangeAndNothingElseDoes() {
        Estimate open = estimate(DETOUR, Ownership.allUnsold(4), 0, 1);

        assertThat(estimate(DETOUR, Ownership.allUnsold(4), 0, 1)).isSameAs(open);
        assertThat(estimate(DETOUR, Ownership.of(1, -1, 2, 2), 0, 1).high()).isCloseTo(0, within(1e-3));
    }

    @Test
    void noCompanyIsDealtTwoParallelLinks() {
        for (int seed = 0; seed < 20; seed++) {
            assertThat(RandomEndings.ending(TWINS, Ownership.allUnsold(3), 2, new Random(seed))
                            .toArray())
                    .containsExactlyInAnyOrder(0, 1, Ownership.STATE);
        }
    }

    private Estimate estimate(RailMap map, Ownership sold, int company, int link) {
        Appraiser.Position position = new Appraiser.Position(new RevenueModel(map, 200), sold, 3, 10);
        return appraiser.estimate(position, company, Lot.of(link)).orElseThrow();
    }
}
