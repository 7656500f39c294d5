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

    private MapLimits() {}
}
