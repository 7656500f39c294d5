package rectangularia.auction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event.Foul;
import rectangularia.support.Seeds;

/** Turns each company's move into events. It knows no bot, clock or screen. */
final class Referee {
    private static final int MAX_NOTE = 200;
    static final int MAX_DETAIL = 500;

    private final GameState state;
    private final Consumer<Event> listener;
    private final int bidLimit;
    /** The JDK fixes this generator's algorithm, so a seed gives the same game in every release. */
    private final Random random;

    private Event.@Nullable End end;

    /** The listener hears each event once the state has taken it in. */
    Referee(GameState state, Consumer<Event> listener) {
        this.state = state;
        this.listener = listener;
        bidLimit = state.start().rules().maxBidsPerAuction();
        random = new Random(Seeds.derive(state.start().seed(), "referee"));
    }

    /** Puts out a company that failed to get ready. Comes before {@link #openBidding}. */
    void dismiss(int company, String detail) {
        emit(new Foul(company, Foul.Reason.GONE, Foul.Out.GAME, cut(detail, MAX_DETAIL)));
    }

    void openBidding() {
        List<Integer> order = new ArrayList<>(state.companiesInGame());
        if (order.isEmpty() || state.market().isSoldOut()) {
            finish();
        } else {
            Collections.shuffle(order, random);
            emit(new Event.Auction(state.auctionNumber() + 1, order));
        }
    }

    /** Null until the game is over. */
    Event.@Nullable End end() {
        return end;
    }

    int onTurn() {
        return state.cycle().onTurn();
    }

    /** Takes the move of the company on turn. */
    void take(Move move) {
        int company = onTurn();
        if (!(move instanceof Move.Bid bid)) {
            endTurn(new Event.Pass(company));
            return;
        }
        String objection = state.market().objection(company, bid.lot(), bid.amount());
        if (objection == null) {
            String note = bid.note();
            endTurn(new Event.Bid(company, bid.lot(), bid.amount(), note == null ? null : cut(note, MAX_NOTE)));
        } else {
            foul(Foul.Reason.ILLEGAL_BID, Foul.Out.AUCTION, objection);
        }
    }

    /** Ends the turn with a foul in place of a move. */
    void foul(Foul.Reason reason, Foul.Out out, String detail) {
        endTurn(new Foul(onTurn(), reason, out, cut(detail, MAX_DETAIL)));
    }

    private void endTurn(Event event) {
        emit(event);
        BidBook book = state.market().book();
        boolean capped = bidLimit > 0 && book.count() >= bidLimit;
        if (!capped && !state.cycle().allPassed()) {
            return;
        }
        if (book.count() == 0) {
            finish();
            return;
        }
        List<Event.Bid> tied = book.tiedForLead();
        Event.Bid winner = tied.get(random.nextInt(tied.size()));
        emit(new Event.Award(winner.company(), winner.lot(), winner.amount(), capped));
        openBidding();
    }

    private void finish() {
        end = new Event.End(state.market().unsoldLinks(), state.finalResults());
        emit(end);
    }

    private void emit(Event event) {
        state.apply(event);
        listener.accept(event);
    }

    /** Cuts by code points, and replaces half a surrogate pair, which UTF-8 cannot hold. */
    static String cut(String text, int most) {
        boolean plain = text.length() <= most;
        for (int i = 0; plain && i < text.length(); i++) {
            plain = !Character.isSurrogate(text.charAt(i));
        }
        if (plain) {
            return text;
        }
        int[] points = text.codePoints()
                .limit(most)
                .map(point -> Character.getType(point) == Character.SURROGATE ? '\uFFFD' : point)
                .toArray();
        return new String(points, 0, points.length);
    }
}
