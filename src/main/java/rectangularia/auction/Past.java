package rectangularia.auction;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;

/** The events from which a game goes on. They are kept compressed, since there can be millions. */
public final class Past {
    private final Event.Start start;
    private final List<byte[]> parts;
    private final int events;
    private final boolean others;

    /**
     * @param parts gzipped JSON Lines, from the event after the start. The last may go on beyond the past
     * @param events how many, with the start
     */
    public Past(Event.Start start, List<byte[]> parts, int events) {
        this(start, parts, events, false);
    }

    private Past(Event.Start start, List<byte[]> parts, int events, boolean others) {
        this.others = others;
        this.start = start;
        this.parts = List.copyOf(parts);
        this.events = events;
    }

    /** The empty past of a new game. */
    public static Past none(Event.Start start) {
        return new Past(start, List.of(), 1);
    }

    /**
     * A record up to and including the opening of an auction. What follows may be missing or wrong.
     *
     * @throws BadInputException if the game has no such auction, or is wrong before it
     */
    public static Past upTo(int auction, InputStream record) throws IOException {
        if (auction < 1) {
            throw new BadInputException("Auctions are numbered from 1, so there is no auction " + auction + ".");
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Copier copier;
        try (RecordWriter out = new RecordWriter(new GZIPOutputStream(packed))) {
            copier = new Copier(out);
            RecordVerifier.verifyUntil(
                    record, copier, event -> event instanceof Event.Auction opened && opened.number() == auction);
        }
        GameState state = Objects.requireNonNull(copier.state);
        if (state.auctionNumber() < auction) {
            throw new BadInputException("The game has no auction " + auction
                    + (state.auctionNumber() == 0
                            ? ", or any other."
                            : "; its last is " + state.auctionNumber() + "."));
        }
        return new Past(state.start(), List.of(packed.toByteArray()), copier.events);
    }

    /**
     * This past, for bots that may belong to other teams than those that played it. None is told what an earlier bot
     * threw.
     */
    public Past playedByOthers() {
        return new Past(start, parts, events, true);
    }

    boolean isOthers() {
        return others;
    }

    public Event.Start start() {
        return start;
    }

    /** How many events it has, with the start. */
    public int events() {
        return events;
    }

    /** The company whose turn the event was, or -1. */
    public static int moverOf(Event event) {
        if (event instanceof Event.Pass pass) {
            return pass.company();
        }
        if (event instanceof Event.Bid bid) {
            return bid.company();
        }
        return event instanceof Event.Foul foul ? foul.company() : -1;
    }

    /** Gives each event after the start. */
    void replay(Consumer<Event> listener) {
        int left = events - 1;
        try {
            for (byte[] part : parts) {
                RecordReader reader = new RecordReader(new ByteArrayInputStream(part));
                for (Event event; left > 0 && (event = reader.next()) != null; left--) {
                    listener.accept(event);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (left > 0) {
            throw new BadInputException("The record to go on from lacks " + left + " of its events.");
        }
    }

    private static final class Copier implements GameListener {
        private final RecordWriter out;
        private @Nullable GameState state;
        private int events;

        Copier(RecordWriter out) {
            this.out = out;
        }

        @Override
        public void on(Event event, GameState now) {
            state = now;
            if (events++ > 0) {
                out.write(event);
            }
        }
    }
}
