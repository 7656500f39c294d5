package rectangularia.network;

/** A straight track between the towns numbered {@code a} and {@code b}. It is used in both directions. */
public record Link(int a, int b) {
    /** Whether the link ends in the town. */
    public boolean touches(int town) {
        return a == town || b == town;
    }

    /** The town at the far end from {@code town}. */
    public int other(int town) {
        return town == a ? b : a;
    }

    /** How many towns the two links have in common: 2 if they are parallel. */
    public int townsSharedWith(Link link) {
        return (link.touches(a) ? 1 : 0) + (link.touches(b) ? 1 : 0);
    }
}
