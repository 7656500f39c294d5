package rectangularia.revenue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;

/** A map, its owners and a switch penalty, drawn at random for the properties. */
record Position(RailMap map, Ownership ownership, double penalty) {
    static final int COMPANIES = 3;

    private static final double[] PENALTIES = {0, 100, 200, 200, 200, 37.5};

    /**
     * Towns on a lattice of 100 km, so that ties of every kind are common. There are dead ends, parallel links,
     * towns with no link and networks in several parts.
     */
    static Position onLattice(Random random, int side) {
        List<Town> towns = new ArrayList<>();
        for (int cell = 0; cell < side * side; cell++) {
            int row = cell / side;
            towns.add(new Town("T" + cell, 100.0 * (cell % side), 100.0 * row));
        }
        Collections.shuffle(towns, random);
        return joining(towns, 100, random);
    }

    /** Towns on a parabola, of which no three lie in a line. */
    static Position onCurve(Random random) {
        List<Town> towns = random.ints(0, 28)
                .distinct()
                .limit(8)
                .mapToObj(i -> new Town("T" + i, 37.0 * i, (double) i * i))
                .toList();
        return joining(towns, 400, random);
    }

    private static Position joining(List<Town> towns, double nearKm, Random random) {
        List<Link> links = new ArrayList<>(List.of(new Link(0, 1)));
        Transit.Draft transit = Transit.builder();
        double density = 0.4 + 0.6 * random.nextDouble();
        for (int a = 0; a < towns.size(); a++) {
            for (int b = 0; b < a; b++) {
                double chance = towns.get(a).kmTo(towns.get(b)) <= nearKm ? density : 0.3 / towns.size();
                if (random.nextDouble() < chance) {
                    links.addAll(Collections.nCopies(random.nextInt(5) == 0 ? 2 : 1, new Link(a, b)));
                }
                transit.set(a, b, random.nextInt(4) == 0 ? 0 : random.nextInt(900));
            }
        }
        Collections.shuffle(links, random);
        int[] owners = random.ints(links.size(), Ownership.STATE, 1 + random.nextInt(COMPANIES))
                .toArray();
        return new Position(
                new RailMap("drawn", towns, links, transit.build()),
                Ownership.of(owners),
                PENALTIES[random.nextInt(PENALTIES.length)]);
    }

    RevenueModel model() {
        return new RevenueModel(map, penalty);
    }

    Revenue price() {
        return model().price(ownership);
    }

    void assertSame(Revenue actual, Revenue expected) {
        for (int link = 0; link < ownership.links(); link++) {
            assertThat(actual.ofLink(link)).isCloseTo(expected.ofLink(link), within(1e-5));
            assertThat(actual.passengers(link)).isCloseTo(expected.passengers(link), within(1e-7));
        }
        for (int owner = Ownership.STATE; owner < COMPANIES; owner++) {
            assertThat(actual.ofCompany(owner)).isCloseTo(expected.ofCompany(owner), within(1e-5));
        }
    }
}
