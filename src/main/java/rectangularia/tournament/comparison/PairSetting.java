package rectangularia.tournament.comparison;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import rectangularia.support.Seeds;

/**
 * What the two games of a pair share. The bot under test is company 0 in both.
 *
 * @param map its place in the comparison's list
 */
public record PairSetting(int number, int map, List<String> rivals, long seed) {
    /** Samples of different shapes, on which a game is short. */
    public static final List<String> USUAL_MAPS = List.of("grid", "bypass", "hub", "bottleneck", "parallel");

    private static final List<String> ANY_RIVAL = List.of("random", "frugal", "traffic", "builder", "tycoon");

    /**
     * One rival is always strong. Against weak ones alone any bid wins, and such large profits would swamp the rest.
     */
    private static final List<String> STRONG_RIVAL = List.of("traffic", "builder", "tycoon");

    /**
     * The maps take turns. A seed alone changes little in a game of deterministic bots, so the rivals change too.
     *
     * @param rivals those of every game; if empty, each pair draws its own from the built-in bots
     */
    public static PairSetting of(long seed, int number, int maps, List<String> rivals) {
        Random random = new Random(Seeds.derive(seed, "rivals " + number));
        List<String> drawn = Stream.of(STRONG_RIVAL, ANY_RIVAL, ANY_RIVAL)
                .map(names -> names.get(random.nextInt(names.size())))
                .toList();
        return new PairSetting(
                number, number % maps, rivals.isEmpty() ? drawn : rivals, Seeds.derive(seed, "pair " + number));
    }
}
