package rectangularia.auction;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rectangularia.network.MapLimits;
import rectangularia.support.BadInputException;

/** Replays a record's moves through the referee, and requires every other event to be the referee's own. */
public final class RecordVerifier {
    public record Verified(Event.Start start, Event.End end, int events) {}

    private final RecordReader reader;
    private final GameListener listener;

    private RecordVerifier(RecordReader reader, GameListener listener) {
        this.reader = reader;
        this.listener = listener;
    }

    /**
     * @param listener hears each event of the record that proves right
     * @throws BadInputException naming the first event that is wrong
     */
    public static Verified verify(InputStream record, GameListener listener) throws IOException {
        return verifyUntil(record, listener, event -> false).orElseThrow();
    }

    /** Stops reading, and returns empty, at the first event for which {@code enough} holds. */
    static Optional<Verified> verifyUntil(InputStream record, GameListener listener, Predicate<Event> enough)
            throws IOException {
        RecordReader reader = new RecordReader(record);
        try {
            return new RecordVerifier(reader, listener).replay(enough);
        } catch (BadInputException wrong) {
            throw reader.blame(wrong);
        }
    }

    private Optional<Verified> replay(Predicate<Event> enough) throws IOException {
        Event.Start start = checkStart(reader.next());
        // The referee runs ahead of the record, so the listener has a state of its own.
        GameState heard = new GameState(start);
        listener.on(start, heard);
        RefereeReplay game = new RefereeReplay(new GameState(start), announced -> {});
        while (true) {
            Event event = reader.next();
            if (event == null) {
                throw new BadInputException("the record stops before the game's end event");
            }
            game.follow(event);
            heard.apply(event);
            listener.on(event, heard);
            if (event instanceof Event.End end) {
                int events = reader.number() + 1;
                require(reader.next() == null, "the game is already over");
                return Optional.of(new Verified(start, end, events));
            }
            if (enough.test(event)) {
                return Optional.empty();
            }
        }
    }

    static Event.Start checkStart(@Nullable Event event) {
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
        Discrepancies.inPrices(start).ifPresent(discrepancy -> {
            throw new BadInputException(discrepancy);
        });
        return start;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException(otherwise);
        }
    }
}
