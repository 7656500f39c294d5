package rectangularia.server.rounds;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.entries.Entries;
import rectangularia.server.entries.Entry;

/** The entries of a round: the fixed ones, or before the deadline those that would play as things stand. */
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
        List<RoundEntry> kept = stored.of(round.id(), team);
        if (round.fixed()) {
            return kept.stream()
                    .map(fixed -> withEarlierAttempt(fixed, deadline))
                    .toList();
        }
        return (team == null ? entries.at(deadline) : List.of(entries.of(team, deadline)))
                .stream()
                        .map(entry -> kept.stream()
                                .filter(chosen ->
                                        chosen.replaced() && chosen.team().equals(entry.team()))
                                .findFirst()
                                .orElseGet(() -> withAttempt(entry, deadline)))
                        .toList();
    }

    /** The first version uploaded within a day after the team's deadline, unless it or a later one plays anyway. */
    Optional<UploadedVersion> lateUpload(RoundEntry fixed, Instant deadline) {
        UploadedVersion playing = fixed.entry().bot();
        return entries.uploadsOf(fixed.team()).stream()
                .filter(upload -> upload.createdAt().isAfter(deadline)
                        && upload.createdAt().isBefore(deadline.plus(Duration.ofDays(1))))
                .min(Comparator.comparing(UploadedVersion::createdAt))
                .filter(upload -> playing == null || playing.createdAt().isBefore(upload.createdAt()));
    }

    /** The bot that would take over if the extension ended now, if any would. */
    Optional<UploadedVersion> takingOver(Extension extension, Instant roundDeadline) {
        return takingOver(
                entries.of(extension.team(), extension.settledUntil(roundDeadline)),
                entries.of(extension.team(), extension.deadline()));
    }

    /** The later entry's bot, if it has one that is not the settled entry's. */
    static Optional<UploadedVersion> takingOver(Entry settled, Entry late) {
        UploadedVersion before = settled.bot();
        return Optional.ofNullable(late.bot())
                .filter(bot -> before == null || !bot.version().equals(before.version()));
    }

    /** Empty for the staff and for visitors, who have no team. */
    Map<String, UploadedVersion> failedLastUploads(@Nullable String team) {
        return entries.failedLastUploads(Stream.ofNullable(team).toList());
    }

    RoundEntry at(String team, Instant time) {
        return withAttempt(entries.of(team, time), time);
    }

    private RoundEntry withAttempt(Entry entry, Instant time) {
        return new RoundEntry(entry, entries.attemptOf(entry.team(), time), false);
    }

    /**
     * Release 2 stored no failed attempts. Look them up for a team with no bot, so that the page shows that it tried.
     */
    private RoundEntry withEarlierAttempt(RoundEntry fixed, Instant deadline) {
        return fixed.plays() || fixed.attempt() != null ? fixed : withAttempt(fixed.entry(), deadline);
    }
}
