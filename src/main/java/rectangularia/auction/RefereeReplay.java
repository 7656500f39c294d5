package rectangularia.auction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import rectangularia.auction.Event.Foul;
import rectangularia.support.BadInputException;

/**
 * Replays recorded events through a referee and its auctioneer, and checks that they produce the same events. The game
 * may then go on from there.
 */
final class RefereeReplay {
    private final GameState state;
    private final Referee referee;

    /** What the referee has announced and the record has yet to show. */
    private final Deque<Event> expected = new ArrayDeque<>();

    private boolean bidding;
    private boolean following = true;

    /** The listener hears the referee, which runs up to two events ahead of the record. */
    RefereeReplay(GameState state, Consumer<Event> listener) {
        this.state = state;
        referee = new Referee(state, plain -> {
            Event event = state.auctioneer().mark(plain);
            if (following) {
                expected.add(event);
            }
            listener.accept(event);
        });
    }

    /** @throws BadInputException if the event cannot come next */
    void follow(Event event) {
        if (!bidding && event instanceof Foul foul) {
            require(
                    state.companiesInGame().contains(foul.company()),
                    "company " + foul.company() + " is not in the game");
            referee.dismiss(foul.company(), foul.detail());
        } else if (!bidding) {
            referee.openBidding();
            bidding = true;
        } else if (expected.isEmpty()) {
            takeTurn(event);
        }
        Discrepancies.between(expected.remove(), event, state.start()).ifPresent(discrepancy -> {
            throw new BadInputException(discrepancy);
        });
    }

    /** Whether the next event is this company's move. */
    boolean awaits(int company) {
        return bidding && expected.isEmpty() && referee.end() == null && referee.onTurn() == company;
    }

    boolean hasOpenedBidding() {
        return bidding;
    }

    /** Stops following the record, and returns the referee for new moves. */
    Referee goOn() {
        following = false;
        return referee;
    }

    private void takeTurn(Event event) {
        Auctioneer auctioneer = state.auctioneer();
        int company = referee.onTurn();
        if (!auctioneer.asks(company) && !event.equals(new Event.Pass(company))) {
            throw new BadInputException("the auction is brisk and " + Discrepancies.company(company, state.start())
                    + " leads it, so it passes here unasked");
        }
        if (event instanceof Event.Pass pass) {
            Event.DeclinedBid declined = pass.declined();
            auctioneer.take(declined == null ? Move.pass() : Move.bid(declined.lot(), declined.amount()), referee);
        } else if (event instanceof Event.Bid bid) {
            long offered = Objects.requireNonNullElse(bid.offered(), bid.amount());
            auctioneer.take(new Move.Bid(bid.lot(), offered, bid.note()), referee);
        } else if (event instanceof Foul foul) {
            boolean outOfGame = foul.out() == Foul.Out.GAME;
            require(
                    foul.reason() == Foul.Reason.TIME || outOfGame == (foul.reason() == Foul.Reason.GONE),
                    foul.reason() + " does not put a company out of the " + (outOfGame ? "game" : "auction alone"));
            referee.foul(foul.reason(), foul.out(), foul.detail());
        } else {
            throw new BadInputException("the auction is still open, and it is the turn of "
                    + Discrepancies.company(company, state.start()));
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException(otherwise);
        }
    }
}
