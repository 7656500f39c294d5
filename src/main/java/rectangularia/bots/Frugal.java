package rectangularia.bots;

import org.jspecify.annotations.Nullable;
import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.support.Money;

/**
 * Only ever pays the minimum. Of the lots that lead at that price, it takes the one whose fares exceed the price by
 * most.
 */
final class Frugal implements Bot {
    private final ThroughFares fares = new ThroughFares();
    /** Prices only rise within an auction, so once nothing leads at its minimum, nothing will. */
    private int pricedOutOf;

    @Override
    public void getReady(GameView game) {
        fares.measure(game);
    }

    @Override
    public Move turn(GameView game) {
        if (game.isLeading() || pricedOutOf == game.auctionNumber()) {
            return Move.pass();
        }
        Lot lot = bestBargain(game);
        if (lot == null) {
            pricedOutOf = game.auctionNumber();
            return Move.pass();
        }
        return Move.bid(lot, game.minimumBid(lot), "the minimum, for " + Money.brief(fares.of(lot)) + " in fares");
    }

    private @Nullable Lot bestBargain(GameView game) {
        Lot best = null;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (Lot lot : game.lotsForSale()) {
            long minimum = game.minimumBid(lot);
            double gain = fares.of(lot) - (double) minimum;
            if (gain > bestGain
                    && minimum <= game.budgetLeft()
                    && game.mayOwn(lot)
                    && game.leastLeadingBid(lot) == minimum) {
                best = lot;
                bestGain = gain;
            }
        }
        return best;
    }
}
