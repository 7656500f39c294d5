package rectangularia.bots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Scenario;

/**
 * Sparring partners that price lots in a few endings, in which the unsold links are dealt out at random. Alone against
 * one rival they pay up to a lot's full worth. They share no code with tycoon.
 */
public final class Sampler implements Bot {
    public static final List<BuiltInBot> ALL = List.of(
            new BuiltInBot("sampler", "Prices lots in four endings.", () -> new Sampler(4, 0, 0.7, true)),
            new BuiltInBot("hopeful", "Expects to get most links.", () -> new Sampler(4, 0.5, 0.6, true)),
            new BuiltInBot("lurker", "Contests the leader, with eight endings.", () -> new Sampler(8, 0, 0.85, false)),
            new BuiltInBot("padder", "A sampler that pads auctions.", () -> new Padder(new Sampler(4, 0, 0.7, true))));

    private static final int SHORTLIST = 3;

    private final int samples;
    private final double hope;
    private final double shareInACrowd;
    private final boolean roams;

    private final Random random = new Random();
    private final List<Scenario> endings = new ArrayList<>();
    private final Map<Lot, Double> worths = new HashMap<>();
    private List<Lot> shortlist = List.of();
    private double share;
    private int auction;

    /**
     * @param hope the share of the unsold links that it deals to itself, before the rest are dealt to all
     * @param shareInACrowd how much of a lot's worth it pays when it has several rivals
     * @param roams whether it answers a bid with a bid on another lot
     */
    private Sampler(int samples, double hope, double shareInACrowd, boolean roams) {
        this.samples = samples;
        this.hope = hope;
        this.shareInACrowd = shareInACrowd;
        this.roams = roams;
    }

    @Override
    public void getReady(GameView game) {
        random.setSeed(game.seed());
    }

    @Override
    public Move turn(GameView game) {
        if (auction != game.auctionNumber()) {
            auction = game.auctionNumber();
            lookAhead(game);
        }
        if (game.isLeading()) {
            return Move.pass();
        }
        Move best = Move.pass();
        double bestGain = 0;
        for (Lot lot : candidates(game)) {
            long least = game.leastLeadingBid(lot);
            if (game.mayOwn(lot) && least <= game.budgetLeft()) {
                double worth = worths.computeIfAbsent(lot, unpriced -> price(game, lot));
                long limit = Math.min(Math.max((long) (share * worth), game.minimumBid(lot)), game.budgetLeft());
                if (least <= limit && worth - (double) least > bestGain) {
                    bestGain = worth - (double) least;
                    best = Move.bid(lot, Math.min(least + (game.bidCount() == 0 ? 0 : limit / 50), limit));
                }
            }
        }
        return best;
    }

    private List<Lot> candidates(GameView game) {
        List<Lot> lots = new ArrayList<>(roams || game.leader().isEmpty() ? shortlist : List.of());
        game.leader()
                .ifPresent(bid -> lots.addAll(List.of(
                        bid.lot(), Lot.of(bid.lot().first()), Lot.of(bid.lot().last()))));
        return lots;
    }

    private void lookAhead(GameView game) {
        worths.clear();
        endings.clear();
        double[] fares = new double[game.map().links().size()];
        for (int sample = 0; sample < samples; sample++) {
            int[] owners = game.ownership().toArray();
            for (int link = 0; link < owners.length; link++) {
                if (owners[link] == Ownership.STATE) {
                    owners[link] = random.nextDouble() < hope ? game.me() : random.nextInt(game.companies());
                }
            }
            Scenario ending = game.revenueModel().scenario(Ownership.of(owners));
            endings.add(ending);
            for (int link = 0; link < fares.length; link++) {
                fares[link] += game.rules().years() * ending.revenue().ofLink(link) / samples;
            }
        }
        shortlist = Stream.of(false, true)
                .flatMap(pairs -> game.legalLots().stream()
                        .filter(lot -> lot.isPair() == pairs)
                        .sorted(Comparator.comparingDouble(lot -> -IntStream.of(lot.links())
                                        .mapToDouble(link -> fares[link])
                                        .sum()
                                / game.km(lot)))
                        .limit(SHORTLIST))
                .toList();
        double unsold = IntStream.range(0, fares.length)
                .filter(link -> !game.ownership().isSold(link))
                .mapToDouble(link -> fares[link])
                .sum();
        double money = IntStream.range(0, game.companies())
                .mapToDouble(game::budgetLeft)
                .sum();
        share = Math.min(game.companies() == 2 ? 1 : shareInACrowd, money / (1 + unsold));
    }

    /** What it earns with the lot, less what it earns if a rival has it. */
    private double price(GameView game, Lot lot) {
        if (game.companies() == 2 && (hasTwinForSale(game, lot.first()) || hasTwinForSale(game, lot.last()))) {
            // Whoever loses one of two parallel links gets the other unopposed.
            return lot.isPair()
                    ? price(game, Lot.of(lot.first())) + price(game, Lot.of(lot.last()))
                    : (double) game.minimumBid(lot) + 1;
        }
        double gain = 0;
        for (Scenario ending : endings) {
            int rival = (game.me() + 1 + random.nextInt(game.companies() - 1)) % game.companies();
            gain += ending.ifOwned(game.me(), lot.links()).ofCompany(game.me())
                    - ending.ifOwned(rival, lot.links()).ofCompany(game.me());
        }
        return game.rules().years() * gain / samples;
    }

    private static boolean hasTwinForSale(GameView game, int link) {
        return game.map().parallels(link).stream()
                .anyMatch(other -> other != link && !game.ownership().isSold(other));
    }
}
