package rectangularia.bots;

import java.util.Comparator;
import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;

/** Makes bids that cannot win before it plays as another bot, to draw an auction out and to look meeker than it is. */
final class Padder implements Bot {
    private static final int PADS_PER_AUCTION = 20;

    private final Bot honest;
    private int auction;
    private int pads;

    Padder(Bot honest) {
        this.honest = honest;
    }

    @Override
    public void getReady(GameView game) {
        honest.getReady(game);
    }

    /** It pads once before its first real bid, and then in place of passing. */
    @Override
    public Move turn(GameView game) {
        if (auction != game.auctionNumber()) {
            auction = game.auctionNumber();
            pads = 0;
        }
        Move move = honest.turn(game);
        if (game.isLeading() || pads == PADS_PER_AUCTION || (move instanceof Move.Bid && pads > 0)) {
            return move;
        }
        return game.legalLots().stream()
                .filter(lot -> (double) game.leastLegalBid(lot) < 0.9 * game.leadingPricePerKm() * game.km(lot))
                .min(Comparator.comparingLong(game::leastLegalBid))
                .map(lot -> {
                    pads++;
                    return Move.bid(lot, game.leastLegalBid(lot));
                })
                .orElse(move);
    }
}
