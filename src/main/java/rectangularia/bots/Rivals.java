package rectangularia.bots;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;

/** How hard each rival bids: the share of a lot's worth above its minimum that it will pay. Learnt by watching. */
final class Rivals {
    private static final double LEARNING_RATE = 0.3;
    /** One wild bid must not outweigh many sober ones. */
    private static final double WILDEST_SHARE = 3;
    /** A lot that is worth less than this share above its minimum says nothing about its bidders. */
    private static final double TELLING_SURPLUS = 0.2;
    /** A rival whose share is below this part of the hardest bidder's will buy next to nothing. */
    private static final double KEEN = 0.3;

    private final GameView game;
    private final double[] share;
    private final Event.@Nullable Bid[] lastBid;
    /**
     * For each rival, the first leading bid that it did not top after its own last bid. That price was too high for
     * it.
     */
    private final Event.@Nullable Bid[] letStand;

    /** @param guess the share that is assumed of a rival until it shows another */
    Rivals(GameView game, double guess) {
        this.game = game;
        share = new double[game.companies()];
        Arrays.fill(share, guess);
        lastBid = new Event.Bid[game.companies()];
        letStand = new Event.Bid[game.companies()];
    }

    double share(int rival) {
        return share[rival];
    }

    /** Me, and the rivals that bid hard enough to win links. */
    BitSet keenCompanies() {
        double hardest = IntStream.range(0, share.length)
                .filter(rival -> rival != game.me() && game.isInGame(rival))
                .mapToDouble(this::share)
                .max()
                .orElse(0);
        BitSet keen = new BitSet();
        for (int company = 0; company < share.length; company++) {
            keen.set(company, company == game.me() || share[company] >= KEEN * Math.min(1, hardest));
        }
        return keen;
    }

    void observe(Event event, ToDoubleFunction<Lot> worth) {
        if (event instanceof Event.Bid bid && !leads(bid)) {
            // A bid that cannot win costs nothing, so it says no more than a pass.
            heldBack(bid.company());
        } else if (event instanceof Event.Bid bid) {
            lastBid[bid.company()] = bid;
            letStand[bid.company()] = null;
        } else if (event instanceof Event.Pass pass) {
            heldBack(pass.company());
        } else if (event instanceof Event.Foul foul) {
            heldBack(foul.company());
        } else if (event instanceof Event.Award) {
            Arrays.setAll(share, rival -> share[rival] + LEARNING_RATE * (shown(rival, worth) - share[rival]));
            Arrays.fill(lastBid, null);
            Arrays.fill(letStand, null);
        }
    }

    private boolean leads(Event.Bid bid) {
        return (double) bid.amount() / game.km(bid.lot()) >= game.leadingPricePerKm();
    }

    private void heldBack(int rival) {
        if (letStand[rival] == null) {
            letStand[rival] =
                    game.leader().filter(bid -> bid.company() != rival).orElse(null);
        }
    }

    /**
     * The rival's share as this auction suggests it: at least what it bid, and at most what it declined to top. Within
     * those bounds the present estimate is kept.
     */
    private double shown(int rival, ToDoubleFunction<Lot> worth) {
        double nearest = share[rival];
        Event.Bid tooDear = letStand[rival];
        if (tooDear != null && game.budgetLeft(rival) > tooDear.amount() && game.mayOwn(rival, tooDear.lot())) {
            nearest = Math.min(nearest, shareOf(tooDear, worth, nearest));
        }
        Event.Bid made = lastBid[rival];
        return made == null ? nearest : Math.max(nearest, shareOf(made, worth, nearest));
    }

    private double shareOf(Event.Bid bid, ToDoubleFunction<Lot> worth, double otherwise) {
        double minimum = (double) game.minimumBid(bid.lot());
        double surplus = worth.applyAsDouble(bid.lot()) - minimum;
        return surplus > TELLING_SURPLUS * minimum
                ? Math.min(WILDEST_SHARE, ((double) bid.amount() - minimum) / surplus)
                : otherwise;
    }
}
