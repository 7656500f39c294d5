package rectangularia.server.rounds;

import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.server.accounts.DeletingWork;
import rectangularia.server.changes.ChangeRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.storage.Shutdown;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/**
 * Every change to a round, each in one transaction: it is planned, perhaps changed, closed at its deadline, and then
 * revealed if it hid its results. Slow work, such as drawing up a schedule or building a bot, is done before the
 * transaction.
 */
@Service
class RoundLifecycle {
    private final RoundRepository rounds;
    private final RoundEntries entries;
    private final RoundEntryRepository stored;
    private final ExtensionRepository extensions;
    private final RoundStudentRepository students;
    private final RoundTournaments arranging;
    private final ArrangedTournaments tournaments;
    private final RoundSecrets secrets;
    private final ChangeRepository changes;
    private final RoundZone zone;
    private final InstantSource clock;
    private final TransactionTemplate transaction;
    private final Shutdown shutdown;

    RoundLifecycle(
            RoundRepository rounds,
            RoundEntries entries,
            RoundEntryRepository stored,
            ExtensionRepository extensions,
            RoundStudentRepository students,
            RoundTournaments arranging,
            ArrangedTournaments tournaments,
            RoundSecrets secrets,
            ChangeRepository changes,
            RoundZone zone,
            InstantSource clock,
            TransactionTemplate transaction,
            Shutdown shutdown) {
        this.rounds = rounds;
        this.entries = entries;
        this.stored = stored;
        this.extensions = extensions;
        this.students = students;
        this.arranging = arranging;
        this.tournaments = tournaments;
        this.secrets = secrets;
        this.changes = changes;
        this.zone = zone;
        this.clock = clock;
        this.transaction = transaction;
        this.shutdown = shutdown;
    }

    void plan(Round round) {
        requireToCome(round);
        size(round);
        transaction.executeWithoutResult(status -> {
            rounds.insert(round);
            secrets.onPlanned(round);
        });
        zone.forget();
    }

    /** A round that could not start may keep its deadline, and then starts at once with the entries of that time. */
    void change(Round round) {
        boolean moved = !rounds.get(round.id()).deadline().isEqual(round.deadline());
        if (moved) {
            requireToCome(round);
        }
        size(round);
        transaction.executeWithoutResult(status -> {
            if (!rounds.replace(round)) {
                throw Refusal.conflict("The round's tournament has started, so the round can no longer be changed.");
            }
            if (moved) {
                stored.replaceAll(round.id(), List.of());
            }
            extensions.reopen(round);
            secrets.onPlanned(round);
        });
        zone.forget();
    }

    /** How many games there will be if every team enters. It refuses options that could not be played then. */
    int size(Round round) {
        RoundOptions options = round.options();
        if (round.maps().isEmpty() && !options.teamMaps()) {
            throw new BadInputException("Choose some maps, or the maps that the teams enter.");
        }
        int teams = entries.of(round, null).size();
        int players = Math.max(2, teams + options.guests().size());
        return tournaments.size(
                round.maps().size() + (options.teamMaps() ? Math.max(1, teams) : 0),
                players,
                options.formatFor(players));
    }

    /** How long it will take if every team enters a bot. It can count only the maps that are entered by now. */
    Optional<String> forecast(Round round) {
        List<RoundEntry> soFar = entries.of(round, null);
        List<StoredMap> played = arranging.mapsOf(round, soFar);
        List<String> players = Stream.concat(
                        soFar.stream()
                                .map(RoundEntry::entry)
                                .map(entry ->
                                        entry.bot() == null ? "" : entry.bot().name()),
                        round.options().guests().stream())
                .toList();
        if (played.isEmpty() || players.size() < 2) {
            return Optional.empty();
        }
        try {
            return tournaments
                    .forecast(played, players, round.options().formatFor(players.size()))
                    .map(time -> round.options().teamMaps() ? time + " That counts the maps entered so far." : time);
        } catch (BadInputException tooManyTeamsByNow) {
            return Optional.ofNullable(tooManyTeamsByNow.getMessage());
        }
    }

    /** Fixes the entries as they stood at the deadline, and starts the tournament. A second call does nothing. */
    void close(Round round) {
        List<RoundEntry> fixed = entries.of(round, null);
        Runnable outcome;
        try {
            outcome = arranging.prepareStart(round, fixed);
        } catch (BadInputException cannotStart) {
            if (shutdown.mayBeToBlame()) {
                return;
            }
            outcome = () -> rounds.setOutcome(round.id(), null, cannotStart.getMessage());
        }
        fix(round, fixed, outcome);
    }

    /** If the round was changed while it was being prepared, this rolls back, and {@link DeadlineWatch} tries again. */
    private void fix(Round round, List<RoundEntry> fixed, Runnable outcome) {
        transaction.executeWithoutResult(status -> {
            if (rounds.markFixed(round) && rounds.get(round.id()).isPlannedAs(round)) {
                stored.replaceAll(round.id(), fixed);
                students.fixAsToday(round.id());
                outcome.run();
            } else {
                status.setRollbackOnly();
            }
        });
    }

    @Transactional
    void reveal(String id) {
        Round round = rounds.get(id);
        if (round.canChange()) {
            throw Refusal.conflict("The round has not been played, so it has no results to reveal.");
        }
        rounds.markRevealed(id);
        secrets.onRevealed(round, arranging.mapsOf(round, stored.of(id, null)));
    }

    /** Deletes the round and its tournament, and shows the maps that it hid. */
    void delete(String id) {
        transaction.executeWithoutResult(status -> {
            String tournament = rounds.get(id).tournament();
            rounds.delete(id);
            changes.deleteAll(id);
            if (tournament != null) {
                tournaments.delete(tournament);
            }
            secrets.onDeleted(id);
        });
        zone.forget();
    }

    /**
     * Entries are fixed a little after the deadline. Until then, no bot or map may be deleted, as one may be entered.
     */
    @EventListener(DeletingWork.class)
    void refuseWhileClosing() {
        if (rounds.unfixed().stream().anyMatch(this::isDue)
                || extensions.pending().stream()
                        .anyMatch(extension -> clock.instant().isAfter(extension.deadline()))) {
            throw Refusal.conflict(
                    "A deadline has just passed, and the entries are being fixed. Try again in a minute.");
        }
    }

    private void requireToCome(Round round) {
        if (isDue(round)) {
            throw new BadInputException("That deadline has passed. Check the date, the time and the time zone.");
        }
    }

    private boolean isDue(Round round) {
        return clock.instant().isAfter(round.deadline().toInstant());
    }
}
