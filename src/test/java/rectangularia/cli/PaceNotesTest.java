package rectangularia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaceNotesTest {
    @Test
    void theLikelyTimeIsToldOnceGamesHaveFinishedAndThenSeldom() {
        AtomicLong now = new AtomicLong();
        PaceNotes pace = new PaceNotes(50, 2, now::get);

        assertThat(IntStream.range(0, 50).boxed().flatMap(game -> {
                    now.addAndGet(30_000_000_000L);
                    return pace.afterGame().stream();
                }))
                .containsExactly(
                        "At this pace, the other 48 of 50 games take about 24 minutes.",
                        "At this pace, the other 42 of 50 games take about 21 minutes.",
                        "At this pace, the other 18 of 50 games take about 9 minutes.");
    }
}
