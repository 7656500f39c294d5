package rectangularia.revenue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import rectangularia.network.RailMap;
import rectangularia.testing.TestMaps;

class JourneyTest {
    private static final Ownership X_Y_Z = Ownership.of(0, 1, 1, 2, 2, 2);

    @Test
    void theShortestPathSetsTheFareAndTheCheapestRouteEarnsIt() {
        Journey journey = between(0, 2, TestMaps.example(), X_Y_Z);
        assertThat(journey.fare()).isEqualTo(200);
        assertThat(journey.shortestPath()).containsExactly(0, 1);
        assertThat(journey.cost()).isEqualTo(300);
        assertThat(journey.example()).containsExactly(new Journey.Leg(2, 0, 2, 300));
        assertThat(journey.changes()).isEmpty();
    }

    @Test
    void aChangeOfCompanyIsShownWithItsCost() {
        Journey journey = between(0, 5, TestMaps.example(), X_Y_Z);
        assertThat(journey.cost()).isEqualTo(500);
        assertThat(journey.example()).containsExactly(new Journey.Leg(0, 0, 1, 100), new Journey.Leg(1, 1, 5, 200));
        assertThat(journey.changes()).containsExactly(1);
        assertThat(journey.links())
                .extracting(Journey.LinkShare::owner, Journey.LinkShare::lira)
                .containsExactly(tuple(0, 100.0), tuple(1, 100.0), tuple(1, 100.0));
    }

    @Test
    void tiedRoutesMayDifferInTheirChanges() {
        RailMap map = TestMaps.of("A,0,0 B,100,0 C,200,0 D,0,100 E,200,100", "A,B B,C A,D D,E E,C", "A,C,1");
        Journey journey = between(0, 2, map, Ownership.of(0, 1, 2, 2, 2));
        assertThat(journey.routes()).isEqualTo(2);
        assertThat(journey.links())
                .extracting(Journey.LinkShare::share)
                .hasSize(5)
                .containsOnly(0.5);
    }

    @Test
    void tiedRoutesAreCountedExactly() {
        Journey journey = between(0, 100, TestMaps.doubledLine(100), Ownership.allUnsold(200));
        assertThat(journey.routes()).isEqualTo(BigInteger.TWO.pow(100));
    }

    @Test
    void townsWithNoRailBetweenThemHaveNoJourney() {
        RailMap map = TestMaps.of("A,0,0 B,1,0 C,5,5", "A,B", "A,C,9");
        assertThat(Journey.between(0, 2, new RevenueModel(map, 200), Ownership.allUnsold(1)))
                .isEmpty();
    }

    private static Journey between(int from, int to, RailMap map, Ownership ownership) {
        return Journey.between(from, to, new RevenueModel(map, 200), ownership).orElseThrow();
    }
}
