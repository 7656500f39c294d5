package rectangularia.tournament.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rectangularia.auction.Result;
import rectangularia.tournament.comparison.Finding.Conclusion;

/** Simulated comparisons, each looked at after every pair and stopped as a real one is. */
class FindingTest {
    private static final double FARES = 1e9;
    private static final int MAPS = 5;
    private static final int MOST_PAIRS = 100;
    private static final int RUNS = 400;

    /** How a bot's profit, as a share of the fares, may vary from game to game. */
    static Stream<Named<ToDoubleFunction<Random>>> luck() {
        return Stream.of(
                Named.of("normal", random -> 0.2 + 0.05 * random.nextGaussian()),
                Named.of("skewed", random -> 0.02 * Math.exp(1.5 * random.nextGaussian())),
                Named.of("all or nothing", random -> random.nextBoolean() ? 0.4 + 0.02 * random.nextDouble() : 0),
                Named.of("rare crashes", random -> random.nextInt(10) == 0 ? 0 : 0.3 + 0.01 * random.nextGaussian()));
    }

    @ParameterizedTest
    @MethodSource("luck")
    void equalBotsAreCalledDifferentAtMostOneTimeInTwenty(ToDoubleFunction<Random> luck) {
        Random random = new Random(1);
        List<Finding> findings =
                repeat(run -> compare(n -> pair(n, luck.applyAsDouble(random), luck.applyAsDouble(random))));

        assertThat(shareOf(findings, Conclusion.CANNOT_TELL)).isGreaterThanOrEqualTo(0.95);
    }

    /** Each map has one game for each bot, which a seed barely changes. Over all maps neither bot is better. */
    @Test
    void norAreTheyWhenEveryGameOnAMapIsANearCopy() {
        Random random = new Random(2);
        List<Finding> findings = repeat(run -> {
            double[] shares = random.doubles(2 * MAPS, 0.1, 0.3).toArray();
            return compare(n -> pair(
                    n,
                    shares[n % MAPS] + 0.0002 * random.nextGaussian(),
                    shares[MAPS + n % MAPS] + 0.0002 * random.nextGaussian()));
        });

        assertThat(shareOf(findings, Conclusion.CANNOT_TELL)).isGreaterThanOrEqualTo(0.95);
        assertThat(findings).allMatch(finding -> finding.pairs() < MOST_PAIRS);
        assertThat(findings.get(0).explanation("new")).anyMatch(sentence -> sentence.contains("More maps and rivals"));
    }

    @Test
    void aRealDifferenceIsFoundEarlyWithAnIntervalThatHoldsIt() {
        Random random = new Random(3);
        List<Finding> findings = repeat(run ->
                compare(n -> pair(n, 0.2 + 0.05 * random.nextGaussian(), 0.25 + 0.05 * random.nextGaussian())));

        assertThat(shareOf(findings, Conclusion.WORSE)).isGreaterThan(0.98);
        assertThat(findings.stream().mapToInt(Finding::pairs).average().orElseThrow())
                .isLessThan(30);
        assertThat(findings)
                .filteredOn(finding ->
                        finding.interval().low() <= -0.05 && finding.interval().high() >= -0.05)
                .hasSizeGreaterThanOrEqualTo(RUNS * 95 / 100);
    }

    @Test
    void aBotThatIsAheadInFourGamesOfFiveIsFoundBetterThoughItLosesTheFifthAsHeavily() {
        Finding finding = compare(n -> pair(n, 0.005 * n + (n % 5 == 1 ? 0 : 0.4), 0.005 * n + 0.2));

        assertThat(finding.verdict()).isEqualTo(Conclusion.BETTER);
        assertThat(finding.pairs()).isLessThan(50);
    }

    @Test
    void manySmallGainsDoNotOutweighAFewGreatLosses() {
        Finding finding = compare(n -> pair(n, n % 8 == 7 ? 0 : 0.31 + 0.001 * n, 0.3 + 0.001 * n));

        assertThat(finding.verdict()).isNotEqualTo(Conclusion.BETTER);
        assertThat(finding.difference()).isNegative();
    }

    @Test
    void botsThatPlayAlikeAreGivenUpOnEarly() {
        Finding finding = compare(n -> pair(n, 0.01 * n, 0.01 * n));

        assertThat(finding.verdict()).isEqualTo(Conclusion.CANNOT_TELL);
        assertThat(finding.explanation("new"))
                .containsExactly("In 20 pairs of games, the two never differed by a lira.");
    }

    @Test
    void theFindingGivesTheMeanDifferenceAndThePairsFurthestApart() {
        Finding finding = Finding.of(List.of(pair(0, 0.2, 0.1), pair(1, 0, 0.3), pair(2, 0.1, 0.1), pair(3, 0.5, 0.1)));

        assertThat(finding.difference()).isCloseTo(0.05, within(1e-9));
        assertThat(finding.furthestApart()).map(pair -> pair.setting().number()).containsExactly(3, 1, 0);
        assertThat(finding.explanation("B"))
                .containsExactly(
                        "In 4 pairs of games, B made more profit, by 5.0% of a map's fares on average.",
                        "It was ahead in 2, level in 1 and behind in 1.", "A verdict takes at least 10 pairs.");
    }

    private static Finding compare(IntFunction<PlayedPair> play) {
        List<PlayedPair> pairs = new ArrayList<>();
        Finding finding = Finding.of(pairs);
        while (!finding.settled() && pairs.size() < MOST_PAIRS) {
            pairs.add(play.apply(pairs.size()));
            finding = Finding.of(pairs);
        }
        return finding;
    }

    private static List<Finding> repeat(IntFunction<Finding> run) {
        return IntStream.range(0, RUNS).mapToObj(run).toList();
    }

    private static double shareOf(List<Finding> findings, Conclusion verdict) {
        return (double) findings.stream()
                        .filter(finding -> finding.verdict() == verdict)
                        .count()
                / findings.size();
    }

    private static PlayedPair pair(int number, double newShare, double oldShare) {
        return new PlayedPair(
                new PairSetting(number, number % MAPS, List.of(), number),
                "map",
                FARES,
                new Result(0, 0, 0, newShare * FARES, 1),
                new Result(0, 0, 0, oldShare * FARES, 1));
    }
}
