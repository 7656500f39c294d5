package rectangularia.bots;

import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;

/** Only ever pays the minimum, for the lot that has the most revenue to spare at that price. */
public final class Frugal implements Bot {
    @Override
    public Move turn(GameView game) {
        if (game.isLeading()) {
            return Move.pass();
        }
        Lot best = null;
        double bestGain = 0;
        for (Lot lot : game.lotsForSale()) {
            long minimum = game.minimumBid(lot);
            if (minimum > game.budgetLeft() || !game.mayOwn(lot) || game.leastLeadingBid(lot) > minimum) {
                continue;
            }
            double gain = (double) -minimum;
            for (int link : lot.links()) {
                gain += game.rules().years() * game.revenue().ofLink(link);
            }
            if (best == null || gain > bestGain) {
                best = lot;
                bestGain = gain;
            }
        }
        return best == null ? Move.pass() : Move.bid(best, game.minimumBid(best), "the minimum takes the lead");
    }
}
