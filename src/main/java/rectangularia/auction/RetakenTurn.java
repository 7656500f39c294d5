package rectangularia.auction;

import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event.Foul;

/**
 * A turn of a record, and what a bot does with it when it is asked again.
 *
 * @param move null if the bot gave none, or was not asked because it led a brisk auction
 * @param outcome what the auctioneer and the referee would make of it
 * @param played the record's event
 */
public record RetakenTurn(TurnNumber number, @Nullable Move move, Event outcome, Event played) {
    public boolean wasAsked() {
        return move != null || outcome instanceof Foul;
    }

    /** Whether the outcome matches the record. Notes, details and offers are ignored, since a record may lack them. */
    public boolean isAsPlayed() {
        if (outcome instanceof Foul foul && played instanceof Foul original) {
            return foul.reason() == original.reason() && foul.out() == original.out();
        }
        return Game.asBotsHear(outcome).equals(Game.asBotsHear(played));
    }

    /** Whether the bot departed from the record. A time foul on either side hides the move, so it does not count. */
    boolean goesAnotherWay() {
        return !isAsPlayed() && !isLate(outcome) && !isLate(played);
    }

    boolean putsOutOfGame() {
        return outcome instanceof Foul foul && foul.out() == Foul.Out.GAME;
    }

    private static boolean isLate(Event event) {
        return event instanceof Foul foul && foul.reason() == Foul.Reason.TIME;
    }
}
