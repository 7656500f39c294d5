package rectangularia.bots;

import java.util.Arrays;
import java.util.List;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;

/** A student's first bots, which play as those of {@code bot new} and docs/writing-a-bot.md do. */
public final class Beginners {
    public static final List<BuiltInBot> ALL = List.of(
            new BuiltInBot("passer", "Always passes.", () -> game -> Move.pass()),
            new BuiltInBot("template", "Pays up to a fifth over the minimum.", () -> Beginners::template),
            new BuiltInBot("tutorial", "Bids on the lot with the most profit in it.", () -> Beginners::tutorial));

    private Beginners() {}

    private static Move template(GameView game) {
        for (Lot lot : game.isLeading() ? List.<Lot>of() : game.legalLots()) {
            long limit = Math.min(game.budgetLeft(), game.minimumBid(lot) * 6 / 5);
            long price = game.leastLeadingBid(lot);
            if (price <= limit) {
                return Move.bid(lot, Math.min(limit, price + price / 10));
            }
        }
        return Move.pass();
    }

    private static Move tutorial(GameView game) {
        Move best = Move.pass();
        double bestProfit = 0;
        for (Lot lot : game.isLeading() ? List.<Lot>of() : game.legalLots()) {
            long price = game.leastLeadingBid(lot);
            long amount = price + price / 10;
            double annual = Arrays.stream(lot.links())
                    .mapToDouble(game.revenue()::ofLink)
                    .sum();
            double profit = game.rules().years() * annual - (double) amount;
            if (amount <= game.budgetLeft() && profit > bestProfit) {
                bestProfit = profit;
                best = Move.bid(lot, amount);
            }
        }
        return best;
    }
}
