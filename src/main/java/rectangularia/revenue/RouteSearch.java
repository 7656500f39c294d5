package rectangularia.revenue;

import static rectangularia.revenue.RevenueModel.TIE_KM;

import java.util.Arrays;
import rectangularia.network.RailMap;
import rectangularia.support.IndexHeap;

/** Finds the cheapest routes from one town, and credits the links with the fares to all lower-numbered towns. */
final class RouteSearch {
    private final RailMap map;
    private final Platforms platforms;
    private final double penalty;
    private final IndexHeap heap;
    private final double[] platformCost;
    private final double[] townCost;
    private final int[] firstBundle;
    private final int[] endBundle;
    private final RouteBundles bundles = new RouteBundles();

    RouteSearch(RailMap map, Platforms platforms, double penalty) {
        this.map = map;
        this.platforms = platforms;
        this.penalty = penalty;
        heap = new IndexHeap(platforms.count);
        platformCost = new double[platforms.count];
        townCost = new double[map.towns().size()];
        firstBundle = new int[platforms.count];
        endBundle = new int[platforms.count];
    }

    void addJourneysFrom(int source, double[] liraPerKm, double[] passengers) {
        Arrays.fill(platformCost, Double.POSITIVE_INFINITY);
        Arrays.fill(townCost, Double.POSITIVE_INFINITY);
        bundles.clear();
        townCost[source] = 0;
        offerPlatforms(source, 0);
        while (!heap.isEmpty()) {
            settle(heap.poll(), source);
        }
        for (int town = 0; town < source; town++) {
            double travellers = map.transit().between(source, town);
            if (travellers > 0 && townCost[town] < Double.POSITIVE_INFINITY) {
                board(town, travellers, travellers * map.railKm(source, town));
            }
        }
        bundles.flowBack(liraPerKm, passengers);
    }

    /** Every link and change costs more than a tie, so all that leads to this platform is already settled. */
    private void settle(int platform, int source) {
        int town = platforms.town[platform];
        double cost = platformCost[platform];
        firstBundle[platform] = bundles.open();
        if (town == source) {
            bundles.addOrigin();
        } else if (townCost[town] == Double.POSITIVE_INFINITY) {
            townCost[town] = cost;
            offerPlatforms(town, cost + penalty);
        } else if (townCost[town] + penalty <= cost + TIE_KM) {
            for (int other = platforms.first[town]; other < platforms.first[town + 1]; other++) {
                if (platformCost[other] <= townCost[town] + TIE_KM) {
                    bundles.extend(firstBundle[other], endBundle[other], RouteBundles.CHANGE);
                }
            }
        }
        for (int ride = platforms.firstRide[platform]; ride < platforms.firstRide[platform + 1]; ride++) {
            int other = platforms.rideTo[ride];
            if (platformCost[other] + platforms.rideKm[ride] <= cost + TIE_KM) {
                bundles.extend(firstBundle[other], endBundle[other], platforms.rideLink[ride]);
            } else {
                offer(other, cost + platforms.rideKm[ride]);
            }
        }
        endBundle[platform] = bundles.size();
    }

    private void offerPlatforms(int town, double cost) {
        for (int platform = platforms.first[town]; platform < platforms.first[town + 1]; platform++) {
            offer(platform, cost);
        }
    }

    private void offer(int platform, double cost) {
        if (cost < platformCost[platform]) {
            platformCost[platform] = cost;
            heap.offer(platform, cost);
        }
    }

    private void board(int town, double travellers, double fares) {
        int arrivals = bundles.open();
        for (int platform = platforms.first[town]; platform < platforms.first[town + 1]; platform++) {
            if (platformCost[platform] <= townCost[town] + TIE_KM) {
                bundles.extend(firstBundle[platform], endBundle[platform], RouteBundles.ARRIVAL);
            }
        }
        bundles.load(arrivals, travellers, fares, townCost[town], penalty);
    }
}
