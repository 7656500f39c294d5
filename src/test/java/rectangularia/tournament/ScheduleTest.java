package rectangularia.tournament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    @Test
    void everyMapGetsItsGamesInTurnAndEachHasItsOwnSeed() {
        List<Schedule.Fixture> games = all(new Schedule(2, 3, LineUps.TOGETHER, 0, 3, 7));
        assertThat(games).extracting(Schedule.Fixture::map).containsExactly(0, 1, 0, 1, 0, 1);
        assertThat(games).extracting(Schedule.Fixture::players).containsOnly(List.of(0, 1, 2));
        assertThat(games).extracting(Schedule.Fixture::seed).doesNotHaveDuplicates();
        assertThat(all(new Schedule(2, 3, LineUps.TOGETHER, 0, 3, 8))).doesNotContainAnyElementsOf(games);
    }

    @Test
    void eachPlayerIsLeftOutOnceWithOrWithoutEveryoneTogether() {
        assertThat(all(new Schedule(1, 3, LineUps.LEAVE_ONE_OUT, 0, 1, 7)))
                .extracting(Schedule.Fixture::players)
                .containsExactly(List.of(1, 2), List.of(0, 2), List.of(0, 1));
        assertThat(new Schedule(11, 8, LineUps.TOGETHER_AND_LEAVE_ONE_OUT, 0, 1, 7).size())
                .isEqualTo(11 * 9);
    }

    @Test
    void inBalancedLineUpsAllPlayEquallyOftenAndAllMeet() {
        for (int players = 2; players <= 30; players++) {
            for (int size = 2; size <= Math.min(players, 16); size++) {
                int[][] meetings = new int[players][players];
                for (Schedule.Fixture game : all(new Schedule(1, players, LineUps.BALANCED, size, 1, 7))) {
                    assertThat(game.players()).hasSize(size).doesNotHaveDuplicates();
                    game.players().forEach(a -> game.players().forEach(b -> meetings[a][b]++));
                }
                assertThat(IntStream.range(0, players).map(p -> meetings[p][p]).distinct())
                        .hasSize(1);
                assertThat(Arrays.stream(meetings).flatMapToInt(Arrays::stream)).doesNotContain(0);
            }
        }
    }

    @Test
    void lineUpsOfTwoAreARoundRobin() {
        assertThat(all(new Schedule(1, 8, LineUps.BALANCED, 2, 1, 7)))
                .extracting(Schedule.Fixture::players)
                .hasSize(28)
                .doesNotHaveDuplicates();
    }

    @Test
    void lineUpsThatCannotPlayAreRefused() {
        assertThatThrownBy(() -> new Schedule(1, 2, LineUps.LEAVE_ONE_OUT, 0, 1, 7))
                .hasMessageContaining("at least 3");
        assertThatThrownBy(() -> new Schedule(1, 17, LineUps.TOGETHER, 0, 1, 7))
                .hasMessageContaining("smaller line-ups");
        assertThatThrownBy(() -> new Schedule(1, 4, LineUps.BALANCED, 5, 1, 7)).hasMessageContaining("has 2 to 4");
        assertThatThrownBy(() -> new Schedule(9, 4, LineUps.TOGETHER, 0, Integer.MAX_VALUE, 7))
                .hasMessageContaining("at most");
    }

    private static List<Schedule.Fixture> all(Schedule schedule) {
        return IntStream.range(0, schedule.size()).mapToObj(schedule::fixture).toList();
    }
}
