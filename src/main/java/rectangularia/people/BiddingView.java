package rectangularia.people;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.Result;

/**
 * A game with people, as anyone may see it. No order is in it.
 *
 * @param bids the best standing bids by price per km, the leader first
 * @param out the companies that a foul has put out of the game
 * @param people by company
 * @param closesAt by the clock of {@link LiveBidding}; null while the countdown is held
 * @param heldMillis what is left of a countdown that is held
 * @param askingToEnd whether everyone is done with no bid made, so that people are asked if the game should end
 * @param ended null until the game has ended, and also if it ended with no wait for people
 */
public record BiddingView(
        int auction,
        long budget,
        List<Integer> owners,
        List<Result> ranking,
        Event.@Nullable Award lastSale,
        List<Event.Bid> bids,
        int bidCount,
        List<Integer> out,
        Map<Integer, Attention> people,
        @Nullable Long closesAt,
        long heldMillis,
        boolean askingToEnd,
        @Nullable EndReason ended) {}
