package rectangularia.bots;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;

/**
 * A revenue model that is quick enough to search with. On a map of ordinary size it is the game's own. On a larger
 * one it has the same links, but everyone travels between a few hubs, so that its cost stays about the same.
 */
final class QuickModel {
    /** Pricing takes a search of all the links from each town with travellers. This bounds the product. */
    private static final int MOST_TOWNS_TIMES_LINKS = 80_000;

    private final RevenueModel model;
    private final int years;
    private final boolean coarse;
    /** Annual revenue before any sale, by the game's model and by this one. */
    private final Revenue trueAtStart;

    private final Revenue seenAtStart;

    /** This is slow, so make it while getting ready, when the time limit is longer. */
    QuickModel(GameView game) {
        RailMap map = game.map();
        int hubs = MOST_TOWNS_TIMES_LINKS / map.links().size();
        years = game.rules().years();
        coarse = hubs < map.towns().size();
        model = coarse ? new RevenueModel(gather(map, hubs), game.rules().switchPenalty()) : game.revenueModel();
        trueAtStart = game.revenue();
        seenAtStart = coarse ? model.price(game.ownership()) : trueAtStart;
    }

    RevenueModel model() {
        return model;
    }

    /** What a year's revenue from the lot, by this model, comes to over the whole game. */
    double worth(Lot lot, double annual) {
        if (!coarse) {
            return years * annual;
        }
        // Hubs crowd some links and miss others. So take the true fares, and let the model say how they change.
        double truth = of(lot, trueAtStart);
        return truth == 0 ? 0 : years * truth * (annual + truth) / (of(lot, seenAtStart) + truth);
    }

    static double of(Lot lot, Revenue revenue) {
        return revenue.ofLink(lot.first()) + (lot.isPair() ? revenue.ofLink(lot.last()) : 0);
    }

    /** Moves each town's travellers to the nearest of the busiest towns. */
    private static RailMap gather(RailMap map, int count) {
        List<Town> towns = map.towns();
        double[] travellers =
                IntStream.range(0, towns.size()).mapToDouble(map.transit()::at).toArray();
        List<Integer> hubs = IntStream.range(0, towns.size())
                .boxed()
                .sorted(Comparator.comparingDouble(town -> -travellers[town]))
                .limit(count)
                .toList();
        int[] hubOf = new int[towns.size()];
        for (int town = 0; town < hubOf.length; town++) {
            for (int hub = 1; hub < count; hub++) {
                if (map.railKm(town, hubs.get(hub)) < map.railKm(town, hubs.get(hubOf[town]))) {
                    hubOf[town] = hub;
                }
            }
        }
        double[][] between = new double[count][count];
        map.transit().forEach((a, b, people) -> between[hubOf[a]][hubOf[b]] += people);
        Transit.Draft transit = Transit.builder();
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                transit.set(hubs.get(a), hubs.get(b), between[a][b] + between[b][a]);
            }
        }
        return new RailMap(map.name(), towns, map.links(), transit.build());
    }
}
