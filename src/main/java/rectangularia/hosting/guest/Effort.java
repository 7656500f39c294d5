package rectangularia.hosting.guest;

import rectangularia.auction.Rules;

/**
 * How hard a bot has worked in a game. {@link KeptClasses} have no final static fields, which slows tight loops, so they
 * are only for bots with time to spare. This goes by the wall clock, which can only overstate the work.
 */
final class Effort {
    private static final double SHARE_OF_A_LIMIT = 0.25;

    /** Beside this much thinking, new classes cost next to nothing. */
    private static final double MOST_SECONDS = 2;

    private long turnNanos;
    private long slowestNanos;
    private long gameNanos;

    /** @param began by {@link System#nanoTime} */
    void workedSince(long began) {
        long nanos = System.nanoTime() - began;
        turnNanos += nanos;
        gameNanos += nanos;
        slowestNanos = Math.max(slowestNanos, turnNanos);
    }

    void endTurn() {
        turnNanos = 0;
    }

    boolean isLight(Rules rules) {
        return (double) gameNanos / 1e9 < MOST_SECONDS
                && isFarBelow(slowestNanos, rules.turnSeconds())
                && isFarBelow(gameNanos, rules.gameSeconds());
    }

    private static boolean isFarBelow(long nanos, double limit) {
        return limit == 0 || (double) nanos / 1e9 < SHARE_OF_A_LIMIT * limit;
    }
}
