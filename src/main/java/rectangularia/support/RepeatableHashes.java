package rectangularia.support;

/**
 * Hash codes for a bot's objects that would otherwise have the JVM's. Those depend on all that the JVM did before, and
 * with them the order of a HashSet, so a bot would play differently in its process's second game.
 */
public final class RepeatableHashes {
    /** Spreads a count over all the bits. */
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private static int count;

    private RepeatableHashes() {}

    public static void restart() {
        count = 0;
    }

    /** Threads that race here may get equal codes, which is allowed. */
    public static int next() {
        return (++count * GOLDEN_RATIO) >>> 1;
    }
}
