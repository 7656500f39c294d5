package rectangularia.people;

import java.util.Optional;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;

/**
 * Bids for a person. Its raises depend only on what everyone can see, so they reveal nothing of the person's limit
 * until they reach it.
 */
final class Agent {
    private static final double STEP = 0.05;

    /**
     * The least raise, as a share of what an average link earns. Without it, bidding up from 0 would take very long.
     */
    private static final double LEAST_STEP = 0.01;

    private static final double TIE = 1e-12;

    private Agent() {}

    /** The bid that the order calls for now, if any. It is always legal, and takes the lead. */
    static Optional<Move> bidFor(Order order, GameView game) {
        Lot lot = order.lot();
        long least = game.leastLeadingBid(lot);
        if (holdsLead(game, lot) || least > order.limit()) {
            return Optional.empty();
        }
        double toMatch = game.leadingPricePerKm() * game.km(lot);
        double averageLink = (double) game.start().budget()
                * game.companies()
                / 2
                / game.map().links().size();
        double raised = game.leader().isEmpty() ? 0 : toMatch + Math.max(STEP * toMatch, LEAST_STEP * averageLink);
        return Optional.of(Move.bid(lot, Math.min(order.limit(), Math.max(least, (long) raised))));
    }

    /** What the company must pay to win the lot as things stand. */
    static long priceOfLead(GameView game, Lot lot) {
        return holdsLead(game, lot) ? game.leader().orElseThrow().amount() : game.leastLeadingBid(lot);
    }

    /** Whether the company leads with this lot. A tie does not count, since the seed would then pick the winner. */
    static boolean holdsLead(GameView game, Lot lot) {
        double tied = game.leadingPricePerKm() * (1 - TIE);
        return game.isLeading()
                && game.standingBids().stream()
                        .allMatch(bid -> bid.lot().equals(lot) || bid.amount() / game.km(bid.lot()) < tied);
    }
}
