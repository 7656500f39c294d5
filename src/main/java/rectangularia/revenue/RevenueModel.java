package rectangularia.revenue;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.RailMap;
import rectangularia.support.BadInputException;

/** Prices any ownership of one map, exactly. Safe to share between threads. */
public final class RevenueModel {
    /** Routes whose costs are this close are tied. */
    static final double TIE_KM = 1e-9;

    /** Journeys are summed in this many batches, however many threads there are, so the sums never differ. */
    private static final int BATCHES = 8;

    private final Tracks tracks;
    private final double switchPenalty;

    /** @param switchPenalty the km that a change of company adds to a route's cost */
    public RevenueModel(RailMap map, double switchPenalty) {
        checkSwitchPenalty(switchPenalty);
        tracks = new Tracks(map);
        this.switchPenalty = switchPenalty;
    }

    /** The penalty must be 0 or far above {@link #TIE_KM}, or routes with and without a change could count as tied. */
    public static void checkSwitchPenalty(double km) {
        if (km != 0 && !(km >= 0.001 && km <= 10_000)) {
            throw new BadInputException("The switch penalty must be 0, or from 0.001 to 10,000 km.");
        }
    }

    /** The map that it prices. */
    public RailMap map() {
        return tracks.map;
    }

    /** The km that a change of company adds to a route's cost. */
    public double switchPenalty() {
        return switchPenalty;
    }

    /**
     * A year's revenue under the ownership, worked out on the calling thread alone.
     *
     * <pre>{@code
     * Revenue after = game.revenueModel().price(game.ownership().with(game.me(), 3, 7));
     * }</pre>
     */
    public Revenue price(Ownership ownership) {
        return price(ownership, 1);
    }

    /**
     * Prices on up to so many threads, of the common pool. The result is the same to the bit for any number of threads.
     */
    public Revenue price(Ownership ownership, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("Pricing takes at least one thread, not " + threads);
        }
        Platforms platforms = platforms(ownership);
        Loads[] batches = new Loads[BATCHES];
        int workers = Math.min(threads, BATCHES);
        IntStream numbers = IntStream.range(0, workers);
        (workers == 1 ? numbers : numbers.parallel()).forEach(worker -> {
            RouteSearch search = new RouteSearch(tracks, platforms);
            for (int batch = worker; batch < BATCHES; batch += workers) {
                batches[batch] = route(batch, search, null);
            }
        });
        for (int batch = 1; batch < BATCHES; batch++) {
            batches[0].add(batches[batch]);
        }
        return batches[0].toRevenue(map(), ownership);
    }

    /** Prices the ownership, and returns a {@link Scenario} that prices small changes to it quickly. */
    public Scenario scenario(Ownership ownership) {
        return new Scenario(tracks, ownership, platforms(ownership), platforms(ownership));
    }

    Travel travel(Ownership ownership) {
        RouteSearch search = new RouteSearch(tracks, new Platforms(tracks, ownership, switchPenalty, true));
        TravelCount count = new TravelCount();
        Loads loads = new Loads(tracks.links());
        for (int batch = 0; batch < BATCHES; batch++) {
            loads.add(route(batch, search, count));
        }
        return count.toTravel(loads.toRevenue(map(), ownership));
    }

    private Platforms platforms(Ownership ownership) {
        if (ownership.links() != tracks.links()) {
            throw new IllegalArgumentException(
                    ownership.links() + " owners were given for " + tracks.links() + " links");
        }
        return new Platforms(tracks, ownership, switchPenalty);
    }

    private Loads route(int batch, RouteSearch search, @Nullable TravelCount count) {
        Loads loads = new Loads(tracks.links());
        for (int from = batch; from < tracks.served.length; from += BATCHES) {
            search.startFrom(tracks.served[from]);
            for (int to = 0; to < from; to++) {
                search.include(tracks.served[to], 1);
            }
            search.load(loads, count);
        }
        return loads;
    }
}
