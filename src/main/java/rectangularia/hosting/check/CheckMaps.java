package rectangularia.hosting.check;

import java.util.ArrayList;
import java.util.List;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;

/** The maps on which a bot is checked. They are tiny, and each has something that trips up a careless bot. */
final class CheckMaps {
    private static final int COLUMNS = 3;

    static final List<RailMap> ALL = List.of(
            grid("a plain map", 6, 0, 1, 1, 2, 0, 3, 3, 4, 4, 1, 5, 2),
            grid("a map with parallel links", 5, 0, 1, 1, 0, 1, 2, 1, 4, 4, 1, 4, 1, 3, 4),
            grid("a map in separate parts", 8, 0, 1, 1, 3, 3, 0, 2, 5, 5, 4, 7, 5));

    private CheckMaps() {}

    /** @param ends the two towns of each link */
    private static RailMap grid(String name, int size, int... ends) {
        List<Town> towns = new ArrayList<>();
        Transit.Draft transit = Transit.builder();
        for (int town = 0; town < size; town++) {
            int row = town / COLUMNS;
            towns.add(new Town(Character.toString('A' + town), 100 + 150 * (town % COLUMNS), 100 + 120 * row));
            for (int other = 0; other < town; other++) {
                // Some pairs have no travellers, so that some minimum bids are 0.
                transit.set(town, other, 10 * ((town + 2 * other) % 5));
            }
        }
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < ends.length; i += 2) {
            links.add(new Link(ends[i], ends[i + 1]));
        }
        return new RailMap(name, towns, links, transit.build());
    }
}
