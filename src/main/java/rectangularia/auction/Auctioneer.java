package rectangularia.auction;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the bots and the {@link Referee} once an auction is brisk. The referee gets only moves that a company
 * could have made by itself, so the record stays valid under the original rules.
 */
public final class Auctioneer {
    /** A bid that takes the lead must be this many times the leading price per km. */
    static final double STEP = 1.01;

    /** How many bids below the leading price each company may make. */
    static final int LOW_BIDS = 3;

    private final Market market;
    private final double briskAfter;
    private final int[] lowBids;

    /** The bid that the company offered, while the referee is handling the move that replaced it. */
    private Move.@Nullable Bid changedOffer;

    Auctioneer(Event.Start start, Market market) {
        this.market = market;
        briskAfter = start.rules().briskAfter();
        lowBids = new int[start.companies().size()];
    }

    boolean isBrisk() {
        return market.book().count() >= briskAfter;
    }

    /** Whether the company is asked for a move. The sole leader of a brisk auction is not, and passes. */
    public boolean asks(int company) {
        return !isBrisk() || !market.book().isLedAloneBy(company);
    }

    /** The least legal bid that puts the lot alone in the lead, and that is not raised. */
    long leastToLead(Lot lot) {
        return Math.max(market.leastLegalBid(lot), market.book().leastToBeatAll(lot, isBrisk() ? STEP : 1));
    }

    /** What the referee is given for this move. An illegal bid goes through, to be called a foul. */
    public Move allow(int company, Move move) {
        if (!isBrisk() || !(move instanceof Move.Bid bid)) {
            return move;
        }
        if (!asks(company)) {
            return Move.pass();
        }
        if (market.objection(company, bid.lot(), bid.amount()) != null) {
            return move;
        }
        if (market.book().isBelowLead(bid.lot(), bid.amount())) {
            return lowBids[company] < LOW_BIDS ? move : Move.pass();
        }
        long least = leastToLead(bid.lot());
        if (bid.amount() >= least) {
            return move;
        }
        return least <= market.budgetLeft(company) ? new Move.Bid(bid.lot(), least, bid.note()) : Move.pass();
    }

    /** Hands the move of the company on turn to the referee. */
    void take(Move move, Referee referee) {
        Move allowed = allow(referee.onTurn(), move);
        changedOffer = move instanceof Move.Bid offer && !offer.equals(allowed) ? offer : null;
        referee.take(allowed);
        changedOffer = null;
    }

    /** The event that this move would become, were it the company's turn. */
    Event foresee(int company, Move move) {
        if (!(move instanceof Move.Bid offer)) {
            return new Event.Pass(company);
        }
        Move allowed = allow(company, offer);
        Event plain = new Event.Pass(company);
        if (allowed instanceof Move.Bid bid) {
            String objection = market.objection(company, bid.lot(), bid.amount());
            plain = objection == null
                    ? new Event.Bid(company, bid.lot(), bid.amount(), bid.note())
                    : new Event.Foul(company, Event.Foul.Reason.ILLEGAL_BID, Event.Foul.Out.AUCTION, objection);
        }
        return mark(plain, offer.equals(allowed) ? null : offer);
    }

    /** Adds the offered bid to the referee's event, if the auctioneer changed that bid. */
    Event mark(Event event) {
        return mark(event, changedOffer);
    }

    private Event mark(Event event, Move.@Nullable Bid offer) {
        if (offer != null && event instanceof Event.Bid bid) {
            return new Event.Bid(bid.company(), bid.lot(), bid.amount(), bid.note(), offer.amount());
        }
        if (offer != null && event instanceof Event.Pass pass) {
            boolean low = market.book().isBelowLead(offer.lot(), offer.amount());
            return new Event.Pass(pass.company(), new Event.DeclinedBid(offer.lot(), offer.amount(), low));
        }
        return event;
    }

    /** Must get each event before the market does, since a bid is compared with the lead before it. */
    void hear(Event event) {
        if (event instanceof Event.Auction) {
            Arrays.fill(lowBids, 0);
        } else if (event instanceof Event.Bid bid && isBrisk() && market.book().isBelowLead(bid.lot(), bid.amount())) {
            lowBids[bid.company()]++;
        }
    }
}
