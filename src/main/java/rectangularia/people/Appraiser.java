package rectangularia.people;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.revenue.Scenario;

/**
 * Says what a lot is likely to earn its buyer, by pricing it in imagined endings of one game. All companies share an
 * auction's endings, and teammates share each answer. It can be slow, so it is kept apart from the game's lock.
 */
public final class Appraiser {
    private static final int FEWEST_ENDINGS = 3;
    private static final int MOST_ENDINGS = 40;
    /** The number of endings is this divided by towns times links, within the bounds above. */
    private static final int WORK = 400_000;

    /** The share of the endings that is left out of the range, on each side. */
    private static final double TAIL = 0.1;
    /** Real games vary more than imagined ones, so the range is widened: by this share at first, less as links sell. */
    private static final double MARGIN = 0.1;

    /** A game between two sales. */
    public record Position(RevenueModel model, Ownership sold, int companies, int years) {
        public static Position of(GameView game) {
            return new Position(
                    game.revenueModel(),
                    game.ownership(),
                    game.companies(),
                    game.rules().years());
        }
    }

    private record Purchase(Ownership sold, int company, Lot lot) {}

    private final Map<Purchase, Estimate> known = new ConcurrentHashMap<>();
    private final Lock working = new ReentrantLock();
    private Ownership dealtFrom = Ownership.allUnsold(0);
    private List<Scenario> endings = List.of();

    /** Empty if another estimate is in progress. Waiting here could use up the threads that take people's orders. */
    public Optional<Estimate> estimate(Position position, int company, Lot lot) {
        Purchase purchase = new Purchase(position.sold, company, lot);
        Estimate estimate = known.get(purchase);
        if (estimate != null || !working.tryLock()) {
            return Optional.ofNullable(estimate);
        }
        try {
            if (!dealtFrom.equals(position.sold)) {
                known.clear();
                endings = imagine(position);
                dealtFrom = position.sold;
            }
            return Optional.of(known.computeIfAbsent(purchase, unknown -> appraise(position, company, lot)));
        } finally {
            working.unlock();
        }
    }

    /** The seeds are fixed, so that an estimate changes only because of sales. */
    private static List<Scenario> imagine(Position position) {
        RailMap map = position.model.map();
        int affordable = WORK / map.towns().size() / map.links().size();
        return new Random(0)
                .longs(Math.max(FEWEST_ENDINGS, Math.min(MOST_ENDINGS, affordable)))
                .mapToObj(seed -> RandomEndings.ending(map, position.sold, position.companies, new Random(seed)))
                .map(position.model::scenario)
                .toList();
    }

    private Estimate appraise(Position position, int company, Lot lot) {
        double[] earned = endings.stream()
                .mapToDouble(ending -> position.years * annual(position.model.map(), ending, company, lot))
                .sorted()
                .toArray();
        Ownership sold = position.sold;
        long others = IntStream.range(0, sold.links())
                        .filter(link -> !sold.isSold(link))
                        .count()
                - lot.links().length;
        double margin = 1 + MARGIN * Math.sqrt((double) others / sold.links());
        int tail = (int) (TAIL * (earned.length - 1));
        return new Estimate(
                earned[tail] / margin, earned[earned.length / 2], earned[earned.length - 1 - tail] * margin);
    }

    private static double annual(RailMap map, Scenario ending, int company, Lot lot) {
        // Nobody may own two parallel links, so if this ending gave the company a parallel one, that one is priced.
        int[] links = Arrays.stream(lot.links())
                .map(link -> map.parallels(link).stream()
                        .filter(other -> ending.ownership().ownerOf(other) == company)
                        .findFirst()
                        .orElse(link))
                .toArray();
        Revenue revenue = ending.ifOwned(company, links);
        return Arrays.stream(links).mapToDouble(revenue::ofLink).sum();
    }
}
