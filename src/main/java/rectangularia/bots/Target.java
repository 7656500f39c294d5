package rectangularia.bots;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;

/** The lot that a bot is after in one auction, what it thinks the lot is worth, and the most it will pay. */
record Target(Lot lot, double worth, long limit) {
    /** A jump is this share of the limit, so a bot reaches its limit in a dozen bids, whatever the sum. */
    private static final int JUMPS = 12;

    /**
     * The lot on which the bot can offer most per km, which is what wins an auction. Null if it can afford none.
     *
     * @param share how much of a lot's worth above its minimum the bot will give up
     */
    static @Nullable Target best(GameView game, List<Lot> lots, ToDoubleFunction<Lot> worthOf, double share) {
        Target best = null;
        double bestPerKm = -1;
        for (Lot lot : lots) {
            long minimum = game.minimumBid(lot);
            if (minimum > game.budgetLeft() || !game.mayOwn(lot)) {
                continue;
            }
            double worth = worthOf.applyAsDouble(lot);
            long limit = Math.min(minimum + (long) (share * Math.max(0, worth - (double) minimum)), game.budgetLeft());
            double perKm = (double) limit / game.km(lot);
            if (perKm > bestPerKm) {
                best = new Target(lot, worth, limit);
                bestPerKm = perKm;
            }
        }
        return best;
    }

    /** Whether the bot is behind, and can take the lead within its limit. */
    boolean callsForBid(GameView game) {
        return !game.isLeading() && game.leastLeadingBid(lot) <= limit;
    }

    /** Opens an auction at the minimum, and tops a rival by a jump. */
    Move jumpBid(GameView game, String note) {
        long jump = game.bidCount() == 0 ? 0 : limit / JUMPS;
        return Move.bid(lot, Math.min(game.leastLeadingBid(lot) + jump, limit), note);
    }
}
