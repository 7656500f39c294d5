package rectangularia.server.rounds;

import java.time.Instant;
import java.util.Collections;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One team's own deadline for a round.
 *
 * @param appliedUntil the last extended deadline that has been applied; earlier than {@code deadline} after a further
 *     extension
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

    /** The time up to which the team's uploads have already been counted for the round, or overruled by the staff. */
    Instant settledUntil(Instant roundDeadline) {
        return Collections.max(Stream.of(roundDeadline, appliedUntil, overruledAt)
                .filter(Objects::nonNull)
                .toList());
    }
}
