package rectangularia.cli;

import java.util.Optional;
import java.util.function.LongSupplier;
import rectangularia.tournament.WorstCase;

/** Says how long a tournament is likely to go on: after its first games, and then each time that it has run four times as long. */
final class PaceNotes {
    private static final double WORTH_TELLING_SECONDS = 20;

    private final int total;
    private final int gamesAtOnce;
    private final LongSupplier nanos;
    private final long began;
    private double nextSeconds = 10;
    private int finished;

    PaceNotes(int total, int gamesAtOnce, LongSupplier nanos) {
        this.total = total;
        this.gamesAtOnce = gamesAtOnce;
        this.nanos = nanos;
        began = nanos.getAsLong();
    }

    Optional<String> afterGame() {
        finished++;
        double seconds = (double) (nanos.getAsLong() - began) / 1e9;
        double left = seconds / finished * (total - finished);
        if (finished < gamesAtOnce || seconds < nextSeconds || left < WORTH_TELLING_SECONDS) {
            return Optional.empty();
        }
        nextSeconds = 4 * seconds;
        return Optional.of("At this pace, the other " + (total - finished) + " of " + total + " games take about "
                + WorstCase.inWords(left) + ".");
    }
}
