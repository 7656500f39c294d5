package rectangularia.revenue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.auction.Prices;
import rectangularia.auction.Rules;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;
import rectangularia.network.files.MapReader;
import rectangularia.network.generator.MapGenerator;
import rectangularia.testing.TestMaps;

class RevenueModelTest {
    private static final Ownership EXAMPLE_OWNERS = Ownership.of(0, 1, 1, 2, 2, 2);

    static List<Path> cases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/cases"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aWorkedCaseHasItsKnownRevenue(Path folder) throws IOException {
        List<String> owners = Files.readAllLines(folder.resolve("owners"));
        JsonNode expected =
                new ObjectMapper().readTree(folder.resolve("expected.json").toFile());

        Revenue revenue = new RevenueModel(MapReader.open(folder.toString()).map(), 200)
                .price(Ownership.of(owners.stream().mapToInt(owners::indexOf).toArray()));

        for (String owner : owners) {
            assertThat(revenue.ofCompany(owners.indexOf(owner)))
                    .as(owner)
                    .isCloseTo(expected.required(owner).asDouble(), within(1e-4));
        }
    }

    @Test
    void travellersGoRoundToAvoidAChangeAndPayTheShortestFare() {
        Revenue revenue = new RevenueModel(TestMaps.example(), 200).price(EXAMPLE_OWNERS);

        assertThat(revenue.ofCompany(0)).isCloseTo(100, within(1e-9));
        assertThat(revenue.ofCompany(1)).isCloseTo(200, within(1e-9));
        assertThat(revenue.ofCompany(2)).isCloseTo(200_000, within(1e-9));
        assertThat(revenue.passengers(4)).isEqualTo(1000);
    }

    @Test
    void withFreeChangesEveryoneTakesTheShortestPath() {
        Revenue revenue = new RevenueModel(TestMaps.example(), 0).price(EXAMPLE_OWNERS);

        assertThat(revenue.ofCompany(0)).isCloseTo(100_100, within(1e-9));
        assertThat(revenue.ofCompany(1)).isCloseTo(100_200, within(1e-9));
        assertThat(revenue.ofCompany(2)).isZero();
    }

    /** Two lines tie from end to end. One has 4^600 = 2^1200 routes, and the other three times as many. */
    @Test
    void moreTiedRoutesThanADoubleHoldsStillTakeEqualShares() {
        int hops = 600;
        List<Town> towns = new ArrayList<>(List.of(new Town("West", 0, 0), new Town("East", hops, 0)));
        List<Link> links = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        for (int line = 0; line < 2; line++) {
            int last = 0;
            for (int hop = 1; hop <= hops; hop++) {
                int next = hop == hops ? 1 : towns.size();
                if (hop < hops) {
                    towns.add(new Town(line + "/" + hop, hop, 0));
                }
                int tracks = line == 1 && hop == 1 ? 12 : 4;
                links.addAll(Collections.nCopies(tracks, new Link(last, next)));
                owners.addAll(Collections.nCopies(tracks, line));
                last = next;
            }
        }
        RailMap map = new RailMap(
                "two lines", towns, links, Transit.builder().set(0, 1, 1000).build());

        Revenue revenue = new RevenueModel(map, 200)
                .price(Ownership.of(owners.stream().mapToInt(Integer::intValue).toArray()));

        assertThat(revenue.ofCompany(0)).isCloseTo(150_000, within(1e-6));
        assertThat(revenue.ofCompany(1)).isCloseTo(450_000, within(1e-6));
        assertThat(revenue.passengers(0)).isCloseTo(62.5, within(1e-9));
    }

    @Test
    void countsOfDifferentMagnitudesAddInProportion() {
        RouteCounts counts = new RouteCounts(3);
        for (int slot = 0; slot < 2; slot++) {
            counts.set(slot, 1);
            for (int doubling = 0; doubling < 256 + slot; doubling++) {
                counts.add(slot, counts, slot);
            }
        }
        counts.copy(2, counts, 1);

        assertThat(counts.add(2, counts, 0)).isEqualTo(1.0 / 3);
        assertThat(counts.add(0, counts, 1)).isEqualTo(2.0 / 3);
    }

    /** The minimum counts on all local travellers. A town within a tie of the line, not only on it, draws half. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0001})
    void aLinkPastATownInOrAlmostInLineCanEarnHalfItsMinimum(double offLine) {
        RailMap map = TestMaps.of("A,0,0 B,100," + offLine + " C,200,0", "A,C A,B B,C", "A,C,1000");

        Revenue revenue = new RevenueModel(map, 200).price(Ownership.of(0, 1, 1));

        assertThat(Prices.minimumBids(map, Rules.DEFAULT).get(0)).isEqualTo(2_000_000);
        assertThat(10 * revenue.ofLink(0)).isCloseTo(1_000_000, within(1e-3));
    }

    /** The hub's frontier is as long as it has spokes, far more than the properties' maps reach. */
    @Test
    void aLongFrontierStillGivesTheShortestPaths() {
        RailMap wheel = MapGenerator.generate(MapGenerator.Style.GRID, 200, 0, 1);
        List<Link> links = new ArrayList<>(wheel.links());
        new Random(1).ints(300, 1, 200).forEach(town -> links.add(new Link(0, town)));
        RailMap map = new RailMap("hub", wheel.towns(), links, wheel.transit());

        Revenue revenue = new RevenueModel(map, 200).price(Ownership.allUnsold(links.size()));

        double passengerKm = IntStream.range(0, links.size())
                .mapToDouble(link -> revenue.passengers(link) * map.km(link))
                .sum();
        assertThat(passengerKm).isCloseTo(map.annualFares(), withinPercentage(1e-9));
    }

    @Test
    void anOwnershipOfAnotherMapIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new RevenueModel(TestMaps.example(), 200).price(Ownership.of(0, 1)))
                .withMessage("2 owners were given for 6 links");
    }
}
