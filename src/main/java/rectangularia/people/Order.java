package rectangularia.people;

import java.util.Optional;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.support.Money;

/** What a person wants in one auction: a lot, and the most to pay for it. */
public record Order(Lot lot, long limit) {
    /** Why this order could never put the company in the lead, as a sentence for the person. */
    Optional<String> objection(GameView game) {
        return whyNotFor(game, lot).or(() -> whyNotThatLimit(game));
    }

    static Optional<String> whyNotFor(GameView game, Lot lot) {
        if (!game.lotsForSale().contains(lot)) {
            return game.whyIllegal(lot, 0).map(objection -> "That is not for sale: " + objection + ".");
        }
        return game.mayOwn(lot)
                ? Optional.empty()
                : Optional.of("You own a parallel link, and no company may own two between the same towns.");
    }

    private Optional<String> whyNotThatLimit(GameView game) {
        if (limit > game.budgetLeft()) {
            return Optional.of("You have only " + lira(game.budgetLeft()) + " left.");
        }
        long least = Agent.priceOfLead(game, lot);
        if (limit >= least) {
            return Optional.empty();
        }
        return Optional.of(
                Agent.holdsLead(game, lot)
                        ? "Your bid of " + lira(least) + " stands, so your limit cannot be lower."
                        : "It now takes " + lira(least) + " to lead with " + lot.name(game.map()) + ".");
    }

    private static String lira(long amount) {
        return "₤" + Money.exact(amount);
    }
}
