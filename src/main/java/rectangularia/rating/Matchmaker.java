package rectangularia.rating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.distribution.EnumeratedDistribution;
import org.apache.commons.math3.random.RandomGeneratorFactory;
import org.apache.commons.math3.util.Pair;

/** Chooses the game that will teach the ratings most, until they have settled. */
public final class Matchmaker {
    private static final int MOST_SEATS = 4;
    /** A player is new until it has this many games. */
    private static final int FIRST_GAMES = 30;

    private static final double SETTLED_MARGIN = 75;
    /** The interval of a player that always wins, or always loses, never gets narrow. */
    private static final int ENOUGH_GAMES = 200;
    /** Even the most unequal pair meets now and then, since a strong bot can have a weakness against a weak one. */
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
     * The newest or least certain player and rivals of about its strength, in a random order. Empty when all have
     * settled.
     *
     * @param anchor the player of middling strength that divides the strong from the weak
     */
    public Optional<List<String>> next(Map<String, Rating> ratings, String anchor) {
        return ratings.entrySet().stream()
                .filter(player -> !isSettled(player.getValue()))
                .min(Map.Entry.comparingByValue(
                        Comparator.comparingInt((Rating rating) -> Math.min(rating.games(), FIRST_GAMES))
                                .thenComparingDouble(rating -> -rating.margin())))
                .map(first -> around(first.getKey(), ratings, anchor));
    }

    /**
     * Chooses the line-up. With many players the strong buy nearly everything, so a weak player ties with one that does
     * nothing, or loses money and ranks below it. So only players above the anchor get games of more than two, in half
     * of their games and always with the anchor.
     */
    private List<String> around(String first, Map<String, Rating> ratings, String anchor) {
        double bar = Objects.requireNonNull(ratings.get(anchor)).points();
        Map<String, Rating> strong = new LinkedHashMap<>(ratings);
        strong.values().removeIf(rating -> rating.points() <= bar);
        boolean crowd = strong.containsKey(first) && strong.size() > 1 && random.nextBoolean();

        List<String> seated = new ArrayList<>(crowd ? List.of(first, anchor) : List.of(first));
        while (seated.size() < (crowd ? Math.min(MOST_SEATS, strong.size() + 1) : 2)) {
            seated.add(rivalFor(seated, crowd ? strong : ratings));
        }
        Collections.shuffle(seated, random);
        return seated;
    }

    /** Draws one more player, to suit the first who is seated. */
    private String rivalFor(List<String> seated, Map<String, Rating> players) {
        Rating first = Objects.requireNonNull(players.get(seated.get(0)));
        List<Pair<String, Double>> rivals = players.entrySet().stream()
                .filter(rival -> !seated.contains(rival.getKey()))
                .map(rival -> Pair.create(rival.getKey(), appeal(first, rival.getValue())))
                .toList();
        return new EnumeratedDistribution<>(RandomGeneratorFactory.createRandomGenerator(random), rivals).sample();
    }

    /** A game tells most about two players when either could win. */
    private static double appeal(Rating player, Rating rival) {
        double chance = player.chanceToBeat(rival);
        return (LEAST_APPEAL + chance * (1 - chance)) * (isSettled(rival) ? 1 : UNSETTLED_APPEAL);
    }
}
