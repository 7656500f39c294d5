package rectangularia.tournament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rectangularia.auction.Result;

class TallyTest {
    private final Tally tally = newTally();

    @Test
    void ranksAreScaledSoThatGamesOfDifferentSizesCompare() {
        add(tally, 0, 30, 20, 10);
        add(tally, 1, 30, 20);
        assertThat(tally.standings()).extracting(Standing::player).containsExactly("a", "b", "c");
        Standing b = tally.standings().get(1);
        assertThat(b.meanRank()).isEqualTo(2);
        assertThat(b.scaledRank()).isEqualTo(0.75);
        assertThat(b.byMap()).containsExactly(0.5, 1.0);
        assertThat(b.against()).containsExactly(0.0, null, 1.0);
    }

    @Test
    void aSharedFirstPlaceIsAFractionOfAWin() {
        add(tally, 0, 5, 5, 1);
        assertThat(tally.standings()).extracting(Standing::wins).containsExactly(0.5, 0.5, 0.0);
        assertThat(tally.standings()).extracting(Standing::place).containsExactly(1, 1, 3);
        assertThat(tally.standings().get(0).against().get(1)).isEqualTo(0.5);
    }

    @Test
    void theShareOfRevenueWeighsAPoorMapLikeARichOne() {
        add(tally, 0, 50, 0);
        add(tally, 1, 100_000, 0);
        Standing a = tally.standings().get(0);
        assertThat(a.meanProfit()).isEqualTo(50_025);
        assertThat(a.profitShare()).isCloseTo((0.5 + 0.1) / 2, within(1e-9));
        assertThat(a.fouls()).isEqualTo(2);
        assertThat(tally.standings()).extracting(Standing::dropouts).containsExactly(0, 2, 0);
        assertThat(a.cpuSeconds()).isEqualTo(0.5);
    }

    @Test
    void theIntervalIsStudentsT() {
        IntStream.range(0, 20).forEach(game -> add(tally, 0, game < 12 ? 2 : 0, 1));
        // Twelve zeros and eight ones: s = 0.50262, and t(19) = 2.09302.
        assertThat(tally.standings().get(0).interval().high()).isCloseTo(0.4 + 0.23523, within(1e-4));
        assertThat(tally.standings().get(0).closeToNext()).isTrue();
    }

    @Test
    void aFewWinsInARowProveNothingButSixDo() {
        IntStream.range(0, 5).forEach(game -> add(tally, 0, 3, 2, 1));
        assertThat(tally.standings()).extracting(Standing::closeToNext).containsExactly(true, true, false);
        add(tally, 0, 3, 2, 1);
        assertThat(tally.standings()).extracting(Standing::closeToNext).containsOnly(false);
    }

    @Test
    void equalPlayersAreToldApartAboutOneTimeInTwenty() {
        Random random = new Random(1);
        int apart = 0;
        for (int tournament = 0; tournament < 1000; tournament++) {
            Tally coin = newTally();
            IntStream.range(0, 100).forEach(game -> add(coin, 0, random.nextDouble(), random.nextDouble()));
            apart += coin.standings().get(0).closeToNext() ? 0 : 1;
        }
        assertThat(apart).isBetween(25, 80);
    }

    @Test
    void theOrderOfTheGamesChangesNoDigit() {
        Random random = new Random(2);
        List<double[]> games = new ArrayList<>();
        IntStream.range(0, 300)
                .forEach(game -> games.add(random.doubles(3, -1e6, 1e6).toArray()));
        games.forEach(profits -> add(tally, 1, profits));
        Collections.shuffle(games, random);
        Tally shuffled = newTally();
        games.forEach(profits -> add(shuffled, 1, profits));
        assertThat(shuffled.standings()).isEqualTo(tally.standings());
    }

    private static Tally newTally() {
        return new Tally(List.of("a", "b", "c"), List.of(100.0, 1_000_000.0));
    }

    private static void add(Tally tally, int map, double... profits) {
        List<Integer> players = IntStream.range(0, profits.length).boxed().toList();
        List<CompanyOutcome> outcomes = new ArrayList<>();
        for (int company : players) {
            int rank = 1
                    + (int) Arrays.stream(profits)
                            .filter(other -> other > profits[company])
                            .count();
            outcomes.add(new CompanyOutcome(new Result(company, 0, 0, profits[company], rank), 1, company == 1, 0.25));
        }
        tally.add(new Schedule.Fixture(0, map, players, 0), outcomes);
    }
}
