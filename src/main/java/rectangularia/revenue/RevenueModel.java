package rectangularia.revenue;

import rectangularia.network.RailMap;
import rectangularia.support.BadInputException;

/** Prices any ownership of one map, exactly. Safe to share between threads. */
public final class RevenueModel {
    /** Routes whose costs are this close are tied. */
    static final double TIE_KM = 1e-9;

    private final RailMap map;
    private final double switchPenalty;

    /** @param switchPenalty the km that a change of company adds to a route's cost */
    public RevenueModel(RailMap map, double switchPenalty) {
        checkSwitchPenalty(switchPenalty);
        this.map = map;
        this.switchPenalty = switchPenalty;
    }

    /** A change must be free, or cost far more than a tie. */
    public static void checkSwitchPenalty(double km) {
        if (km != 0 && !(km >= 0.001 && km <= 10_000)) {
            throw new BadInputException("The switch penalty must be 0, or from 0.001 to 10,000 km.");
        }
    }

    public RailMap map() {
        return map;
    }

    public double switchPenalty() {
        return switchPenalty;
    }

    public Revenue price(Ownership ownership) {
        int links = map.links().size();
        if (ownership.links() != links) {
            throw new IllegalArgumentException(ownership.links() + " owners were given for " + links + " links");
        }
        double[] revenue = new double[links];
        double[] passengers = new double[links];
        RouteSearch search = new RouteSearch(map, new Platforms(map, ownership, switchPenalty), switchPenalty);
        for (int source = 1; source < map.towns().size(); source++) {
            search.addJourneysFrom(source, revenue, passengers);
        }
        for (int link = 0; link < links; link++) {
            revenue[link] *= map.km(link);
        }
        return new Revenue(ownership, revenue, passengers);
    }
}
