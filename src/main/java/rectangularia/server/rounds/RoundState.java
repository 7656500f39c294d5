package rectangularia.server.rounds;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import rectangularia.server.tournaments.Stage;
import rectangularia.server.tournaments.TournamentBrief;

/**
 * How far a round has come. It is the same for everyone, and gives no result away.
 *
 * @param timeLeft in words, until the deadline; null once that has passed
 * @param tournament null until it starts, and if it has been deleted
 * @param extendedUntil the end of the last extension that is still to be acted on, if there is one
 */
public record RoundState(
        Round round,
        @Nullable String timeLeft,
        @Nullable TournamentBrief tournament,
        @Nullable Instant extendedUntil) {

    /** The one status that every page shows: a tournament's {@link Stage}, or one that only a round has. */
    public String status() {
        if (tournament != null) {
            return tournament.stage() == Stage.FINISHED && extendedUntil != null
                    ? "PROVISIONAL"
                    : tournament.stage().name();
        }
        if (!round.fixed()) {
            return isOpen() ? "OPEN" : "CLOSING";
        }
        return round.problem() == null ? "DELETED" : "BLOCKED";
    }

    public boolean isOpen() {
        return timeLeft != null;
    }

    public boolean isOver() {
        return tournament != null && tournament.stage().isOver();
    }

    /** Whether it has every game, and no extension can change it. */
    public boolean isFinal() {
        return status().equals("FINISHED");
    }
}
