package rectangularia.hosting.guest;

import java.time.Duration;
import rectangularia.auction.Rules;

/**
 * How hard a bot has worked in a game. {@link KeptClasses} have no final static fields, which slows tight loops, so
 * they are only for bots with time to spare. The wall time of its turns and the CPU time of its whole process can each
 * only overstate the work, so the lesser counts.
 */
final class Effort {
    private static final double SHARE_OF_A_LIMIT = 0.25;

    /** Compared with this much thinking, loading the classes again costs next to nothing. */
    private static final double MOST_SECONDS = 2;

    private final long cpuBefore = processNanos();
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
        long cpu = cpuBefore < 0 ? Long.MAX_VALUE : processNanos() - cpuBefore;
        long all = Math.min(gameNanos, cpu);
        return (double) all / 1e9 < MOST_SECONDS
                && isFarBelow(Math.min(slowestNanos, cpu), rules.turnSeconds())
                && isFarBelow(all, rules.gameSeconds());
    }

    /** Negative where the system does not tell. */
    private static long processNanos() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ofNanos(-1))
                .toNanos();
    }

    private static boolean isFarBelow(long nanos, double limit) {
        return limit == 0 || (double) nanos / 1e9 < SHARE_OF_A_LIMIT * limit;
    }
}
