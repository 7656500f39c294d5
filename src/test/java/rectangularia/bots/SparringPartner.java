package rectangularia.bots;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.network.Link;
import rectangularia.revenue.Ownership;

/** Bots of the kinds that students write, for tycoon to be tested against. They share no code with it. */
public final class SparringPartner implements Bot {
    public static final List<BuiltInBot> ALL = List.of(
            kind(
                    "through",
                    "Pays up to nine tenths of the through fares.",
                    () -> new SparringPartner(0.9, Habit.JUMPS)),
            kind("creeper", "Adds the least it can, up to seven tenths.", () -> new SparringPartner(0.7, Habit.CREEPS)),
            kind("copycat", "Tops whatever leads, up to its fares.", () -> new SparringPartner(1, Habit.COPIES)),
            kind("miser", "Pays only minimums, for the best return.", () -> new SparringPartner(0, Habit.JUMPS)),
            kind("reckless", "Overbids into a loss.", () -> new SparringPartner(1.5, Habit.JUMPS)),
            kind(
                    "pacer",
                    "Extends its lines, and makes its budget last.",
                    () -> new SparringPartner(0.8, Habit.PACES)));

    private enum Habit {
        JUMPS,
        CREEPS,
        COPIES,
        PACES
    }

    private final double share;
    private final Habit habit;
    private double[] fares = {};
    private double[] worth = {};
    private double rate;
    private int auction;

    private SparringPartner(double share, Habit habit) {
        this.share = share;
        this.habit = habit;
    }

    private static BuiltInBot kind(String name, String summary, Supplier<Bot> factory) {
        return new BuiltInBot(name, summary, factory);
    }

    /** No two teams reckon alike, so each misjudges every link by up to a fifth. */
    @Override
    public void getReady(GameView game) {
        Random random = new Random(game.seed());
        fares = new double[game.map().links().size()];
        for (int link = 0; link < fares.length; link++) {
            fares[link] = game.rules().years() * game.revenue().ofLink(link) * (0.8 + 0.4 * random.nextDouble());
        }
        worth = fares.clone();
        rate = share;
    }

    @Override
    public Move turn(GameView game) {
        if (habit == Habit.PACES && auction != game.auctionNumber()) {
            auction = game.auctionNumber();
            pace(game);
        }
        if (game.isLeading()) {
            return Move.pass();
        }
        Move best = Move.pass();
        double bestScore = 0;
        for (Lot lot : lotsOfInterest(game)) {
            double value = worth[lot.first()] + (lot.isPair() ? worth[lot.last()] : 0);
            long limit = Math.min(Math.max((long) (rate * value), game.minimumBid(lot)), game.budgetLeft());
            if (limit < game.leadingPricePerKm() * game.km(lot) || !game.mayOwn(lot)) {
                continue;
            }
            long least = game.leastLeadingBid(lot);
            double score =
                    habit == Habit.PACES || share == 0 ? value / (least + 1.0) : Math.max(1, share) * value - least;
            if (least <= limit && least <= Math.max(1, share) * value && score > bestScore) {
                long jump = habit == Habit.CREEPS || game.bidCount() == 0 ? 0 : limit / 25;
                best = Move.bid(lot, Math.min(least + jump, limit));
                bestScore = score;
            }
        }
        return best;
    }

    private List<Lot> lotsOfInterest(GameView game) {
        return game.leader()
                .filter(bid -> habit == Habit.COPIES)
                .map(bid -> List.of(bid.lot()))
                .orElseGet(game::lotsForSale);
    }

    /** Pays no more for a lira of fares than all the money left could pay for all that is unsold. */
    private void pace(GameView game) {
        double unsold = 1;
        for (int link = 0; link < fares.length; link++) {
            Link ends = game.map().links().get(link);
            worth[link] = fares[link] * (0.8 + 0.25 * (serves(game, ends.a()) + serves(game, ends.b())));
            unsold += game.ownership().isSold(link) ? 0 : fares[link];
        }
        double money = 0;
        for (int company = 0; company < game.companies(); company++) {
            money += (double) game.budgetLeft(company);
        }
        rate = Math.min(share, money / unsold);
    }

    private static int serves(GameView game, int town) {
        Ownership owners = game.ownership();
        return game.map().linksAt(town).stream().anyMatch(link -> owners.ownerOf(link) == game.me()) ? 1 : 0;
    }
}
