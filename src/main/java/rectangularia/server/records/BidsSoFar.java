package rectangularia.server.records;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.BidBook;
import rectangularia.auction.Event;

/**
 * How an open auction stands, so that a page can join it without its earlier bids.
 *
 * @param highest the highest bid on each lot
 */
public record BidsSoFar(int bids, List<Event.Bid> highest, Event.@Nullable Bid leader) {
    static final BidsSoFar EMPTY = new BidsSoFar(0, List.of(), null);

    static BidsSoFar of(BidBook book) {
        return new BidsSoFar(book.count(), book.standing(), book.leader());
    }
}
