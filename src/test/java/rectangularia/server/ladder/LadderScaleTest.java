package rectangularia.server.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rectangularia.rating.Rating;

class LadderScaleTest {
    /** A lead that means ending ahead three times in four. */
    private static final double CLEAR_LEAD = 200;

    @Test
    void doingNothingIsLastAndEachFixedPointIsClearlyAboveTheOneBefore() {
        Map<String, Rating> ratings = LadderScale.of(List.of("passer"), 200, 1);

        assertClearlyRising(
                ratings,
                Stream.concat(Stream.of("passer"), Contenders.FIXED_POINTS.stream())
                        .toList());
    }

    @Test
    void aBeginnerClimbsAsTheTutorialPromises() {
        Map<String, Rating> ratings = LadderScale.of(List.of("template", "tutorial"), 250, 1);

        assertClearlyRising(ratings, List.of("frugal", "template", "traffic", "tutorial", "tycoon"));
    }

    private static void assertClearlyRising(Map<String, Rating> ratings, List<String> names) {
        List<Double> points =
                names.stream().map(ratings::get).map(Rating::points).toList();
        for (int rung = 1; rung < names.size(); rung++) {
            assertThat(points.get(rung))
                    .as("%s in %s", names.get(rung), ratings)
                    .isGreaterThan(points.get(rung - 1) + CLEAR_LEAD);
        }
    }
}
