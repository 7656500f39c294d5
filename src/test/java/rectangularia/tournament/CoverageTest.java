package rectangularia.tournament;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.auction.Result;

/**
 * Simulates players whose profit is their strength, plus how the map suits them, plus luck. With little luck, the games
 * on a map are near-copies. The true scaled rank then follows from the normal distribution.
 */
class CoverageTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final int INTERVALS = 1600;

    private final Random random = new Random(1);

    @ParameterizedTest(name = "{0} players, {1} maps, {2} games each, luck {3}")
    @CsvSource({
        "2, 3, 20, 0", "2, 6, 20, 0.1", "2, 20, 5, 0.1", "4, 2, 20, 0.1", "4, 3, 20, 0.1", "4, 6, 20, 0", "4, 6, 20, 1",
        "8, 3, 20, 0.1", "8, 6, 10, 0.1", "8, 20, 5, 0", "8, 6, 10, 3", "2, 1, 50, 1", "8, 1, 30, 0.3", "8, 1, 30, 1"
    })
    void intervalsCoverTheTruthAboutNineteenTimesInTwenty(int players, int maps, int games, double luck) {
        int covered = 0;
        for (int tournament = 0; tournament < INTERVALS / players; tournament++) {
            double[] strengths = draw(new double[players], 0.7);
            // With one map, the interval is about that map.
            double suits = maps == 1 ? 0 : 1;
            for (Standing line : play(strengths, maps, games, suits, luck)) {
                double truth = IntStream.range(0, players)
                        .filter(rival -> rival != line.number())
                        .mapToDouble(rival -> NORMAL.cumulativeProbability((strengths[rival] - strengths[line.number()])
                                / Math.sqrt(2 * (suits * suits + luck * luck))))
                        .average()
                        .orElseThrow();
                covered += line.interval().low() <= truth
                                && truth <= line.interval().high()
                        ? 1
                        : 0;
            }
        }
        assertThat((double) covered / INTERVALS).isBetween(0.90, 0.99);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6, 20})
    void equalPlayersWhoReplayOneGameOnEachMapAreSeldomToldApart(int maps) {
        long apart = IntStream.range(0, 1000)
                .filter(tournament ->
                        !play(new double[2], maps, 20, 1, 0.05).get(0).closeToNext())
                .count();

        assertThat(apart).isLessThan(65);
    }

    @Test
    void aClearlyStrongerPlayerIsToldApartOnEnoughMaps() {
        assertThat(play(new double[] {3, 0}, 10, 5, 1, 0.1).get(0).closeToNext())
                .isFalse();
    }

    private List<Standing> play(double[] strengths, int maps, int games, double suits, double luck) {
        List<Integer> players = IntStream.range(0, strengths.length).boxed().toList();
        Tally tally = new Tally(players.stream().map(String::valueOf).toList(), Collections.nCopies(maps, 1.0));
        for (int map = 0; map < maps; map++) {
            double[] onThisMap = draw(strengths, suits);
            for (int game = 0; game < games; game++) {
                double[] profits = draw(onThisMap, luck);
                tally.add(
                        new Schedule.Fixture(0, map, players, 0),
                        players.stream()
                                .map(company -> outcome(company, profits))
                                .toList());
            }
        }
        return tally.standings();
    }

    private static CompanyOutcome outcome(int company, double[] profits) {
        int rank = 1
                + (int) Arrays.stream(profits)
                        .filter(other -> other > profits[company])
                        .count();
        return new CompanyOutcome(new Result(company, 0, 0, 0, rank), 0, false, 0);
    }

    private double[] draw(double[] means, double deviation) {
        return Arrays.stream(means)
                .map(mean -> mean + deviation * random.nextGaussian())
                .toArray();
    }
}
