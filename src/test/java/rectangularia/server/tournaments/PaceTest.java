package rectangularia.server.tournaments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class PaceTest {
    @Test
    void theTimeLeftCountsGamesSideBySideAndLeavesOutPauses() {
        Pace pace = new Pace();
        assertThat(pace.secondsFor(100)).isNull();
        for (long start : new long[] {0, 0, 3600, 3600}) {
            pace.add(Instant.ofEpochSecond(start), Instant.ofEpochSecond(start + 10));
        }
        assertThat(pace.secondsFor(100)).isEqualTo(500);
    }
}
