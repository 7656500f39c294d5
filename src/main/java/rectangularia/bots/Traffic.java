package rectangularia.bots;

import org.jspecify.annotations.Nullable;
import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.support.Money;

/** Values a link by the fares that cross it, and pays no heed to who owns its neighbours. */
final class Traffic implements Bot {
    /** Some travellers will go round to avoid a change of company, so it keeps a wide margin. */
    private static final double SHARE = 0.4;

    private final ThroughFares fares = new ThroughFares();
    private int auction;
    private @Nullable Target target;

    @Override
    public void getReady(GameView game) {
        fares.measure(game);
    }

    @Override
    public Move turn(GameView game) {
        if (auction != game.auctionNumber()) {
            auction = game.auctionNumber();
            target = Target.best(game, game.lotsForSale(), fares::of, SHARE);
        }
        if (target == null || !target.callsForBid(game)) {
            return Move.pass();
        }
        return target.jumpBid(game, Money.brief(target.worth()) + " in fares cross it");
    }
}
