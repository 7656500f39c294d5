package rectangularia.bots;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Labels;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.support.Money;

/**
 * Bids what a lot is worth by the end of the game, and only when the lot would otherwise be lost. Only the leading
 * lot sells, so every other can wait until prices have fallen. docs/tycoon.md explains the strategy.
 */
final class Tycoon implements Bot {
    /** The most that it gives up of a lot's worth above the minimum. */
    private static final double SHARE = 0.9;
    /**
     * How much of a lot's value comes from its links' running mean. There are so few endings that, judged by them
     * alone, a lot would often look best by luck.
     */
    private static final double CAUTION = 0.3;
    /** How much a rival's gain counts as a loss, if it is the one to beat and if it is not. */
    private static final double CHIEF_RIVALRY = 0.5;

    private static final double OTHER_RIVALRY = 0.1;
    /**
     * Each raise in an auction is larger than the last by this share of the limit, so about 22 bids reach the limit.
     */
    private static final double JUMP_GROWTH = 0.004;

    /**
     * A price below this share of what the links' mean earnings justify is a clear bargain, so the endings are not
     * priced.
     */
    private static final double BARGAIN = 0.5;

    private static final int OPENINGS_TRIED = 4;

    private record Contest(Lot lot, int rival) {}

    private record Offer(Lot lot, long limit, String reason) {}

    private final GameView game;
    private final List<String> labels;
    private final Endings endings;
    private final Forecast forecast;
    private final Map<Contest, Offer> offers = new HashMap<>();
    private int auction;
    private int bidsMade;

    Tycoon(GameView game) {
        this.game = game;
        labels = Labels.of(game.start().companies());
        QuickModel quickModel = new QuickModel(game);
        endings = new Endings(game, quickModel);
        forecast = new Forecast(game, quickModel, endings);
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

    /** Tops a rival by the least at first, as it may give way at once, and then by ever larger jumps. */
    private long amountFor(Offer offer) {
        long least = game.leastLeadingBid(offer.lot());
        double jump = mayBeCutOff()
                ? 0.75 * (double) (offer.limit() - least)
                : JUMP_GROWTH * bidsMade * (double) offer.limit();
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
        long plainBargain = Math.min((long) (BARGAIN * forecast.rate() * worth), game.budgetLeft());
        if (game.leastLeadingBid(lot) < plainBargain && !mayBeCutOff()) {
            return new Offer(lot, plainBargain, "a bargain: it should earn " + Money.brief(worth));
        }
        return offers.computeIfAbsent(new Contest(lot, rival), this::appraise);
    }

    private Offer appraise(Contest contest) {
        Lot lot = contest.lot();
        int rival = contest.rival();
        Endings.Stakes stakes = endings.stakes(lot, rival);
        String reason = "worth " + Money.brief(stakes.mine()) + " to me by the end";
        double minimum = (double) game.minimumBid(lot);
        if (rival == endings.stranger()) {
            return new Offer(lot, (long) Math.min(minimum, cautious(lot, stakes.mine())), reason);
        }

        // At this price, winning and losing leave me equally far ahead of the rival.
        double worth = cautious(lot, (stakes.mine() + rivalry(rival) * stakes.theirs()) / (1 + rivalry(rival)));
        double push = 1 + forecast.pushAgainst(rival);
        double profitable = minimum + push * SHARE * (worth - minimum);
        double affordable = push * forecast.rate() * worth;
        long limit = Math.min((long) Math.min(profitable, affordable), game.budgetLeft());
        if (push * SHARE > 1.1) {
            reason += ", but " + labels.get(rival) + " has been paying more";
        } else if (stakes.theirs() > 1.25 * stakes.mine()) {
            reason += ", and " + Money.brief(stakes.theirs()) + " to " + labels.get(rival);
        } else if (affordable < profitable / 2) {
            reason += ", but money is tight: " + Money.brief((double) limit) + " at most";
        }
        return new Offer(lot, limit, reason);
    }

    private double cautious(Lot lot, double worth) {
        return worth + CAUTION * (forecast.worth(lot) - worth);
    }

    private double rivalry(int rival) {
        if (game.companies() == 2) {
            return 1;
        }
        return forecast.isChiefRival(rival) ? CHIEF_RIVALRY : OTHER_RIVALRY;
    }
}
