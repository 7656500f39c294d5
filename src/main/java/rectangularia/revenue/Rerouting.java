package rectangularia.revenue;

import java.math.BigDecimal;
import java.math.MathContext;
import rectangularia.network.RailMap;

/**
 * How an ownership moves travellers off the routes that they take while one owner has every link.
 *
 * @param changed the share who take another route
 * @param longer the share who also travel further, to save a change of company
 */
public record Rerouting(double changed, double longer) {
    /** Above what rounding adds to the length of a route. */
    private static final double SAME_KM = 1e-6;

    /**
     * Estimates the shares from a systematic sample: so many evenly spaced travellers, of all whom rail can carry.
     *
     * @param offset where in the first interval to begin, from 0 up to 1
     */
    public static Rerouting sample(RevenueModel model, Ownership ownership, int travellers, double offset) {
        RailMap map = model.map();
        double total = 0;
        for (int a = 0; a < map.towns().size(); a++) {
            for (int b = 0; b < a; b++) {
                total += served(map, a, b);
            }
        }
        double changed = 0;
        double longer = 0;
        double place = offset;
        for (int a = 0; a < map.towns().size() && total > 0; a++) {
            for (int b = 0; b < a; b++) {
                double next = place + travellers * served(map, a, b) / total;
                double picked = Math.floor(next) - Math.floor(place);
                place = next;
                if (picked > 0) {
                    Rerouting pair = between(a, b, model, ownership);
                    changed += picked * pair.changed;
                    longer += picked * pair.longer;
                }
            }
        }
        return new Rerouting(changed / travellers, longer / travellers);
    }

    private static double served(RailMap map, int a, int b) {
        return Double.isFinite(map.railKm(a, b)) ? map.transit().between(a, b) : 0;
    }

    private static Rerouting between(int a, int b, RevenueModel model, Ownership ownership) {
        RailMap map = model.map();
        JourneySearch taken = new JourneySearch(map, ownership, model.switchPenalty(), a, b);
        if (taken.links().stream().mapToDouble(map::km).sum() > map.railKm(a, b) + SAME_KM) {
            return new Rerouting(1, 1);
        }
        // Under one owner, travellers spread evenly over the shortest routes. They leave those that are not cheapest
        // here.
        BigDecimal shortest = new BigDecimal(new JourneySearch(map, ownership, 0, a, b).routes());
        double kept = new BigDecimal(taken.routes())
                .divide(shortest, MathContext.DECIMAL64)
                .doubleValue();
        return new Rerouting(Math.max(0, 1 - kept), 0);
    }
}
