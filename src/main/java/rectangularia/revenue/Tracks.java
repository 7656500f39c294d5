package rectangularia.revenue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import rectangularia.network.RailMap;
import rectangularia.network.Town;

/** A map as arrays: all that a search needs and that no sale changes. A ride is a link in one direction. */
final class Tracks {
    static final int NONE = -1;

    final RailMap map;
    /** The rides out of a town run from {@code firstRide[town]} up to {@code firstRide[town + 1]}. */
    final int[] firstRide;

    final int[] rideLink;
    final int[] rideTo;
    final double[] rideKm;
    /** For each ride, the one in the other direction. */
    final int[] reverse;
    /** For each link, one of its two rides. */
    final int[] rideOf;

    /** For a town on a dead-end branch, the next town on the way out of it. {@link #NONE} for the rest. */
    final int[] wayOut;

    /**
     * The towns that have travellers, from the middle of the map outwards and dead ends last. Each is searched for
     * its journeys to the earlier ones only, and in this order many searches can stop short of the edge.
     */
    final int[] served;

    Tracks(RailMap map) {
        this.map = map;
        int towns = map.towns().size();
        firstRide = new int[towns + 1];
        rideLink = new int[2 * map.links().size()];
        rideTo = new int[rideLink.length];
        rideKm = new double[rideLink.length];
        reverse = new int[rideLink.length];
        rideOf = new int[map.links().size()];
        int ride = 0;
        for (int town = 0; town < towns; town++) {
            for (int link : map.linksAt(town)) {
                rideLink[ride] = link;
                rideTo[ride] = map.links().get(link).other(town);
                rideKm[ride] = map.km(link);
                if (rideTo[ride] > town) {
                    rideOf[link] = ride;
                } else {
                    reverse[ride] = rideOf[link];
                    reverse[rideOf[link]] = ride;
                }
                ride++;
            }
            firstRide[town + 1] = ride;
        }
        wayOut = peelDeadEnds(towns);
        int[] depth = IntStream.range(0, towns).map(this::depthInDeadEnd).toArray();
        Town middle = new Town(
                "",
                map.towns().stream().mapToDouble(Town::x).sum() / towns,
                map.towns().stream().mapToDouble(Town::y).sum() / towns);
        served = IntStream.range(0, towns)
                .filter(town -> !map.linksAt(town).isEmpty() && map.transit().at(town) > 0)
                .boxed()
                .sorted(Comparator.comparingInt((Integer town) -> depth[town])
                        .thenComparingDouble(town -> map.towns().get(town).kmTo(middle)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    int towns() {
        return wayOut.length;
    }

    int links() {
        return rideLink.length / 2;
    }

    /** False if all who pass through the town must come and go by the same links, whoever owns them. */
    boolean offersChoice(int town) {
        for (int ride = firstRide[town]; ride < firstRide[town + 1]; ride++) {
            boolean deadEnd = wayOut[town] == rideTo[ride] || wayOut[rideTo[ride]] == town;
            if (!deadEnd || map.parallels(rideLink[ride]).size() > 1) {
                return true;
            }
        }
        return false;
    }

    private int depthInDeadEnd(int town) {
        return (int) IntStream.iterate(wayOut[town], next -> next != NONE, next -> wayOut[next])
                .count();
    }

    /** Takes away towns that have one neighbour left, for as long as there are any. */
    private int[] peelDeadEnds(int towns) {
        int[] next = new int[towns];
        Arrays.fill(next, NONE);
        for (int start = 0; start < towns; start++) {
            for (int town = start; town != NONE && next[town] == NONE; town = next[town]) {
                next[town] = onlyNeighbour(town, next);
            }
        }
        return next;
    }

    private int onlyNeighbour(int town, int[] peeled) {
        int only = NONE;
        for (int ride = firstRide[town]; ride < firstRide[town + 1]; ride++) {
            if (peeled[rideTo[ride]] == NONE && rideTo[ride] != only) {
                if (only != NONE) {
                    return NONE;
                }
                only = rideTo[ride];
            }
        }
        return only;
    }
}
