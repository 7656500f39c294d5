package rectangularia.bots;

import org.jspecify.annotations.Nullable;
import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.support.Money;

/** Outbids the leader by the least it can, up to a cautious valuation. Two of them can take a million bids. */
final class Nibbler implements Bot {
    /** It counts on a link's local travellers, whose fares are the minimum bid, and on this share of the rest. */
    private static final double SHARE = 0.1;

    private final ThroughFares fares = new ThroughFares();
    private int auction;
    private @Nullable Target target;
    private String note = "";

    @Override
    public void getReady(GameView game) {
        fares.measure(game);
    }

    @Override
    public Move turn(GameView game) {
        if (auction != game.auctionNumber()) {
            auction = game.auctionNumber();
            target = Target.best(game, game.lotsForSale(), fares::of, SHARE);
            note = target == null ? "" : "just enough to lead, up to " + Money.brief((double) target.limit());
        }
        if (target == null || !target.callsForBid(game)) {
            return Move.pass();
        }
        return Move.bid(target.lot(), game.leastLeadingBid(target.lot()), note);
    }
}
