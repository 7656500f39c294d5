package rectangularia.tournament;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * How far a mean of scaled ranks may be from the truth, at 95%.
 *
 * @param variance of the mean
 * @param samples the independent observations behind it: maps, or the games of a single map
 * @param spread the variance of one game's figure
 */
record Margin(double variance, int samples, double spread, int games) {
    private static final double TAIL = 0.025;

    /** Past so many degrees of freedom, t moves by a thousandth at most. */
    private static final int MANY = 2000;

    private static final Map<Integer, Double> T = new ConcurrentHashMap<>();

    /**
     * The half-width by Student's t, with a floor for outcomes that the samples may have missed. Ranks are discrete, so
     * all samples often agree, and t alone would then give a width of 0.
     *
     * @param surprise how much the figure would move in a game that went another way
     */
    double width(double surprise) {
        double byT = T.computeIfAbsent(Math.min(samples - 1, MANY), Margin::t) * Math.sqrt(variance);
        return Math.max(byT, surprise * (1 - Math.pow(TAIL, 1 / independentGames())));
    }

    /** Copies of a game count once, and games that differ by chance alone count in full. */
    private double independentGames() {
        return variance < 1e-15 ? samples : Math.max(samples, Math.min(games, spread / variance));
    }

    private static double t(int freedom) {
        return new TDistribution(freedom).inverseCumulativeProbability(1 - TAIL);
    }
}
