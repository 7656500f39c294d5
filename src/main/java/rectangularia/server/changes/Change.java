package rectangularia.server.changes;

import java.time.Instant;
import java.util.List;
import rectangularia.tournament.Standing;

/**
 * One thing that was changed by hand.
 *
 * @param who the name of an account; empty if the server did it, or has no accounts
 * @param what a sentence
 * @param standingsBefore empty unless finished games were replaced
 */
public record Change(Instant when, String who, String what, List<FormerStanding> standingsBefore) {
    /** Stored as JSON. */
    public record FormerStanding(int place, String player, int games, double wins, double meanRank, double meanProfit) {
        static FormerStanding of(Standing line) {
            return new FormerStanding(
                    line.place(), line.player(), line.games(), line.wins(), line.meanRank(), line.meanProfit());
        }
    }
}
