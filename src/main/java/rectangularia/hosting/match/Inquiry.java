package rectangularia.hosting.match;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.BotReplay;
import rectangularia.auction.Event;
import rectangularia.auction.FoulException;
import rectangularia.auction.RecordedTurn;
import rectangularia.auction.RetakenTurn;
import rectangularia.auction.Rules;
import rectangularia.auction.TurnNumber;
import rectangularia.network.RailMap;
import rectangularia.support.Money;

/**
 * What a bot answered when it was asked about one turn of a record.
 *
 * @param turn null if the bot was out of the game before it
 * @param remarks sentences that say why there is no answer, or that the bot had already departed from the record
 * @param log what it printed on that turn, or else the end of its log
 */
public record Inquiry(@Nullable RetakenTurn turn, List<String> remarks, String log) {
    /**
     * Seats the bot, asks it on the calling thread, and leaves nothing running. Interrupting the thread stops it with a
     * CancellationException.
     *
     * @param limits the rules by which the bot is timed
     * @param branchAuction as for {@link BotReplay#upTo}
     */
    public static Inquiry of(
            PlayableBot bot, Rules limits, RecordedTurn question, int branchAuction, Consumer<TurnNumber> beforeTurn)
            throws IOException {
        Seat seat = bot.takeSeat(limits);
        BotReplay.Relived relived;
        try (seat) {
            relived = BotReplay.upTo(question, branchAuction, seat, new BotReplay.Host() {
                @Override
                public void afterPast() {
                    seat.catchUp();
                }

                @Override
                public void beforeTurn(TurnNumber turn) {
                    beforeTurn.accept(turn);
                }
            });
        } catch (FoulException notReady) {
            return cutShort(seat, Stream.of("The bot did not get that far: " + notReady.detail()));
        }
        RailMap map = question.start().map();
        RetakenTurn last = relived.last();
        Stream<String> otherWay = Stream.ofNullable(relived.firstOtherWay())
                .map(first -> "It had already gone another way on " + relived.otherWays()
                        + (relived.otherWays() == 1 ? " earlier turn, at " : " earlier turns, first at ")
                        + first.number() + ". There it made " + describe(first.outcome(), map) + ", and the game has "
                        + describe(first.played(), map) + ".");
        if (last.number().event() < question.event()) {
            String left = "The bot did not get that far. At " + last.number() + " it made "
                    + describe(last.outcome(), map) + ".";
            return cutShort(seat, Stream.concat(Stream.of(left), otherWay));
        }
        Stream<String> unasked = last.wasAsked()
                ? Stream.empty()
                : Stream.of("It was not asked, because the leader of a brisk auction passes.");
        return new Inquiry(
                last,
                Stream.concat(unasked, otherWay).toList(),
                seat.markedLog().ofEvent(question.event()));
    }

    private static Inquiry cutShort(Seat seat, Stream<String> remarks) {
        return new Inquiry(null, remarks.toList(), seat.report(Conduct.CLEAN).endOfLog());
    }

    /** A turn's event as a phrase, such as "a bid of 120,000 for A-B [3]". */
    public static String describe(Event turn, RailMap map) {
        if (turn instanceof Event.Bid bid) {
            Long offered = bid.offered();
            return "a bid of " + Money.exact(bid.amount()) + " for " + bid.lot().name(map) + " " + bid.lot()
                    + (offered == null ? "" : ", raised from " + Money.exact(offered));
        }
        if (turn instanceof Event.Foul foul) {
            return "a foul (" + foul.reason() + "): " + foul.detail();
        }
        Event.DeclinedBid declined = turn instanceof Event.Pass pass ? pass.declined() : null;
        return declined == null
                ? "a pass"
                : "a bid of " + Money.exact(declined.amount()) + " for "
                        + declined.lot().name(map) + " " + declined.lot() + ", taken as a pass";
    }
}
