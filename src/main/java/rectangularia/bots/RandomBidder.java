package rectangularia.bots;

import java.util.List;
import java.util.Random;
import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;

/** Bids once an auction, on any lot, a random amount up to twice the least that is legal. */
final class RandomBidder implements Bot {
    private final Random random = new Random();
    private int lastAuction;

    @Override
    public void getReady(GameView game) {
        random.setSeed(game.seed());
    }

    @Override
    public Move turn(GameView game) {
        if (lastAuction == game.auctionNumber()) {
            return Move.pass();
        }
        lastAuction = game.auctionNumber();
        List<Lot> lots = game.legalLots();
        if (lots.isEmpty()) {
            return Move.pass();
        }
        Lot lot = lots.get(random.nextInt(lots.size()));
        long least = game.leastLegalBid(lot);
        long extra = (long)
                (random.nextDouble() * (double) Math.max(least, game.rules().increment()));
        return Move.bid(lot, Math.min(least + extra, game.budgetLeft()), "a whim");
    }
}
