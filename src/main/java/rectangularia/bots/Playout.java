package rectangularia.bots;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.network.Link;
import rectangularia.revenue.Ownership;

/**
 * A quick imitation of the rest of the game. Links sell one by one, the dearest per km first, each to the company
 * that would pay most, at the price that the runner-up would pay.
 */
final class Playout {
    /** A rival's idea of a link's worth differs from mine by up to this share. */
    private static final double DISAGREEMENT = 0.5;
    /**
     * A company values a link higher by this share for each end that touches its network, so it buys connected lines.
     */
    private static final double NEIGHBOUR_BONUS = 0.25;

    private final GameView game;
    private final Rivals rivals;
    private final double[] worth;
    private final double[] minimum;
    /** For each link, its corridor: the group of links parallel to it, named by the lowest of their numbers. */
    private final int[] corridor;
    /**
     * Random numbers from -1 to 1 that vary the rivals' valuations. Their count is prime, so that the same pattern
     * does not repeat across links and companies.
     */
    private final double[] whims = new double[10_007];

    /** For each town, the companies that have a link there, as bits. */
    private final int[] inTown;
    /** The same for each corridor, where a company may have only one. */
    private final int[] inCorridor;

    private int[] unsold = {};

    /** @param worth each link's worth, which the caller keeps up to date */
    Playout(GameView game, Rivals rivals, double[] worth) {
        this.game = game;
        this.rivals = rivals;
        this.worth = worth;
        minimum = new double[worth.length];
        Arrays.setAll(minimum, link -> (double) game.minimumBid(Lot.of(link)));
        corridor = new int[worth.length];
        Arrays.setAll(corridor, link -> game.map().parallels(link).get(0));
        Random random = new Random(game.seed());
        Arrays.setAll(whims, whim -> random.nextDouble() + random.nextDouble() - 1);
        inTown = new int[game.map().towns().size()];
        inCorridor = new int[worth.length];
    }

    /** Makes the game as it stands the start of later playouts. */
    void catchUp() {
        Ownership owners = game.ownership();
        IntStream.range(0, worth.length)
                .filter(owners::isSold)
                .forEach(link -> hold(link, owners.ownerOf(link), inTown, inCorridor));
        unsold = IntStream.range(0, worth.length)
                .filter(link -> !owners.isSold(link))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        link -> -(worth[link] + minimum[link]) / game.map().km(link)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * What I would spend from now on, if I never ran out.
     *
     * @param variant chooses the random valuations; the same variant always gives the same ones
     * @param rate the most that I pay for a lira of worth
     */
    double mySpending(int variant, double rate) {
        int[] towns = inTown.clone();
        int[] corridors = inCorridor.clone();
        double[] spending = new double[game.companies()];
        double[] budget = new double[spending.length];
        Arrays.setAll(budget, company -> game.isInGame(company) ? (double) game.budgetLeft(company) : -1);
        budget[game.me()] = Double.MAX_VALUE;
        for (int link : unsold) {
            // Half a lira under the minimum, so that the minimum wins.
            double highest = minimum[link] - 0.5;
            double price = minimum[link];
            int buyer = Ownership.STATE;
            for (int company = 0; company < budget.length; company++) {
                if (has(corridors[corridor[link]], company) == 0) {
                    double limit =
                            Math.min(limit(company, link, variant, rate, towns), budget[company] - spending[company]);
                    price = Math.max(price, Math.min(limit, highest));
                    if (limit > highest) {
                        highest = limit;
                        buyer = company;
                    }
                }
            }
            if (buyer != Ownership.STATE) {
                spending[buyer] += price;
                hold(link, buyer, towns, corridors);
            }
        }
        return spending[game.me()];
    }

    private double limit(int company, int link, int variant, double rate, int[] towns) {
        Link ends = game.map().links().get(link);
        int neighbours = has(towns[ends.a()], company) + has(towns[ends.b()], company);
        double whim = whims[(variant * 7919 + link * 17 + company) % whims.length];
        double value = worth[link] * (1 + NEIGHBOUR_BONUS * (neighbours - 0.5));
        if (company == game.me()) {
            double mine = Math.max(minimum[link], value * (1 + DISAGREEMENT / 2 * whim));
            return Math.min(rate * mine, (double) game.budgetLeft());
        }
        double surplus = Math.max(0, value * (1 + DISAGREEMENT * whim) - minimum[link]);
        // The last term, a fraction of a lira, breaks ties at random among rivals who all offer the minimum.
        return minimum[link] + rivals.share(company) * surplus + whim / 10;
    }

    private void hold(int link, int company, int[] towns, int[] corridors) {
        Link ends = game.map().links().get(link);
        towns[ends.a()] |= 1 << company;
        towns[ends.b()] |= 1 << company;
        corridors[corridor[link]] |= 1 << company;
    }

    private static int has(int companies, int company) {
        return (companies >> company) & 1;
    }
}
