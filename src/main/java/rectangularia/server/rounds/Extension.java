package rectangularia.server.rounds;

import java.time.Instant;
import java.util.Collections;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One team's own deadline for a round.
 *
 * @param appliedUntil the last such deadline that has been acted on, which is an earlier one if it was extended again
 * @param overruledAt when the staff last chose the team's entry while the extension ran
 */
public record Extension(
        String round,
        String team,
        Instant deadline,
        @Nullable Instant appliedUntil,
        @Nullable Instant overruledAt) {
    public boolean applied() {
        return deadline.equals(appliedUntil);
    }

    Extension endedAt(Instant time) {
        return new Extension(round, team, time, time, null);
    }

    /** What the team had entered by this time has been counted, or overruled. */
    Instant settledUntil(Instant roundDeadline) {
        return Collections.max(Stream.of(roundDeadline, appliedUntil, overruledAt)
                .filter(Objects::nonNull)
                .toList());
    }
}
