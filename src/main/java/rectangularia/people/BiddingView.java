package rectangularia.people;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Result;

/**
 * A game with people, as anyone may see it. No order is in it.
 *
 * @param bids the best standing bids by price per km, the leader first; see {@link #bestBids}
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
        @Nullable EndReason ended) {
    private static final int BIDS_SHOWN = 5;

    /** Those to show, then any other within an increment of the lead, from which a phone prices that lot. */
    static List<Event.Bid> bestBids(GameView game) {
        Stream<Event.Bid> byPrice = game.standingBids().stream()
                .sorted(Comparator.comparingDouble(bid -> -bid.amount() / game.km(bid.lot())));
        List<Event.Bid> all =
                Stream.concat(game.leader().stream(), byPrice).distinct().toList();
        return IntStream.range(0, all.size())
                .filter(place -> place < BIDS_SHOWN || isNearLead(game, all.get(place)))
                .mapToObj(all::get)
                .toList();
    }

    private static boolean isNearLead(GameView game, Event.Bid bid) {
        return game.leastLegalBid(bid.lot()) >= game.leastLeadingBid(bid.lot());
    }
}
