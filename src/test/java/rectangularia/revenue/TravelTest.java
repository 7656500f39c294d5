package rectangularia.revenue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.network.RailMap;
import rectangularia.network.files.MapReader;
import rectangularia.testing.TestMaps;

class TravelTest {
    @Test
    void inTheRulesExampleOneJourneyGoesTheLongWayAndTheOtherChanges() {
        RailMap map = TestMaps.of(
                "A,0,0\nB,100,0\nC,200,0\nD,0,50\nE,200,50\nF,300,0",
                "A,B\nB,C\nC,F\nA,D\nD,E\nC,E",
                "A,C,1\nA,F,3\nA,B,6");

        Travel travel = Travel.under(Ownership.of(0, 1, 1, 2, 2, 2), new RevenueModel(map, 200));

        assertThat(travel.detouring()).isCloseTo(0.1, within(1e-12));
        assertThat(travel.changing()).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void aChangeCountsEvenWhereItIsFreeOrCannotBeAvoidedAndTiedRoutesShareTheirTravellers() {
        RailMap line = TestMaps.of("A,0,0\nB,100,0\nC,200,0", "A,B\nB,C", "A,C,1");
        RailMap doubled = TestMaps.of("A,0,0\nB,100,0\nC,200,0", "A,B\nB,C\nB,C", "A,C,1");

        assertThat(Travel.under(Ownership.of(0, -1), new RevenueModel(line, 200))
                        .changing())
                .isOne();
        assertThat(Travel.under(Ownership.of(0, 0, 1), new RevenueModel(doubled, 0))
                        .changing())
                .isEqualTo(0.5);
        assertThat(Travel.under(Ownership.of(0, 0, 1), new RevenueModel(doubled, 200))
                        .changing())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"hub,200", "bottleneck,200", "rectangularia,200", "grid,0", "hub,0"})
    void countingChangesLeavesTheRevenueAsItIs(String sample, double penalty) {
        RevenueModel model = new RevenueModel(MapReader.open(sample).map(), penalty);
        Ownership ownership = Ownership.of(
                new Random(1).ints(model.map().links().size(), -1, 4).toArray());

        Revenue counted = Travel.under(ownership, model).revenue();

        Revenue priced = model.price(ownership);
        for (int link = 0; link < ownership.links(); link++) {
            assertThat(counted.ofLink(link))
                    .isCloseTo(priced.ofLink(link), within(1e-9 * model.map().annualFares()));
        }
    }
}
