package rectangularia.auction;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event.Foul;
import rectangularia.network.MapLimits;
import rectangularia.support.BadInputException;

/** Replays a record's moves through the referee, and requires every other event to be the referee's own. */
public final class RecordVerifier {
    public record Verified(Event.Start start, Event.End end, int events) {}

    private final RecordReader reader;
    private final GameListener listener;
    /** What the referee has announced and the record has yet to show. */
    private final Deque<Event> expected = new ArrayDeque<>();

    private RecordVerifier(RecordReader reader, GameListener listener) {
        this.reader = reader;
        this.listener = listener;
    }

    /**
     * @param listener hears each event of the record that proves right
     * @throws BadInputException naming the first event that is wrong
     */
    public static Verified verify(InputStream record, GameListener listener) throws IOException {
        RecordReader reader = new RecordReader(record);
        try {
            return new RecordVerifier(reader, listener).replay();
        } catch (BadInputException wrong) {
            throw new BadInputException(
                    "Event " + reader.number() + " (line " + reader.line() + ") is wrong: " + wrong.getMessage() + ".");
        }
    }

    private Verified replay() throws IOException {
        Event.Start start = checkStart(reader.next());
        // The referee runs up to two events ahead of the record, so the listener has a state of its own.
        GameState heard = new GameState(start);
        listener.on(start, heard);
        Referee referee = new Referee(new GameState(start), expected::add);
        boolean bidding = false;
        while (true) {
            Event event = reader.next();
            if (event == null) {
                throw new BadInputException("the record stops before the game's end event");
            }
            if (!bidding && event instanceof Foul foul) {
                dismiss(foul, referee, heard);
            } else if (!bidding) {
                referee.openBidding();
                bidding = true;
            } else if (expected.isEmpty()) {
                takeTurn(event, referee, start);
            }
            reject(Discrepancies.between(expected.remove(), event, start));
            heard.apply(event);
            listener.on(event, heard);
            if (event instanceof Event.End end) {
                int events = reader.number() + 1;
                require(reader.next() == null, "the game is already over");
                return new Verified(start, end, events);
            }
        }
    }

    private static Event.Start checkStart(@Nullable Event event) {
        if (!(event instanceof Event.Start start)) {
            throw new BadInputException(event == null ? "the file is empty" : "a record begins with a start event");
        }
        require(
                start.format() == Event.Start.FORMAT,
                "its format is " + start.format() + ", and this release reads format " + Event.Start.FORMAT);
        int companies = start.companies().size();
        require(
                companies >= Event.Start.MIN_COMPANIES && companies <= Event.Start.MAX_COMPANIES,
                "a game cannot have " + companies + " companies");
        require(
                Rules.DEFAULT.years() * start.map().annualFares() <= MapLimits.MAX_TEN_YEAR_REVENUE,
                "the map earns more than 10^15 lira in ten years");
        reject(Discrepancies.inPrices(start));
        return start;
    }

    private static void dismiss(Foul foul, Referee referee, GameState state) {
        require(state.companiesInGame().contains(foul.company()), "company " + foul.company() + " is not in the game");
        referee.dismiss(foul.company(), foul.detail());
    }

    private static void takeTurn(Event event, Referee referee, Event.Start start) {
        if (event instanceof Event.Pass) {
            referee.take(Move.pass());
        } else if (event instanceof Event.Bid bid) {
            referee.take(new Move.Bid(bid.lot(), bid.amount(), bid.note()));
        } else if (event instanceof Foul foul) {
            boolean outOfGame = foul.out() == Foul.Out.GAME;
            require(
                    foul.reason() == Foul.Reason.TIME || outOfGame == (foul.reason() == Foul.Reason.GONE),
                    foul.reason() + " does not put a company out of the " + (outOfGame ? "game" : "auction alone"));
            referee.foul(foul.reason(), foul.out(), foul.detail());
        } else {
            throw new BadInputException("the auction is still open, and it is the turn of "
                    + Discrepancies.company(referee.onTurn(), start));
        }
    }

    private static void reject(Optional<String> discrepancy) {
        if (discrepancy.isPresent()) {
            throw new BadInputException(discrepancy.get());
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException(otherwise);
        }
    }
}
