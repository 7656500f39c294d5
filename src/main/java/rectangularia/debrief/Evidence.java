package rectangularia.debrief;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.BinomialDistribution;
import rectangularia.debrief.DebriefReport.Example;

/** What the games say of one player, or of several together, on one measure. */
final class Evidence {
    /** In margins. A game counts for a habit if the figure lies this far from the median of that game's rivals. */
    private static final double CLEARLY = 0.5;

    private static final double MOST_GAMES = 0.7;

    /** Five games out of five pass, and four do not. */
    private static final double BY_CHANCE = 0.035;

    final FigureCounts figures = new FigureCounts();
    private final Measure measure;
    private final Map<Double, Example> highExamples = new TreeMap<>();
    private final Map<Double, Example> lowExamples = new TreeMap<>();
    private int compared;
    private int above;
    private int below;

    /** Players who are taken together sat in the same games, which then count once. */
    private int games;

    Evidence(Measure measure) {
        this.measure = measure;
    }

    /** @param rivals their median in this game; NaN if none has a figure */
    void add(StudiedGame game, int company, Observation seen, double rivals) {
        figures.add(seen.value(), 1);
        for (boolean high : new boolean[] {true, false}) {
            if (seen.at(high) != Observation.NOWHERE) {
                (high ? highExamples : lowExamples)
                        .computeIfAbsent(
                                seen.value(), figure -> new Example(game.id(), game.number(), seen.at(high), company));
            }
        }
        if (!Double.isNaN(rivals)) {
            games = ++compared;
            above += measure.gap(seen.value(), rivals) >= CLEARLY ? 1 : 0;
            below += measure.gap(seen.value(), rivals) <= -CLEARLY ? 1 : 0;
        }
    }

    void addAll(Evidence more) {
        figures.addAll(more.figures);
        compared += more.compared;
        above += more.above;
        below += more.below;
        games = Math.max(games, more.games);
    }

    /** Whether it lay on that side of its rivals in most games, and in more than chance would give. */
    boolean isMostly(boolean high) {
        double share = compared == 0 ? 0 : (double) (high ? above : below) / compared;
        int agreeing = (int) Math.round(share * games);
        return share >= MOST_GAMES
                && 1 - new BinomialDistribution(null, games, 0.5).cumulativeProbability(agreeing - 1) <= BY_CHANCE;
    }

    /** From the game whose figure is nearest to this one, so never from an odd game. */
    Optional<Example> exampleNear(double figure, boolean high) {
        return (high ? highExamples : lowExamples)
                .entrySet().stream()
                        .min(Comparator.comparingDouble(each -> Math.abs(measure.gap(each.getKey(), figure))))
                        .map(Map.Entry::getValue);
    }
}
