package rectangularia.hosting.check;

import java.util.Locale;
import rectangularia.auction.RuleOption;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.Seat;
import rectangularia.hosting.process.Conversation;
import rectangularia.hosting.process.Exchange;

/** How long a check game may take. It is measured by a time bank, so that no bot fails because of a busy machine. */
record CheckTime(double bankSeconds, double waitingSeconds) {
    static final CheckTime USUAL = new CheckTime(40, 15);

    /** A longer limit for a turn makes for longer games. */
    CheckTime scaledTo(Rules asked) {
        double factor = Math.max(1, asked.turnSeconds());
        return new CheckTime(
                Math.min(factor * bankSeconds, RuleOption.GAME_SECONDS.range().most()), factor * waitingSeconds);
    }

    /** The rules for a check game: brisk auctions and this time bank, unless the user has chosen otherwise. */
    Rules rulesFor(Rules asked) {
        boolean usualAuction = asked.briskAfter() == Rules.DEFAULT.briskAfter() && asked.maxBidsPerAuction() == 0;
        Rules rules = usualAuction ? asked.withBriskAfter(0) : asked;
        return asked.hasBank() || asked.turnSeconds() == 0 ? rules : rules.withGameSeconds(bankSeconds);
    }

    /** @param elapsedSeconds by the clock, since the bidding began */
    boolean isUp(Seat seat, double elapsedSeconds) {
        return seat.waitedSeconds() > waitingSeconds
                || elapsedSeconds > (Conversation.seesWaiting() ? Exchange.PATIENCE : 1) * bankSeconds;
    }

    /** Where the time went, as a clause. */
    static String spent(Seat seat, Rules rules, double elapsedSeconds) {
        double waited = seat.waitedSeconds();
        double cpu = Math.max(0, rules.gameSeconds() - seat.secondsLeft() - waited);
        if (!Conversation.seesWaiting()) {
            return String.format(Locale.ROOT, "it was still working or waiting after %.0f s", elapsedSeconds);
        }
        String work = String.format(Locale.ROOT, "used %.1f s of CPU", cpu);
        String wait = String.format(Locale.ROOT, "slept or waited for %.1f s", waited);
        if (waited > cpu) {
            return "it " + wait + " in its turns, and " + work;
        }
        return "it " + work + " in its turns" + (waited < 0.05 ? "" : ", and " + wait);
    }
}
