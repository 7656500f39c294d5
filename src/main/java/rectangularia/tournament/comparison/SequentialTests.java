package rectangularia.tournament.comparison;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Statistics that may be looked at after every game. An ordinary test would cross its line by luck sooner or later. */
final class SequentialTests {
    private static final double ERROR_RATE = 0.05;

    /** The bets' scales run from 4 to 4^7, which suits differences from a quarter of the fares down to 0.01%. */
    private static final int SCALES = 7;

    private SequentialTests() {}

    /**
     * Whether the differences lean to the side of this sign by more than luck explains.
     *
     * <p>Between equal bots a difference is as likely as its negative, however odd its distribution. So a bet that pays
     * {@code 1 + tanh(scale * difference)} is fair. One lira is spread over such bets on both sides, and by Ville's
     * inequality the chance that it ever grows to 20 is at most 1 in 20.
     */
    static boolean leansTo(double sign, double[] differences) {
        double wealth = IntStream.rangeClosed(1, SCALES)
                .mapToDouble(power -> Math.signum(sign) * Math.pow(4, power))
                .map(scale -> Math.exp(Arrays.stream(differences)
                        .map(difference -> Math.log1p(Math.tanh(scale * difference)))
                        .sum()))
                .sum();
        return wealth / (2 * SCALES) >= 1 / ERROR_RATE;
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
