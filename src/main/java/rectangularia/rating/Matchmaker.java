package rectangularia.rating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.apache.commons.math3.distribution.EnumeratedDistribution;
import org.apache.commons.math3.random.RandomGeneratorFactory;
import org.apache.commons.math3.util.Pair;

/** Chooses the game that will teach the ratings most, until they have settled. */
public final class Matchmaker {
    private static final int SEATS = 4;
    /** A player is new until it has this many games. */
    private static final int FIRST_GAMES = 30;

    private static final double SETTLED_MARGIN = 75;
    /** The interval of a player that always wins, or always loses, never gets narrow. */
    private static final int ENOUGH_GAMES = 200;
    /** Even the most lopsided pair meets now and then, since bots can have a weakness against one another. */
    private static final double LEAST_APPEAL = 0.02;

    private static final double UNSETTLED_APPEAL = 3;

    private final Random random;

    public Matchmaker(Random random) {
        this.random = random;
    }

    public static boolean isSettled(Rating rating) {
        return rating.games() >= (rating.margin() <= SETTLED_MARGIN ? FIRST_GAMES : ENOUGH_GAMES);
    }

    /**
     * The newest or least certain player, a fixed point, and rivals of about its strength, in a random order. Empty
     * when all have settled.
     */
    public Optional<List<String>> next(Map<String, Rating> ratings, Set<String> fixedPoints) {
        return ratings.entrySet().stream()
                .filter(player -> !isSettled(player.getValue()))
                .min(Map.Entry.comparingByValue(
                        Comparator.comparingInt((Rating rating) -> Math.min(rating.games(), FIRST_GAMES))
                                .thenComparingDouble(rating -> -rating.margin())))
                .map(first -> around(first, ratings, fixedPoints));
    }

    private List<String> around(Map.Entry<String, Rating> first, Map<String, Rating> ratings, Set<String> fixedPoints) {
        List<String> seated = new ArrayList<>(List.of(first.getKey()));
        while (seated.size() < Math.min(SEATS, ratings.size())) {
            boolean needsFixedPoint = Collections.disjoint(seated, fixedPoints);
            List<Pair<String, Double>> rivals = ratings.entrySet().stream()
                    .filter(rival -> !seated.contains(rival.getKey()))
                    .filter(rival -> !needsFixedPoint || fixedPoints.contains(rival.getKey()))
                    .map(rival -> Pair.create(rival.getKey(), appeal(first.getValue(), rival.getValue())))
                    .toList();
            seated.add(new EnumeratedDistribution<>(RandomGeneratorFactory.createRandomGenerator(random), rivals)
                    .sample());
        }
        Collections.shuffle(seated, random);
        return seated;
    }

    /** A game tells most about two players when either could win. */
    private static double appeal(Rating player, Rating rival) {
        double chance = player.chanceToBeat(rival);
        return (LEAST_APPEAL + chance * (1 - chance)) * (isSettled(rival) ? 1 : UNSETTLED_APPEAL);
    }
}
