package rectangularia.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuessThrottleTest {
    private Instant now = Instant.parse("2026-01-01T00:00:00Z");
    private final GuessThrottle throttle = new GuessThrottle(() -> now);

    @Test
    void afterFiveFailuresTheWaitDoublesUpToFiveMinutes() {
        List<Long> waits = new ArrayList<>();
        while (waits.size() < 10) {
            Duration wait = throttle.admit("here", "team");
            if (!wait.isZero()) {
                waits.add(wait.toSeconds());
                now = now.plus(wait);
            }
        }
        assertThat(waits).containsExactly(2L, 4L, 8L, 16L, 32L, 64L, 128L, 256L, 300L, 300L);
    }

    @Test
    void failuresElsewhereLockNoOneOut() {
        for (int i = 0; i < 5; i++) {
            assertThat(throttle.admit("there", "instructor")).isZero();
        }
        assertThat(throttle.admit("there", "instructor")).isPositive();
        assertThat(throttle.admit("here", "instructor")).isZero();
    }

    @Test
    void tryingManyNamesIsSlowedTooButAClassThatLogsInIsNot() {
        for (int i = 0; i < 300; i++) {
            assertThat(throttle.admit("hall", "team " + i)).isZero();
            throttle.succeeded("hall", "team " + i);
        }
        for (int i = 0; i < 100; i++) {
            assertThat(throttle.admit("hall", "guess " + i)).isZero();
        }
        assertThat(throttle.admit("hall", "one more")).isPositive();
    }
}
