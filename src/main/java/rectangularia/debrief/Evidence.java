package rectangularia.debrief;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;
import rectangularia.debrief.DebriefReport.Example;

/** What the games say of one player, or of several together, on one measure. */
final class Evidence {
    /** A game counts for a habit if the figure is this many {@link Measure} margins from its rivals' median. */
    private static final double CLEARLY = 0.5;

    private static final double MOST_GAMES = 0.7;

    /** The significance level of the sign test. Five games out of five pass it, and four out of four do not. */
    private static final double BY_CHANCE = 0.035;

    private final Measure measure;

    /** By figure. Figures are rounded, so this does not grow with the games. */
    private final Map<Double, Sightings> seen = new HashMap<>();

    private int compared;
    private int above;
    private int below;

    /** The sample size. Players who are pooled played the same games, so those count once. */
    private int games;

    Evidence(Measure measure) {
        this.measure = measure;
    }

    private static final class Sightings {
        int count;

        @Nullable
        Example high;

        @Nullable
        Example low;
    }

    /** @param rivals their median in this game; NaN if none has a figure */
    void add(StudiedGame game, int company, double figure, double rivals) {
        Sightings alike = seen.computeIfAbsent(figure, first -> new Sightings());
        alike.count++;
        alike.high = alike.high == null ? exampleIn(game, company, true) : alike.high;
        alike.low = alike.low == null ? exampleIn(game, company, false) : alike.low;
        if (!Double.isNaN(rivals)) {
            games = ++compared;
            double gap = measure.gap(figure, rivals);
            above += gap >= CLEARLY ? 1 : 0;
            below += gap <= -CLEARLY ? 1 : 0;
        }
    }

    private @Nullable Example exampleIn(StudiedGame game, int company, boolean high) {
        int at = game.facts().companies().get(company).figures().at(measure, high);
        return at == Observation.NOWHERE ? null : new Example(game.id(), game.number(), at, company);
    }

    int total() {
        return seen.values().stream().mapToInt(alike -> alike.count).sum();
    }

    double mean() {
        return new TreeMap<>(seen)
                        .entrySet().stream()
                                .mapToDouble(each -> each.getKey() * each.getValue().count)
                                .sum()
                / total();
    }

    /** The lower of the two middle figures, so that it is from a real game. NaN if there is none. */
    double median() {
        int left = (total() + 1) / 2;
        for (Map.Entry<Double, Sightings> each : new TreeMap<>(seen).entrySet()) {
            left -= each.getValue().count;
            if (left <= 0) {
                return each.getKey();
            }
        }
        return Double.NaN;
    }

    /** Adds the other's counts, but not its examples. */
    void addAll(Evidence more) {
        more.seen.forEach(
                (figure, alike) -> seen.computeIfAbsent(figure, first -> new Sightings()).count += alike.count);
        compared += more.compared;
        above += more.above;
        below += more.below;
        games = Math.max(games, more.games);
    }

    /**
     * Whether the figure was above its rivals' (or below, unless {@code high}) in most games, and in more than chance
     * would give.
     */
    boolean isMostly(boolean high) {
        double share = compared == 0 ? 0 : (double) (high ? above : below) / compared;
        int agreeing = (int) Math.round(share * games);
        return share >= MOST_GAMES
                && 1 - new BinomialDistribution(null, games, 0.5).cumulativeProbability(agreeing - 1) <= BY_CHANCE;
    }

    /** An example from the game whose figure is nearest to this one, so never from an outlier. */
    Optional<Example> exampleNear(double figure, boolean high) {
        Map<Double, Example> examples = new TreeMap<>();
        seen.forEach((each, alike) ->
                Optional.ofNullable(high ? alike.high : alike.low).ifPresent(example -> examples.put(each, example)));
        return examples.entrySet().stream()
                .min(Comparator.comparingDouble(each -> Math.abs(measure.gap(each.getKey(), figure))))
                .map(Map.Entry::getValue);
    }
}
