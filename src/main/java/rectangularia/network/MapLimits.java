package rectangularia.network;

/** The size of the country, and of the largest map that the product takes. */
public final class MapLimits {
    public static final int WIDTH_KM = 1024;
    public static final int HEIGHT_KM = 768;
    public static final int MAX_TOWNS = 2_000;
    public static final int MAX_LINKS = 10_000;
    public static final int MAX_BYTES = 64 << 20;

    /** Keeps every bid and budget exact in a double, and so in JSON. */
    public static final double MAX_TEN_YEAR_REVENUE = 1e15;

    /** A link must be far longer than the 1e-9 km within which costs tie, or routes could run in circles. */
    public static final double MIN_LINK_KM = 1e-6;

    /** Keeps the longest route short enough for the shortest link to count in its length. */
    public static final int MAX_COORDINATE_KM = 1_000_000;

    /** Keeps sums of travellers finite, also between towns that no rail path joins. */
    public static final double MAX_TRAVELLERS = 1e15;

    /** The most companies in a game, and so the most parallel links that can be sold. */
    public static final int MAX_OWNERS = 16;

    private MapLimits() {}
}
