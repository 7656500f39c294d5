package rectangularia.server.records;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.BidBook;
import rectangularia.auction.Event;
import rectangularia.auction.GameListener;
import rectangularia.auction.GameState;
import rectangularia.auction.Result;

/** Cuts a game's events into chunks, and summarises them on the way. */
public final class Chunker implements GameListener {
    /**
     * Small, so that a seek is quick. Never lower it: readers look back only this far for the start of a stored chunk.
     */
    static final int MAX_EVENTS = 1024;

    private final Consumer<Chunk> sink;
    private final boolean withRevenue;
    private final List<Event> events = new ArrayList<>();
    private final List<Summary.ClosedAuction> auctions = new ArrayList<>();
    private final List<Summary.FoulAt> fouls = new ArrayList<>();
    private int first;
    private BidsSoFar bidsSoFar = BidsSoFar.EMPTY;
    private @Nullable OpenAuction open;

    private record OpenAuction(int number, int from, BidBook book) {}

    public Chunker(Consumer<Chunk> sink) {
        this(sink, true);
    }

    /** @param withRevenue whether to price each award now */
    public Chunker(Consumer<Chunk> sink, boolean withRevenue) {
        this.sink = sink;
        this.withRevenue = withRevenue;
    }

    @Override
    public void on(Event event, GameState state) {
        int at = first + events.size();
        events.add(event);
        if (event instanceof Event.Auction auction) {
            open = new OpenAuction(
                    auction.number(), at, new BidBook(state.start().map()));
        } else if (event instanceof Event.Foul foul) {
            fouls.add(new Summary.FoulAt(at, foul));
        } else if (open != null && event instanceof Event.Bid bid) {
            open.book.add(bid);
        } else if (open != null && event instanceof Event.Award award) {
            close(open, at + 1, award, state);
        } else if (open != null && event instanceof Event.End && open.book.count() == 0) {
            close(open, at, null, state);
        }
        if (events.size() == MAX_EVENTS || event instanceof Event.Start || event instanceof Event.End) {
            cut();
        }
    }

    /** Hands over the events so far, however few. */
    public void cut() {
        if (events.isEmpty()) {
            return;
        }
        Chunk chunk = new Chunk(
                first, bidsSoFar, List.copyOf(events), new Summary(List.copyOf(auctions), List.copyOf(fouls)));
        first = chunk.end();
        bidsSoFar = open == null ? BidsSoFar.EMPTY : BidsSoFar.of(open.book);
        events.clear();
        auctions.clear();
        fouls.clear();
        sink.accept(chunk);
    }

    private void close(OpenAuction auction, int to, Event.@Nullable Award award, GameState state) {
        List<Double> revenue = withRevenue
                ? state.results().stream().map(Result::annualRevenue).toList()
                : List.of();
        auctions.add(new Summary.ClosedAuction(auction.number, auction.from, to, auction.book.count(), award, revenue));
    }
}
