package rectangularia.network.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;
import rectangularia.support.Seeds;

/**
 * Makes connected maps from a seed. It uses only {@link Random} and {@link StrictMath}, whose results are specified to
 * the bit, so the same arguments give the same map on every JDK.
 */
public final class MapGenerator {
    public static final Style DEFAULT_STYLE = Style.CLUSTERS;
    public static final int DEFAULT_TOWNS = 40;
    public static final double DEFAULT_PARALLEL_SHARE = 0.1;

    private static final int MIN_TOWNS = 4;

    public enum Style {
        GRID,
        HUB,
        RING,
        CLUSTERS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private MapGenerator() {}

    /** @param parallelShare the share of linked pairs of towns, busiest first, that get a second link */
    public static RailMap generate(Style style, int towns, double parallelShare, long seed) {
        if (towns < MIN_TOWNS || towns > MapLimits.MAX_TOWNS) {
            throw new BadInputException(
                    "The number of towns must be from " + MIN_TOWNS + " to " + Money.exact(MapLimits.MAX_TOWNS) + ".");
        }
        if (!(parallelShare >= 0 && parallelShare <= 1)) {
            throw new BadInputException("The share of parallel links must be from 0 (none) to 1 (all).");
        }
        Random random = new Random(Seeds.derive(seed, "map"));
        Sketch sketch = switch (style) {
            case GRID -> RegularSketches.grid(towns);
            case HUB -> RegularSketches.hub(towns, random);
            case RING -> RegularSketches.ring(towns, random);
            case CLUSTERS -> ClusterSketch.draw(towns, random);
        };
        List<Town> named = sketch.towns(InventedNames.pick(towns, random));
        Transit transit = Gravity.travellers(named, sketch.populations(random), Gravity.TRAVELLERS_A_YEAR);
        return new RailMap(
                style + "-" + towns + "-" + seed,
                named,
                withParallels(sketch.links(), transit, parallelShare),
                transit);
    }

    private static List<Link> withParallels(List<Link> links, Transit transit, double share) {
        Comparator<Integer> busiestFirst = Comparator.comparingDouble(
                link -> -transit.between(links.get(link).a(), links.get(link).b()));
        Set<Integer> doubled = new HashSet<>(IntStream.range(0, links.size())
                .boxed()
                .sorted(busiestFirst)
                .limit(Math.round(share * links.size()))
                .toList());
        List<Link> all = new ArrayList<>();
        for (int link = 0; link < links.size(); link++) {
            all.add(links.get(link));
            if (doubled.contains(link)) {
                all.add(links.get(link));
            }
        }
        return all;
    }
}
