package rectangularia.revenue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rectangularia.network.RailMap;
import rectangularia.network.Transit;

/**
 * One traveller's trip, laid out for a person to follow.
 *
 * @param fare in lira, which is the km of the shortest path
 * @param shortestPath the links of a path that sets the fare
 * @param cost of each cheapest route: its km, plus the penalty for each change
 * @param routes how many routes have that cost
 * @param example one of them, leg by leg
 * @param links every link that any of them uses
 * @param changes the towns where any of them changes company
 */
public record Journey(
        double fare,
        List<Integer> shortestPath,
        double cost,
        BigInteger routes,
        List<Leg> example,
        List<LinkShare> links,
        List<Integer> changes) {

    /** A stretch with one owner, between two towns. */
    public record Leg(int owner, int from, int to, double km) {}

    /**
     * @param share the fraction of the routes that use the link
     * @param lira the part of one traveller's fare that the link earns
     */
    public record LinkShare(int link, int owner, double share, double lira) {}

    /** Between two different towns. Empty if no rail joins them. */
    public static Optional<Journey> between(int from, int to, RevenueModel model, Ownership ownership) {
        RailMap map = model.map();
        if (Double.isInfinite(map.railKm(from, to))) {
            return Optional.empty();
        }
        // The split is the revenue model's own, on a map where this traveller is the only one.
        RailMap alone = new RailMap(
                map.name(),
                map.towns(),
                map.links(),
                Transit.builder().set(from, to, 1).build());
        Revenue split = new RevenueModel(alone, model.switchPenalty()).price(ownership);
        JourneySearch cheapest = new JourneySearch(map, ownership, model.switchPenalty(), from, to);
        List<LinkShare> links = IntStream.range(0, map.links().size())
                .filter(link -> split.passengers(link) > 0)
                .mapToObj(link ->
                        new LinkShare(link, ownership.ownerOf(link), split.passengers(link), split.ofLink(link)))
                .toList();
        return Optional.of(new Journey(
                map.railKm(from, to),
                new JourneySearch(map, ownership, 0, from, to).links(),
                cheapest.cost(),
                cheapest.routes(),
                cheapest.legs(),
                links,
                cheapest.changes()));
    }
}
