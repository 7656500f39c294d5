package rectangularia.tournament.comparison;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Tests that stay valid when they are checked after every game. An ordinary test, checked so often, would sooner or
 * later pass by luck.
 */
final class SequentialTests {
    private static final double ERROR_RATE = 0.05;

    /** The smallest scale weighs a difference by its size, and the largest almost only by its sign. */
    private static final double[] SCALES = {8, 64, 4096};

    /** A bold stake settles a one-sided match soon, and a careful one survives the losses of a close one. */
    private static final double[] STAKES = {0.85, 0.4};

    private SequentialTests() {}

    /**
     * Whether the differences lean to the side of this sign by more than luck explains.
     *
     * <p>Between equal bots a difference is as likely as its negative, however odd its distribution. So a bet that pays
     * {@code 1 + stake * tanh(scale * difference)} is fair. One lira is spread over such bets on both sides, and by
     * Ville's inequality the chance that it ever grows to 20 is at most 1 in 20.
     */
    static boolean leansTo(double sign, double[] differences) {
        double wealth = 0;
        for (double scale : SCALES) {
            for (double stake : STAKES) {
                wealth += Math.exp(Arrays.stream(differences)
                        .map(difference -> Math.log1p(Math.signum(sign) * stake * Math.tanh(scale * difference)))
                        .sum());
            }
        }
        return wealth / (2 * SCALES.length * STAKES.length) >= 1 / ERROR_RATE;
    }

    /**
     * Half the width of a 95% confidence sequence for the mean: the t statistic's likelihood ratio, mixed over a
     * standard normal effect size and solved for the mean. It is exact for normal differences, and infinite for a few.
     */
    static double margin(double[] differences) {
        int n = differences.length;
        double root = Math.pow(ERROR_RATE * ERROR_RATE / (n + 1), 1.0 / n);
        double room = root * (n + 1) - 1;
        return room > 0
                ? Math.sqrt(StatUtils.populationVariance(differences) * (n + 1) * (1 - root) / room)
                : Double.POSITIVE_INFINITY;
    }
}
