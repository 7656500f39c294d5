package rectangularia.auction;

import java.util.List;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.RailMap;

/** Minimum bids and budgets, in whole lira. */
public final class Prices {
    /** A value this close to a whole lira is that lira. */
    private static final double WHOLE = 1e-6;

    private Prices() {}

    public static List<Long> minimumBids(RailMap map, Rules rules) {
        return IntStream.range(0, map.links().size())
                .mapToObj(link -> minimumBid(map, rules, link))
                .toList();
    }

    private static long minimumBid(RailMap map, Rules rules, int link) {
        Link ends = map.links().get(link);
        double travellers = map.transit().between(ends.a(), ends.b());
        return roundUp(
                rules.years() * travellers * map.km(link) / map.parallels(link).size());
    }

    public static long budget(RailMap map, Rules rules, int companies) {
        return switch (rules.budget()) {
            case NETWORK -> (long) Math.floor(2 * rules.years() * map.annualFares() / companies + WHOLE);
            case DIRECT ->
                2 * minimumBids(map, rules).stream().mapToLong(Long::longValue).sum() / companies;
        };
    }

    public static long roundUp(double lira) {
        return (long) Math.ceil(lira - WHOLE);
    }
}
