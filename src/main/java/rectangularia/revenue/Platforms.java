package rectangularia.revenue;

import rectangularia.network.RailMap;

/**
 * The graph that travellers search. A town has one platform for each owner of its links. A ride joins two
 * platforms of one owner, and a change joins two platforms of one town.
 */
final class Platforms {
    final int count;
    /** A town's platforms run from {@code first[town]} up to {@code first[town + 1]}. */
    final int[] first;

    final int[] town;
    /** A platform's rides run from {@code firstRide[platform]} up to {@code firstRide[platform + 1]}. */
    final int[] firstRide;

    final int[] rideLink;
    final int[] rideTo;
    final double[] rideKm;

    Platforms(RailMap map, Ownership ownership, double switchPenalty) {
        int towns = map.towns().size();
        int rides = 2 * map.links().size();
        // Free changes make owners irrelevant to the choice of route.
        int[] owners = switchPenalty == 0 ? new int[ownership.links()] : ownership.toArray();
        first = new int[towns + 1];
        town = new int[rides];
        firstRide = new int[rides + 1];
        rideLink = new int[rides];
        rideTo = new int[rides];
        rideKm = new double[rides];

        // A link's two platforms, summed: from either one, the other is the difference.
        int[] platformSum = new int[owners.length];
        int platform = 0;
        int ride = 0;
        for (int here = 0; here < towns; here++) {
            int[] links = map.linksAt(here).stream()
                    .sorted((x, y) -> Integer.compare(owners[x], owners[y]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int i = 0; i < links.length; i++) {
                rideLink[ride] = links[i];
                rideKm[ride++] = map.km(links[i]);
                platformSum[links[i]] += platform;
                if (i + 1 == links.length || owners[links[i + 1]] != owners[links[i]]) {
                    town[platform++] = here;
                    firstRide[platform] = ride;
                }
            }
            first[here + 1] = platform;
        }
        count = platform;
        for (int from = 0; from < count; from++) {
            for (int each = firstRide[from]; each < firstRide[from + 1]; each++) {
                rideTo[each] = platformSum[rideLink[each]] - from;
            }
        }
    }
}
