package rectangularia.revenue;

/**
 * One year's earnings, in lira, under one ownership. Multiply by the game's years before you compare them with a price.
 *
 * <pre>{@code
 * double worth = game.rules().years() * game.revenue().ofLink(3);
 * }</pre>
 */
public final class Revenue {
    private final Ownership ownership;
    private final double[] linkRevenue;
    private final double[] linkPassengers;

    Revenue(Ownership ownership, double[] linkRevenue, double[] linkPassengers) {
        this.ownership = ownership;
        this.linkRevenue = linkRevenue;
        this.linkPassengers = linkPassengers;
    }

    /** What a company earns, or the state for {@link Ownership#STATE}. */
    public double ofCompany(int company) {
        double sum = 0;
        for (int link = 0; link < linkRevenue.length; link++) {
            sum += ownership.ownerOf(link) == company ? linkRevenue[link] : 0;
        }
        return sum;
    }

    /** What the link earns for its owner: its share, by km, of the fare of everyone who uses it. */
    public double ofLink(int link) {
        return linkRevenue[link];
    }

    /** How many people use the link in a year. Tied routes share their travellers equally. */
    public double passengers(int link) {
        return linkPassengers[link];
    }
}
