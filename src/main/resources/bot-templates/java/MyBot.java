import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;

/** Takes the lead on the first lot that it can have for little more than the minimum. What it prints is its log. */
public class MyBot implements Bot {
    @Override
    public Move turn(GameView game) {
        if (game.isLeading()) {
            return Move.pass();
        }
        for (Lot lot : game.legalLots()) {
            long price = game.leastLeadingBid(lot);
            if (price <= game.budgetLeft() && price <= 1.2 * game.minimumBid(lot)) {
                System.out.println("I bid " + price + " for " + lot.name(game.map()));
                return Move.bid(lot, price, "it looks cheap");
            }
        }
        return Move.pass();
    }
}
