package rectangularia.bots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.Scenario;

/**
 * A few endings of the game, in which a lot can be priced as mine and as a rival's. Among good bidders any company is
 * as likely as another to win a link, so the unsold links are dealt out like cards.
 */
final class Endings {
    private static final int FEWEST = 4;
    private static final int MOST = 12;
    /** The number of endings is this divided by towns times links, within the bounds above. */
    private static final int WORK = 72_000;

    private record Sale(Lot lot, int buyer) {}

    private final GameView game;
    private final QuickModel quickModel;
    /**
     * For each link, a card for each ending. They are consecutive numbers, shuffled, so each company gets the link
     * equally often. That takes much of the luck out of a mean over few endings.
     */
    private final List<List<Integer>> cards = new ArrayList<>();

    private final List<Scenario> scenarios = new ArrayList<>();
    private final Map<Sale, double[]> revenueAfter = new HashMap<>();

    Endings(GameView game, QuickModel quickModel) {
        this.game = game;
        this.quickModel = quickModel;
        int links = game.map().links().size();
        int count = Math.max(
                FEWEST, Math.min(MOST, WORK / links / game.map().towns().size()));
        Random random = new Random(game.seed());
        for (int link = 0; link < links; link++) {
            int lowest = random.nextInt(1_000_000);
            cards.add(new ArrayList<>(
                    IntStream.range(lowest, lowest + count).boxed().toList()));
            Collections.shuffle(cards.get(link), random);
        }
        for (int ending = 0; ending < count; ending++) {
            scenarios.add(quickModel.model().scenario(Ownership.of(deal(ending, new BitSet()))));
        }
    }

    /** An imaginary company with no links, which stands for a rival in general. */
    int stranger() {
        return game.companies();
    }

    /**
     * Takes in the latest sales.
     *
     * @param keen the companies to deal to; others get only what these may not own
     */
    void catchUp(BitSet keen) {
        revenueAfter.clear();
        for (int ending = 0; ending < scenarios.size(); ending++) {
            Scenario scenario = scenarios.get(ending);
            int[] owners = deal(ending, keen);
            for (int link = 0; link < owners.length; link++) {
                int owner = owners[link];
                if (scenario.ownership().ownerOf(link) != owner) {
                    scenario.transfer(
                            owner,
                            IntStream.range(link, owners.length)
                                    .filter(each -> owners[each] == owner
                                            && scenario.ownership().ownerOf(each) != owner)
                                    .toArray());
                }
            }
        }
    }

    /** What the link itself earns over the whole game, whoever gets it. */
    double worth(int link) {
        double annual = 0;
        for (Scenario ending : scenarios) {
            annual += ending.revenue().ofLink(link);
        }
        return quickModel.worth(Lot.of(link), annual / scenarios.size());
    }

    /**
     * The price at which winning the lot, and losing it to the rival, leave me equally far ahead.
     *
     * @param rivalry by company, how much its profit counts against mine; the last is the stranger's
     */
    double fairPrice(Lot lot, int rival, double[] rivalry) {
        if (rival != stranger() && hasSpare(lot)) {
            return lot.isPair()
                    ? fairPrice(Lot.of(lot.first()), rival, rivalry) + fairPrice(Lot.of(lot.last()), rival, rivalry)
                    : (double) game.minimumBid(lot);
        }
        double[] won = revenueAfter.computeIfAbsent(new Sale(lot, game.me()), this::price);
        double[] lost = revenueAfter.computeIfAbsent(new Sale(lot, rival), this::price);
        double lead = won[game.me()] - lost[game.me()];
        for (int company = 0; company < won.length; company++) {
            lead += rivalry[company] * (lost[company] - won[company]);
        }
        return quickModel.worth(lot, lead / (1 + rivalry[rival]));
    }

    /** Whether a link of the lot has parallels enough for everyone, so that whoever loses it gets one unopposed. */
    boolean hasSpare(Lot lot) {
        Ownership sold = game.ownership();
        return Arrays.stream(lot.links()).anyMatch(link -> {
            long unsold = game.map().parallels(link).stream()
                    .filter(each -> !sold.isSold(each))
                    .count();
            return unsold > 1 && unsold >= takers(link, sold.toArray()).cardinality();
        });
    }

    /** Each company's annual revenue after the sale, as a mean over the endings. */
    private double[] price(Sale sale) {
        double[] mean = new double[game.companies()];
        for (Scenario ending : scenarios) {
            // If I buy this lot, I cannot have the parallel links that the ending gave me.
            int[] forgone = parallelsOfMine(sale.lot(), ending.ownership());
            ending.transfer(stranger() + 1, forgone);
            Revenue revenue = ending.ifOwned(sale.buyer(), sale.lot().links());
            ending.transfer(game.me(), forgone);
            Arrays.setAll(mean, company -> mean[company] + revenue.ofCompany(company) / scenarios.size());
        }
        return mean;
    }

    private int[] deal(int ending, BitSet keen) {
        int[] owners = game.ownership().toArray();
        for (int link = 0; link < owners.length; link++) {
            if (owners[link] == Ownership.STATE) {
                BitSet takers = takers(link, owners);
                if (takers.intersects(keen)) {
                    takers.and(keen);
                }
                owners[link] = takers.isEmpty()
                        ? Ownership.STATE
                        : pick(takers, cards.get(link).get(ending));
            }
        }
        return owners;
    }

    private static int pick(BitSet companies, int card) {
        int company = companies.nextSetBit(0);
        for (int skip = card % companies.cardinality(); skip > 0; skip--) {
            company = companies.nextSetBit(company + 1);
        }
        return company;
    }

    /** The companies that are still in the game, and have no parallel link. */
    private BitSet takers(int link, int[] owners) {
        BitSet takers = new BitSet();
        for (int company = 0; company < game.companies(); company++) {
            takers.set(company, game.isInGame(company));
        }
        for (int other : game.map().parallels(link)) {
            if (owners[other] != Ownership.STATE) {
                takers.clear(owners[other]);
            }
        }
        return takers;
    }

    private int[] parallelsOfMine(Lot lot, Ownership ending) {
        return Arrays.stream(lot.links())
                .flatMap(link -> game.map().parallels(link).stream()
                        .mapToInt(Integer::intValue)
                        .filter(other -> other != link && ending.ownerOf(other) == game.me()))
                .toArray();
    }
}
