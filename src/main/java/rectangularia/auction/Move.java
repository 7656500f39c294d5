package rectangularia.auction;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a bot does with its turn: {@link #bid(Lot, long)} or {@link #pass()}. */
public sealed interface Move {
    /** Makes no bid this turn. You get another turn in this auction if a rival bids after you. */
    static Move pass() {
        return Pass.INSTANCE;
    }

    /**
     * Offers an amount in lira for the whole lot. You pay it only if the bid has the highest price per km when the
     * auction closes.
     *
     * <pre>{@code
     * long price = game.leastLeadingBid(lot);
     * Move move = price <= game.budgetLeft() ? Move.bid(lot, price) : Move.pass();
     * }</pre>
     */
    static Move bid(Lot lot, long amount) {
        return new Bid(lot, amount, null);
    }

    /**
     * Bids, and gives a reason that shows beside the bid on the game's page.
     *
     * <pre>{@code
     * Move move = Move.bid(lot, game.leastLeadingBid(lot), "joins my two lines");
     * }</pre>
     *
     * @param note for spectators, and cut at 200 characters; other bots never see it
     */
    static Move bid(Lot lot, long amount, String note) {
        return new Bid(lot, amount, note);
    }

    /** What {@link #pass()} returns. */
    record Pass() implements Move {
        private static final Pass INSTANCE = new Pass();
    }

    /** What {@link #bid(Lot, long)} returns. A bid that has been made is an {@link Event.Bid}. */
    record Bid(Lot lot, long amount, @Nullable String note) implements Move {
        public Bid {
            Objects.requireNonNull(lot, "a bid needs a lot");
        }
    }
}
