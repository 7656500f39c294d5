package rectangularia.revenue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;

/**
 * Finds the journeys that a link's change of owner can send another way: those for which a route over the link,
 * before or after the change, costs no more than their cheapest route did. Finding a few too many only costs time.
 * Towns are given as indexes into {@link Tracks#served}.
 */
final class AffectedJourneys {
    /** Covers ties and the rounding of costs to floats, both as a share of a cost and in km. */
    private static final double MARGIN = 1e-6;

    private final Tracks tracks;
    /** A little above each journey's cost, and 0 where nobody travels. */
    private final float[][] ceiling;

    private final BitSet[] partners;
    private final int[] partnerCount;
    private final double[] nearCost;
    private final double[] farCost;
    private final int[] farSide;

    AffectedJourneys(Tracks tracks) {
        this.tracks = tracks;
        int served = tracks.served.length;
        ceiling = new float[served][served];
        partners = new BitSet[served];
        Arrays.setAll(partners, town -> new BitSet());
        partnerCount = new int[served];
        nearCost = new double[served];
        farCost = new double[served];
        farSide = new int[served];
    }

    /** Takes the journeys' costs from the search that has just routed them. */
    void noteCosts(int from, BitSet destinations, RouteSearch search) {
        for (int to = destinations.nextSetBit(0); to >= 0; to = destinations.nextSetBit(to + 1)) {
            ceiling[from][to] = (float) justAbove(search.costTo(tracks.served[to]));
            ceiling[to][from] = ceiling[from][to];
        }
    }

    /** Travel is symmetric, so a search from each end of the link gives the cost of every route over it. */
    void addThoseOver(int link, RouteSearch search) {
        int ride = tracks.rideOf[link];
        double km = tracks.rideKm[ride];
        explore(tracks.reverse[ride], search, nearCost);
        explore(ride, search, farCost);
        int farCount = 0;
        for (int town = 0; town < farSide.length; town++) {
            if (farCost[town] + km <= justAbove(nearCost[town])) {
                farSide[farCount++] = town;
            }
        }
        for (int from = 0; from < farSide.length; from++) {
            double across = nearCost[from] + km;
            if (across <= justAbove(farCost[from])) {
                for (int i = 0; i < farCount; i++) {
                    if (across + farCost[farSide[i]] <= ceiling[from][farSide[i]]) {
                        add(from, farSide[i]);
                    }
                }
            }
        }
    }

    /**
     * Hands over each journey once and forgets it. Each origin costs a search, so the towns with most journeys are
     * taken as origins first.
     */
    void drain(ObjIntConsumer<BitSet> destinationsAndOrigin) {
        for (int from = busiest(); from != Tracks.NONE; from = busiest()) {
            BitSet destinations = partners[from];
            for (int to = destinations.nextSetBit(0); to >= 0; to = destinations.nextSetBit(to + 1)) {
                partners[to].clear(from);
                partnerCount[to]--;
            }
            destinationsAndOrigin.accept(destinations, from);
            destinations.clear();
            partnerCount[from] = 0;
        }
    }

    private void explore(int ride, RouteSearch search, double[] costs) {
        search.exploreAfter(ride);
        for (int town = 0; town < costs.length; town++) {
            costs[town] = search.costTo(tracks.served[town]);
        }
    }

    private void add(int from, int to) {
        if (!partners[from].get(to)) {
            partners[from].set(to);
            partners[to].set(from);
            partnerCount[from]++;
            partnerCount[to]++;
        }
    }

    private int busiest() {
        int busiest = Tracks.NONE;
        int most = 0;
        for (int town = 0; town < partnerCount.length; town++) {
            if (partnerCount[town] > most) {
                most = partnerCount[town];
                busiest = town;
            }
        }
        return busiest;
    }

    private static double justAbove(double cost) {
        return cost * (1 + MARGIN) + MARGIN;
    }
}
