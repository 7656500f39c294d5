import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;

/**
 * Takes the lead on the first lot that it can have for little more than the minimum.
 * What it prints is its log.
 */
public class MyBot implements Bot {
    @Override
    public Move turn(GameView game) {
        if (game.isLeading()) {
            return Move.pass();
        }
        for (Lot lot : game.legalLots()) {
            long limit = Math.min(game.budgetLeft(), game.minimumBid(lot) * 6 / 5);
            long price = game.leastLeadingBid(lot);
            if (price <= limit) {
                // Raise by a tenth. Two bots that each add the least they can
                // take thousands of bids to settle.
                long amount = Math.min(limit, price + price / 10);
                System.out.println("I bid " + amount + " for " + lot.name(game.map()));
                return Move.bid(lot, amount, "it looks cheap");
            }
        }
        return Move.pass();
    }
}
