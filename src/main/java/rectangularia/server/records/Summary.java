package rectangularia.server.records;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;

/** A stretch of a game without its bids and passes. It is enough to draw the map and the ranking at any point. */
public record Summary(List<ClosedAuction> auctions, List<FoulAt> fouls) {

    /**
     * @param from the number of its auction event in the record
     * @param to the number of the event after its award
     * @param award null for an auction with no bid, which is a game's last
     * @param revenue each company's annual revenue after the award; empty if it is left to be priced when it is read
     */
    public record ClosedAuction(
            int number, int from, int to, int bids, Event.@Nullable Award award, List<Double> revenue) {

        public ClosedAuction withRevenue(List<Double> priced) {
            return new ClosedAuction(number, from, to, bids, award, priced);
        }
    }

    /** @param at the foul's number in the record */
    public record FoulAt(int at, Event.Foul foul) {}

    boolean hasNothing() {
        return auctions.isEmpty() && fouls.isEmpty();
    }
}
