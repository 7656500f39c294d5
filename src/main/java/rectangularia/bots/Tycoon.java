package rectangularia.bots;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.support.Money;

/**
 * Bids what a lot is worth by the end of the game, and only when the lot would otherwise be lost. Only the leading
 * lot sells, so every other can wait until prices have fallen. docs/built-in-bots.md explains the strategy.
 */
final class Tycoon implements Bot {
    /**
     * When money is short, up to this much of a lot's value comes from what its own links earn. That is steadier than
     * what they add to other links, which each link of a chain would count again.
     */
    private static final double CAUTION = 0.5;
    /** When money is short, each lira spent costs up to this much more, for the bargains that it could have bought. */
    private static final double THRIFT = 0.35;

    /** Each raise in an auction is larger than the last by this share of the limit, until the limit is near. */
    private static final double JUMP_GROWTH = 0.004;
    /** Then a raise goes this share of the way there, since a good rival's limit is close to mine. */
    private static final double APPROACH = 0.1;
    /** But it is at least this share of the limit, or an auction against a nibbler would drag on. */
    private static final double LEAST_JUMP = 0.005;

    /**
     * A price below this share of what the links' mean earnings justify is a clear bargain, so the endings are not
     * priced.
     */
    private static final double BARGAIN = 0.7;

    private static final int OPENINGS_TRIED = 4;

    private record Contest(Lot lot, int rival) {}

    private record Offer(Lot lot, long limit, String reason) {}

    private final GameView game;
    private final Endings endings;
    private final Forecast forecast;
    private final Map<Contest, Offer> offers = new HashMap<>();
    private int auction;
    private int bidsMade;

    Tycoon(GameView game) {
        this.game = game;
        endings = new Endings(game, new QuickModel(game));
        forecast = new Forecast(game, endings);
    }

    @Override
    public void observe(Event event) {
        forecast.observe(event);
    }

    @Override
    public Move turn(GameView view) {
        if (auction != game.auctionNumber()) {
            auction = game.auctionNumber();
            bidsMade = 0;
            offers.clear();
            forecast.update();
        }
        return game.isLeading() ? Move.pass() : game.leader().map(this::contest).orElseGet(this::open);
    }

    /**
     * The game ends if nobody bids, so it opens on the best bargain that makes a profit, even if its budget is tight.
     */
    private Move open() {
        return game.lotsForSale().stream()
                .filter(lot -> !lot.isPair() && isWithinReach(lot))
                .filter(lot -> forecast.worth(lot) >= (double) game.minimumBid(lot))
                .sorted(Comparator.comparingDouble(
                        lot -> (double) game.minimumBid(lot) - forecast.rate() * forecast.worth(lot)))
                .limit(OPENINGS_TRIED)
                .map(lot -> offer(lot, endings.stranger()))
                .filter(offer -> offer.limit() >= game.minimumBid(offer.lot()))
                .findFirst()
                .map(offer -> Move.bid(offer.lot(), game.minimumBid(offer.lot()), offer.reason()))
                .orElse(Move.pass());
    }

    /** Taking one link of a rival's pair costs less than taking both, and breaks the rival's line. */
    private Move contest(Event.Bid leader) {
        Lot lead = leader.lot();
        Offer best = null;
        double bestRoom = 1;
        for (Lot lot : lead.isPair() ? List.of(lead, Lot.of(lead.first()), Lot.of(lead.last())) : List.of(lead)) {
            if (isWithinReach(lot)) {
                Offer offer = offer(lot, leader.company());
                long least = game.leastLeadingBid(lot);
                double room = (double) offer.limit() / (double) least;
                if (least <= offer.limit() && room >= bestRoom) {
                    best = offer;
                    bestRoom = room;
                }
            }
        }
        return best == null ? Move.pass() : Move.bid(best.lot(), amountFor(best), best.reason());
    }

    private boolean isWithinReach(Lot lot) {
        return game.mayOwn(lot) && game.leastLeadingBid(lot) <= game.budgetLeft();
    }

    /** Tops a rival by the least at first, as it may give way at once, and then by jumps. */
    private long amountFor(Offer offer) {
        long least = game.leastLeadingBid(offer.lot());
        double limit = (double) offer.limit();
        double room = limit - (double) least;
        double jump = mayBeCutOff()
                ? 0.75 * room
                : Math.min(JUMP_GROWTH * bidsMade * limit, Math.max(APPROACH * room, LEAST_JUMP * limit));
        bidsMade++;
        return Math.min(least + (long) jump, offer.limit());
    }

    /** Whether a rival could make the last bid that the rules allow before my next turn. */
    private boolean mayBeCutOff() {
        int bidsLeft = game.rules().maxBidsPerAuction() - game.bidCount();
        return bidsLeft > 1 && bidsLeft <= game.companies();
    }

    /** Pricing the endings is the costly part, and a lot that is plainly a bargain can do without it. */
    private Offer offer(Lot lot, int rival) {
        double worth = forecast.worth(lot);
        long roughLimit = Math.min((long) (forecast.rate() * worth), game.budgetLeft());
        if ((double) game.leastLeadingBid(lot) < BARGAIN * (double) roughLimit
                && !mayBeCutOff()
                && !endings.hasSpare(lot)) {
            return new Offer(lot, roughLimit, "a bargain: it should earn " + Money.brief(worth));
        }
        return offers.computeIfAbsent(new Contest(lot, rival), this::appraise);
    }

    private Offer appraise(Contest contest) {
        Lot lot = contest.lot();
        int rival = contest.rival();
        double fair = forecast.fairPrice(lot, rival);
        double worth = fair + CAUTION * forecast.shortfall() * (forecast.worth(lot) - fair);
        String reason = "worth " + Money.brief(worth) + " to me by the end";
        double minimum = (double) game.minimumBid(lot);
        if (rival == endings.stranger()) {
            return new Offer(lot, (long) Math.min(minimum, worth), reason);
        }

        // Losing a bargain to the chief rival costs me twice, so thrift matters less against that rival.
        double thrift = 1 + THRIFT * forecast.shortfall() / (1 + forecast.rivalry(rival));
        double profitable = Math.max(Math.min(minimum, worth), worth / thrift);
        double affordable = forecast.rate() * worth;
        long limit = Math.min((long) Math.min(profitable, affordable), game.budgetLeft());
        if (affordable < profitable / 2) {
            reason += ", but money is tight: " + Money.brief((double) limit) + " at most";
        } else if (worth > 1.25 * forecast.worth(lot)) {
            reason += ", for the lines that it joins or breaks";
        }
        return new Offer(lot, limit, reason);
    }
}
