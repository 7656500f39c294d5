package rectangularia.server.changes;

import java.time.Instant;
import java.util.List;
import org.apache.commons.math3.util.Precision;
import rectangularia.tournament.Standing;

/**
 * One thing that was changed by hand.
 *
 * @param who the name of an account; empty if the server did it, or has no accounts
 * @param what a sentence
 * @param standingsBefore empty unless finished games were replaced
 */
public record Change(Instant when, String who, String what, List<FormerStanding> standingsBefore) {
    /** Rounded for reading, and stored as JSON. */
    public record FormerStanding(int place, String player, int games, double wins, double meanRank, double meanProfit) {
        static FormerStanding of(Standing line) {
            return new FormerStanding(
                    line.place(),
                    line.player(),
                    line.games(),
                    Precision.round(line.wins(), 2),
                    Precision.round(line.meanRank(), 2),
                    line.meanProfit());
        }
    }
}
