package rectangularia.hosting.process;

/** What one bot may use in one game, all its processes together. */
public final class BotLimits {
    public static final long MEMORY_BYTES = 1L << 30;
    public static final int THREADS = 256;
    public static final long SCRATCH_BYTES = 64L << 20;
    public static final long BUILD_BYTES = 256L << 20;
    public static final int LOG_BYTES = 256 << 10;
    public static final int LINE_BYTES = 64 << 10;

    public static final int QUESTION_BYTES = 1 << 20;

    /** Standard output, in one turn, past which a bot is stopped. */
    public static final int FLOOD_BYTES = 32 << 20;

    private BotLimits() {}

    static String mebibytes(long bytes) {
        return (bytes >> 20) + " MiB";
    }
}
