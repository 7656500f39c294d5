package rectangularia.revenue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import rectangularia.auction.Prices;
import rectangularia.auction.Rules;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;

class RevenuePropertiesTest {
    @Provide
    Arbitrary<Position> small() {
        return Arbitraries.randomValue(random -> Position.onLattice(random, 3));
    }

    @Provide
    Arbitrary<Position> larger() {
        return Arbitraries.randomValue(random -> Position.onLattice(random, 4 + random.nextInt(4)));
    }

    @Provide
    Arbitrary<Position> curved() {
        return Arbitraries.randomValue(Position::onCurve);
    }

    @Property(seed = "1", tries = 500)
    @StatisticsReport(onFailureOnly = true)
    void revenueIsThatOfListingEveryRoute(@ForAll("small") Position position) {
        Revenue revenue = position.price();
        RouteListing listing = new RouteListing(position);

        for (int link = 0; link < listing.lira.length; link++) {
            assertThat(revenue.ofLink(link)).isCloseTo(listing.lira[link], within(1e-6));
            assertThat(revenue.passengers(link)).isCloseTo(listing.passengers[link], within(1e-8));
        }
        for (int owner = Ownership.STATE; owner < Position.COMPANIES; owner++) {
            assertThat(revenue.ofCompany(owner)).isCloseTo(listing.ofCompany(owner), within(1e-6));
        }
        Statistics.label("tied routes of different lengths")
                .collect(listing.hasUnevenTie)
                .coverage(cases -> cases.check(true).count(count -> count >= 40));
    }

    @Property(seed = "2", tries = 300)
    void revenueSumsToTheFares(@ForAll("larger") Position position) {
        double total = IntStream.range(Ownership.STATE, Position.COMPANIES)
                .mapToDouble(position.price()::ofCompany)
                .sum();

        assertThat(total).isCloseTo(position.map().annualFares(), within(1e-4));
    }

    @Property(seed = "3", tries = 300)
    void withNoThreeTownsInALineALinkEarnsItsMinimumButForRounding(@ForAll("curved") Position position) {
        Revenue revenue = position.price();
        List<Long> minimums = Prices.minimumBids(position.map(), Rules.DEFAULT);

        for (int link = 0; link < minimums.size(); link++) {
            assertThat(Rules.DEFAULT.years() * revenue.ofLink(link)).isGreaterThan(minimums.get(link) - 1.0);
        }
    }

    @Property(seed = "4", tries = 200)
    void renumberingTownsChangesNothing(@ForAll("larger") Position position, @ForAll Random random) {
        RailMap map = position.map();
        List<Town> towns = new ArrayList<>(map.towns());
        Collections.shuffle(towns, random);
        int[] number = map.towns().stream().mapToInt(towns::indexOf).toArray();
        List<Link> links = map.links().stream()
                .map(link -> new Link(number[link.a()], number[link.b()]))
                .toList();
        Transit.Draft transit = Transit.builder();
        map.transit().forEach((a, b, travellers) -> transit.set(number[a], number[b], travellers));
        RailMap renumbered = new RailMap("renumbered", towns, links, transit.build());

        position.assertSame(
                new Position(renumbered, position.ownership(), position.penalty()).price(), position.price());
    }

    @Property(seed = "5", tries = 200)
    void renumberingCompaniesChangesNothing(@ForAll("larger") Position position, @ForAll Random random) {
        int[] number = random.ints(Ownership.STATE, 16)
                .distinct()
                .limit(Position.COMPANIES + 1)
                .toArray();
        int[] owners = Arrays.stream(position.ownership().toArray())
                .map(owner -> number[owner + 1])
                .toArray();

        Revenue before = position.price();
        Revenue after = position.model().price(Ownership.of(owners));

        for (int owner = Ownership.STATE; owner < Position.COMPANIES; owner++) {
            assertThat(after.ofCompany(number[owner + 1])).isCloseTo(before.ofCompany(owner), within(1e-5));
        }
    }

    @Property(seed = "6", tries = 50)
    void theNumberOfThreadsChangesNotOneBit(@ForAll("larger") Position position) {
        Revenue alone = position.price();
        for (int threads : new int[] {2, 3, 100}) {
            Revenue shared = position.model().price(position.ownership(), threads);
            for (int link = 0; link < position.ownership().links(); link++) {
                assertThat(shared.ofLink(link)).isEqualTo(alone.ofLink(link));
                assertThat(shared.passengers(link)).isEqualTo(alone.passengers(link));
            }
        }
    }

    @Property(seed = "7", tries = 300)
    void aScenarioPricesEveryChangeAsFromScratch(@ForAll("larger") Position position, @ForAll Random random) {
        RevenueModel model = position.model();
        Ownership ownership = position.ownership();
        Scenario scenario = model.scenario(ownership);

        for (int change = 0; change < 12; change++) {
            int owner = random.nextInt(Position.COMPANIES + 1) - 1;
            int[] links =
                    random.ints(1 + random.nextInt(3), 0, ownership.links()).toArray();
            if (random.nextBoolean()) {
                position.assertSame(scenario.ifOwned(owner, links), model.price(ownership.with(owner, links)));
            } else {
                scenario.transfer(owner, links);
                ownership = ownership.with(owner, links);
            }
            assertThat(scenario.ownership()).isEqualTo(ownership);
            position.assertSame(scenario.revenue(), model.price(ownership));
        }
    }
}
