package rectangularia.server.records;

import java.util.List;
import rectangularia.auction.Event;

/** A run of events on its way to storage. */
public record Chunk(int first, BidsSoFar bidsSoFar, List<Event> events, Summary summary) {
    /** The number of the event after its last. */
    public int end() {
        return first + events.size();
    }
}
