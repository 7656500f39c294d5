package rectangularia.revenue;

import static rectangularia.revenue.RevenueModel.TIE_KM;
import static rectangularia.revenue.RouteBundles.ORIGIN;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's method over platforms, from one town at a time. Only arrivals by train are queued: a change of
 * company is made as part of the ride that follows it. Once its arrays have grown, a search allocates nothing.
 */
final class RouteSearch {
    /** Finite, because {@link #findUsefulRides} subtracts and multiplies costs. */
    private static final double UNREACHED = 1e300;

    private static final double BARRED = 2 * UNREACHED;
    /** A town's cost while no route may enter it. */
    private static final double CLOSED = -UNREACHED;
    /** A made-up platform where travellers start. No ride leaves from it, so the first ride counts as a boarding. */
    private static final int STREET = Integer.MAX_VALUE;

    private final Tracks tracks;
    private final Platforms platforms;
    private final Frontier frontier = new Frontier();
    private final RouteBundles bundles;
    private final Arrivals arrivals;
    private final double[] deadEndsClosed;
    private final double[] townCost;
    private final double[] platformCost;
    private final int[] newestBundle;
    private final int[] usefulRides;

    private int source;

    RouteSearch(Tracks tracks, Platforms platforms) {
        this.tracks = tracks;
        this.platforms = platforms;
        int rides = tracks.rideLink.length;
        bundles = new RouteBundles(rides);
        arrivals = new Arrivals(tracks.towns());
        deadEndsClosed = new double[tracks.towns()];
        Arrays.setAll(deadEndsClosed, town -> tracks.wayOut[town] == Tracks.NONE ? UNREACHED : CLOSED);
        townCost = new double[tracks.towns()];
        platformCost = new double[rides];
        newestBundle = new int[rides];
        usefulRides = new int[rides];
    }

    /** Begins a search for journeys from a town that has a link. */
    void startFrom(int town) {
        source = town;
        System.arraycopy(deadEndsClosed, 0, townCost, 0, townCost.length);
        open(town);
    }

    /**
     * Adds the journey to a town, and says whether anyone makes it.
     *
     * @param sign 1 to put the journey on the links, or -1 to take it off
     */
    boolean include(int town, int sign) {
        double travellers = tracks.map.transit().between(source, town);
        double fare = tracks.map.railKm(source, town);
        if (travellers == 0 || Double.isInfinite(fare)) {
            return false;
        }
        arrivals.expect(town, sign * travellers, fare);
        open(town);
        return true;
    }

    /** Routes the journeys, and loads the links that they use. */
    void load(Loads links) {
        load(links, null);
    }

    void load(Loads links, @Nullable TravelCount count) {
        if (!arrivals.areAllIn()) {
            search(STREET);
            arrivals.moveOnto(bundles, count);
            bundles.flowBack(tracks.rideLink, links);
        }
    }

    /** Finds the cost of going on to every town, for a traveller who has just made the ride. */
    void exploreAfter(int ride) {
        source = tracks.rideTo[ride];
        Arrays.fill(townCost, UNREACHED);
        search(platforms.arrival[ride]);
    }

    /**
     * The cost of the cheapest route to the town in the last search, which must have included or explored this town.
     */
    double costTo(int town) {
        return townCost[town];
    }

    /**
     * Lets routes use the dead-end branch that leads to the town. Other branches stay closed, since a route enters one
     * only to start or finish there.
     */
    private void open(int town) {
        for (int next = town; townCost[next] == CLOSED; next = tracks.wayOut[next]) {
            townCost[next] = UNREACHED;
        }
    }

    /**
     * Every link is longer than the margin for ties, so a bundle has all its routes by the time it leaves the
     * frontier.
     */
    private void search(int startingPlatform) {
        boolean exploring = startingPlatform != STREET;
        double penalty = platforms.switchPenalty;
        Arrays.fill(platformCost, UNREACHED);
        bundles.clear();
        frontier.clear();
        townCost[source] = 0;
        rideOn(ORIGIN, source, startingPlatform, 0, exploring ? penalty : 0);
        double horizon = UNREACHED;
        while (!frontier.isEmpty() && frontier.leastCost() <= horizon) {
            double cost = frontier.leastCost();
            int bundle = frontier.take();
            int town = tracks.rideTo[bundles.lastRide(bundle)];
            int platform = platforms.arrival[bundles.lastRide(bundle)];
            // Only the cheapest routes into a town may change company there: a dearer one would pay the same penalty.
            double changeCost = BARRED;
            if (cost <= townCost[town] + TIE_KM) {
                changeCost = penalty;
                arrivals.add(town, bundles, bundle, cost - penalty * (bundles.boardings(bundle) - 1));
                if (arrivals.areAllIn() && !exploring) {
                    horizon = Math.min(horizon, cost + TIE_KM);
                }
            } else if (isUseful(cost, town, platform) == 0) {
                continue;
            }
            rideOn(bundle, town, platform, cost, changeCost);
        }
    }

    private void rideOn(int from, int town, int platform, double cost, double changeCost) {
        for (int useful = findUsefulRides(town, platform, cost, changeCost); useful > 0; useful--) {
            int ride = usefulRides[useful - 1];
            int boarding = boarding(platform, ride);
            double total = cost + tracks.rideKm[ride] + boarding * changeCost;
            int boarded = bundles.boardings(from) + boarding;
            int arrival = platforms.arrival[ride];
            if (total < platformCost[arrival] - TIE_KM) {
                platformCost[arrival] = total;
                townCost[tracks.rideTo[ride]] = Math.min(townCost[tracks.rideTo[ride]], total);
                newestBundle[arrival] = ORIGIN;
            } else if (bundles.merge(from, ride, boarded, newestBundle[arrival])) {
                continue;
            }
            newestBundle[arrival] = bundles.extend(from, ride, boarded, newestBundle[arrival]);
            frontier.offer(newestBundle[arrival], total);
        }
    }

    /**
     * Lists the rides that beat or tie the best known route to their far platform, and returns how many there are. A
     * branch on that would be mispredicted often, so this reads sign bits in place of comparisons.
     */
    private int findUsefulRides(int town, int platform, double cost, double changeCost) {
        int useful = 0;
        int ride = tracks.firstRide[town];
        int end = tracks.firstRide[town + 1];
        do {
            double total = cost + tracks.rideKm[ride] + boarding(platform, ride) * changeCost;
            usefulRides[useful] = ride;
            useful += isUseful(total, tracks.rideTo[ride], platforms.arrival[ride]);
        } while (++ride < end);
        return useful;
    }

    /** 1 if a route of this cost to the platform can still be part of a cheapest route, else 0. */
    private int isUseful(double cost, int town, int platform) {
        return withinTie(cost, platformCost[platform]) & withinTie(cost, townCost[town] + platforms.slack[platform]);
    }

    /** 1 if the ride leaves from another platform, else 0. */
    private int boarding(int platform, int ride) {
        return -(platforms.departure[ride] ^ platform) >>> 31;
    }

    /** 1 if the cost is below the bound or tied with it, else 0. */
    private static int withinTie(double cost, double bound) {
        return (int) (Double.doubleToRawLongBits(cost - bound - TIE_KM) >>> 63);
    }
}
