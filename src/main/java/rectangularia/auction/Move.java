package rectangularia.auction;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a bot does with its turn. */
public sealed interface Move {
    static Move pass() {
        return Pass.INSTANCE;
    }

    static Move bid(Lot lot, long amount) {
        return new Bid(lot, amount, null);
    }

    /** @param note a reason for the spectators, cut at 200 characters; other bots never see it */
    static Move bid(Lot lot, long amount, String note) {
        return new Bid(lot, amount, note);
    }

    record Pass() implements Move {
        private static final Pass INSTANCE = new Pass();
    }

    record Bid(Lot lot, long amount, @Nullable String note) implements Move {
        public Bid {
            Objects.requireNonNull(lot, "a bid needs a lot");
        }
    }
}
