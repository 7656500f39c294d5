package rectangularia.server.rounds;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.server.entries.Entries;
import rectangularia.server.entries.Entry;

/** What plays in a round, or will as things stand. */
@Component
class RoundEntries {
    private final Entries entries;
    private final RoundEntryRepository stored;

    RoundEntries(Entries entries, RoundEntryRepository stored) {
        this.entries = entries;
        this.stored = stored;
    }

    /** One team's, or everyone's if the team is null. */
    List<RoundEntry> of(Round round, @Nullable String team) {
        Instant deadline = round.deadline().toInstant();
        if (round.fixed()) {
            return stored.of(round.id(), team).stream()
                    .map(fixed -> withEarlierAttempt(fixed, deadline))
                    .toList();
        }
        List<RoundEntry> kept = stored.of(round.id(), team);
        return (team == null ? entries.at(deadline) : List.of(entries.of(team, deadline)))
                .stream()
                        .map(entry -> kept.stream()
                                .filter(chosen ->
                                        chosen.replaced() && chosen.team().equals(entry.team()))
                                .findFirst()
                                .orElseGet(() -> withAttempt(entry, deadline)))
                        .toList();
    }

    RoundEntry at(String team, Instant time) {
        return withAttempt(entries.of(team, time), time);
    }

    private RoundEntry withAttempt(Entry entry, Instant time) {
        return new RoundEntry(entry, entries.attemptOf(entry.team(), time), false);
    }

    /** Release 2 stored no attempts, and a team that has no bot should not look as if it had not tried. */
    private RoundEntry withEarlierAttempt(RoundEntry fixed, Instant deadline) {
        return fixed.plays() || fixed.attempt() != null ? fixed : withAttempt(fixed.entry(), deadline);
    }
}
