package rectangularia.debrief;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.network.Link;
import rectangularia.revenue.Revenue;

/** Goes for a random link in each auction, in steps of 10% up to about half its worth, apart from its one habit. */
final class PlantedBot implements Bot {
    private final Habit habit;

    /** Each company's limit per km in this auction, which only the bot that drives prices up looks at. */
    private final double[] limits;

    private Random dice;
    private Revenue atStart;
    private int auction;
    private Lot target;
    private boolean bidLow;

    /** @param habit null for none */
    PlantedBot(Habit habit, double[] limits) {
        this.habit = habit;
        this.limits = limits;
    }

    @Override
    public void getReady(GameView game) {
        dice = new Random(game.seed());
        atStart = game.revenue();
    }

    @Override
    public Move turn(GameView game) {
        if (auction != game.auctionNumber()) {
            auction = game.auctionNumber();
            chooseTarget(game);
        }
        if (target == null) {
            return Move.pass();
        }
        if (game.isLeading()) {
            // Rivals give up long before this, so it has to raise its own bid.
            return habit == Habit.OVERPAYS || habit == Habit.BLOCKS
                    ? bid(game, target, 1.6 * worth(target))
                    : Move.pass();
        }
        double step = habit == Habit.JUMPS ? 1.6 : habit == Habit.CREEPS ? 1.01 : 1.1;
        double amount =
                Math.max((double) game.leastLeadingBid(target), step * game.leadingPricePerKm() * game.km(target));
        double limit = habit == Habit.DRIVES_UP ? Arrays.stream(limits).max().orElseThrow() / 1.11 : limits[game.me()];
        if (amount <= Math.ceil(limit * game.km(target))) {
            return bid(game, target, amount);
        }
        if (habit == Habit.BIDS_LOW && !bidLow) {
            bidLow = true;
            return bid(game, target, (double) game.leastLegalBid(target));
        }
        return Move.pass();
    }

    private static Move bid(GameView game, Lot lot, double amount) {
        boolean legal = amount >= game.leastLegalBid(lot) && amount <= game.budgetLeft();
        return legal ? Move.bid(lot, (long) amount) : Move.pass();
    }

    private void chooseTarget(GameView game) {
        List<Lot> lots = game.legalLots().stream()
                .filter(lot -> lot.isPair() == (habit == Habit.BUYS_PAIRS))
                .filter(wanted(game))
                .toList();
        target = lots.isEmpty() ? null : lots.get(dice.nextInt(lots.size()));
        bidLow = false;
        double share = (habit == Habit.BUYS_MUCH ? 2 : 1) * (0.3 + 0.4 * dice.nextDouble());
        limits[game.me()] = target == null || habit == Habit.DRIVES_UP
                ? 0
                : Math.max((double) game.minimumBid(target), share * worth(target)) / game.km(target);
    }

    private Predicate<Lot> wanted(GameView game) {
        double progress = (double) game.auctionNumber() / game.map().links().size();
        boolean hasLinks = game.spent(game.me()) > 0;
        if (habit == null) {
            return lot -> true;
        }
        return switch (habit) {
            case BUYS_EARLY -> lot -> progress < 0.35;
            case BUYS_LATE -> lot -> progress > 0.65;
            case BUYS_LITTLE -> lot -> game.auctionNumber() % 12 == 0;
            case JOINS -> lot -> !hasLinks || endsReached(game, game.me(), lot) > 0;
            case SCATTERS -> lot -> endsReached(game, game.me(), lot) == 0;
            case BLOCKS ->
                lot -> IntStream.range(0, limits.length)
                        .anyMatch(rival -> rival != game.me() && endsReached(game, rival, lot) == 2);
            default -> lot -> true;
        };
    }

    private static long endsReached(GameView game, int company, Lot lot) {
        Link link = game.map().links().get(lot.first());
        return IntStream.of(link.a(), link.b())
                .filter(town -> game.map().linksAt(town).stream()
                        .anyMatch(other -> game.ownership().ownerOf(other) == company))
                .count();
    }

    private double worth(Lot lot) {
        return 10 * Arrays.stream(lot.links()).mapToDouble(atStart::ofLink).sum();
    }
}
