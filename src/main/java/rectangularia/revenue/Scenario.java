package rectangularia.revenue;

import java.util.BitSet;

/**
 * Answers "what if these links changed owner?" quickly. It keeps the revenue of one ownership, and routes again only
 * the journeys that the change can affect. The figures equal those of {@link RevenueModel#price}, apart from
 * rounding. Use it from one thread at a time.
 *
 * <pre>{@code
 * Scenario now = game.revenueModel().scenario(game.ownership());
 * double gain = now.ifOwned(game.me(), lot.links()).ofCompany(game.me()) - now.revenue().ofCompany(game.me());
 * }</pre>
 */
public final class Scenario {
    private final Tracks tracks;
    private final Platforms platforms;
    private final RouteSearch search;
    /** The same as {@code platforms}, except while a change is being priced. */
    private final Platforms changedPlatforms;

    private final RouteSearch changedSearch;
    private final AffectedJourneys affected;

    private Ownership ownership;
    private Loads loads;
    private Revenue revenue;

    Scenario(Tracks tracks, Ownership ownership, Platforms platforms, Platforms changedPlatforms) {
        this.tracks = tracks;
        this.ownership = ownership;
        this.platforms = platforms;
        this.changedPlatforms = changedPlatforms;
        search = new RouteSearch(tracks, platforms);
        changedSearch = new RouteSearch(tracks, changedPlatforms);
        affected = new AffectedJourneys(tracks);
        loads = new Loads(tracks.links());
        BitSet destinations = new BitSet();
        for (int from = 0; from < tracks.served.length; from++) {
            destinations.set(0, from);
            route(search, from, destinations, 1, loads);
            affected.noteCosts(from, destinations, search);
        }
        revenue = loads.toRevenue(tracks.map, ownership);
    }

    /** The ownership that the scenario began with, as changed by every {@link #transfer} since. */
    public Ownership ownership() {
        return ownership;
    }

    /** A year's revenue under {@link #ownership()}. Asking costs nothing. */
    public Revenue revenue() {
        return revenue;
    }

    /** The revenue if the links were this owner's. The scenario stays as it is. */
    public Revenue ifOwned(int owner, int... links) {
        Ownership changed = ownership.with(owner, links);
        Loads changedLoads = reroute(changed, links, false);
        changedPlatforms.update(ownership, links);
        return changedLoads.toRevenue(tracks.map, changed);
    }

    /**
     * Makes the links this owner's from now on. To keep one scenario for a whole game, tell it of each sale.
     *
     * <pre>{@code
     * private Scenario scenario;
     *
     * public void observe(Event event) {
     *     if (event instanceof Event.Award award) {
     *         scenario.transfer(award.company(), award.lot().links());
     *     }
     * }
     * }</pre>
     */
    public void transfer(int owner, int... links) {
        Ownership changed = ownership.with(owner, links);
        loads = reroute(changed, links, true);
        platforms.update(changed, links);
        ownership = changed;
        revenue = loads.toRevenue(tracks.map, changed);
    }

    private Loads reroute(Ownership changed, int[] links, boolean lasting) {
        changedPlatforms.update(changed, links);
        for (int link : links) {
            if (changed.ownerOf(link) != ownership.ownerOf(link) && platforms.dependOn(link)) {
                affected.addThoseOver(link, search);
                affected.addThoseOver(link, changedSearch);
            }
        }
        Loads changedLoads = new Loads(tracks.links());
        affected.drain((destinations, from) -> {
            route(search, from, destinations, -1, changedLoads);
            route(changedSearch, from, destinations, 1, changedLoads);
            if (lasting) {
                affected.noteCosts(from, destinations, changedSearch);
            }
        });
        changedLoads.add(loads);
        return changedLoads;
    }

    /**
     * Adds the journeys from one town to the loads, or takes them off if the sign is -1. Towns are given as indexes
     * into {@link Tracks#served}. Destinations to which nobody travels are removed from the set.
     */
    private void route(RouteSearch by, int from, BitSet destinations, int sign, Loads onto) {
        by.startFrom(tracks.served[from]);
        for (int to = destinations.nextSetBit(0); to >= 0; to = destinations.nextSetBit(to + 1)) {
            if (!by.include(tracks.served[to], sign)) {
                destinations.clear(to);
            }
        }
        by.load(onto);
    }
}
