package rectangularia.revenue;

import rectangularia.network.Link;

/**
 * A town has a platform for each owner of its links, so that a change of company is a change of platform. A platform
 * has the same number as the first ride that leaves from it.
 */
final class Platforms {
    final double switchPenalty;
    /** For each ride, the platform that it leaves from. */
    final int[] departure;
    /** For each ride, the platform that it arrives at. */
    final int[] arrival;
    /**
     * For each platform, how much dearer than the town's cheapest a route to it can be and still be of use. That
     * is the penalty that it saves by going on with the same company, or 0 if the company has no link onwards.
     */
    final double[] slack;

    private final Tracks tracks;
    private final boolean everyChange;

    Platforms(Tracks tracks, Ownership ownership, double switchPenalty) {
        this(tracks, ownership, switchPenalty, false);
    }

    /** @param everyChange whether to keep apart even the owners that affect no choice, so that changes can be counted */
    Platforms(Tracks tracks, Ownership ownership, double switchPenalty, boolean everyChange) {
        this.everyChange = everyChange;
        this.tracks = tracks;
        this.switchPenalty = switchPenalty;
        departure = new int[tracks.rideLink.length];
        arrival = new int[departure.length];
        slack = new double[departure.length];
        for (int town = 0; town < tracks.towns(); town++) {
            arrange(town, ownership);
        }
    }

    /** Updates the platforms at the ends of these links, which must be the only ones whose owner has changed. */
    void update(Ownership ownership, int[] links) {
        for (int link : links) {
            Link ends = tracks.map.links().get(link);
            arrange(ends.a(), ownership);
            arrange(ends.b(), ownership);
        }
    }

    /** False if every route and its cost are the same whoever owns the link. */
    boolean dependOn(int link) {
        Link ends = tracks.map.links().get(link);
        return ownersMatterAt(ends.a()) || ownersMatterAt(ends.b());
    }

    /**
     * A change that is free, or that nobody can avoid, affects no choice of route. Such a town gets a single platform.
     */
    private boolean ownersMatterAt(int town) {
        return switchPenalty > 0 && tracks.offersChoice(town);
    }

    private void arrange(int town, Ownership ownership) {
        boolean ownersMatter = everyChange || ownersMatterAt(town);
        int first = tracks.firstRide[town];
        for (int ride = first; ride < tracks.firstRide[town + 1]; ride++) {
            int owner = ownership.ownerOf(tracks.rideLink[ride]);
            int platform = first;
            while (ownersMatter && ownership.ownerOf(tracks.rideLink[platform]) != owner) {
                platform++;
            }
            departure[ride] = platform;
            arrival[tracks.reverse[ride]] = platform;
            slack[platform] = platform == ride ? 0 : switchPenalty;
        }
    }
}
