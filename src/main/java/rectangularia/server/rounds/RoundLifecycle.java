package rectangularia.server.rounds;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.server.accounts.DeletingWork;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.entries.Entries;
import rectangularia.server.entries.Entry;
import rectangularia.server.games.Company;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.storage.Shutdown;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/**
 * Every change to a round, each in one transaction: it is planned, perhaps changed, closed at its deadline, and then
 * revealed if it hid its results. What is slow, such as drawing up a schedule or building a bot, comes before it.
 */
@Service
class RoundLifecycle {
    private final RoundRepository rounds;
    private final Entries entries;
    private final MapRepository maps;
    private final BotCatalog bots;
    private final ArrangedTournaments tournaments;
    private final RoundSecrets secrets;
    private final RoundZone zone;
    private final InstantSource clock;
    private final TransactionTemplate transaction;
    private final Shutdown shutdown;

    RoundLifecycle(
            RoundRepository rounds,
            Entries entries,
            MapRepository maps,
            BotCatalog bots,
            ArrangedTournaments tournaments,
            RoundSecrets secrets,
            RoundZone zone,
            InstantSource clock,
            TransactionTemplate transaction,
            Shutdown shutdown) {
        this.rounds = rounds;
        this.entries = entries;
        this.maps = maps;
        this.bots = bots;
        this.tournaments = tournaments;
        this.secrets = secrets;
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
        if (!rounds.get(round.id()).deadline().isEqual(round.deadline())) {
            requireToCome(round);
        }
        size(round);
        transaction.executeWithoutResult(status -> {
            if (!rounds.replace(round)) {
                throw Refusal.conflict("The round's tournament has started, so the round can no longer be changed.");
            }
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
        int teams = entries.current().size();
        int players = Math.max(2, teams + options.guests().size());
        return tournaments.size(
                round.maps().size() + (options.teamMaps() ? Math.max(1, teams) : 0),
                players,
                options.formatFor(players));
    }

    /** How long it will take if every team enters a bot. It can count only the maps that are entered by now. */
    Optional<String> forecast(Round round) {
        List<Entry> soFar = entries.current();
        List<StoredMap> played = mapsOf(round, soFar);
        List<String> players = Stream.concat(
                        soFar.stream()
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
        List<Entry> fixed = entries.at(round.deadline().toInstant());
        Runnable outcome;
        try {
            outcome = prepare(round, fixed);
        } catch (BadInputException cannotStart) {
            if (shutdown.mayBeToBlame()) {
                return;
            }
            outcome = () -> rounds.setOutcome(round.id(), null, cannotStart.getMessage());
        }
        fix(round, fixed, outcome);
    }

    private Runnable prepare(Round round, List<Entry> fixed) {
        List<StoredMap> played = mapsOf(round, fixed);
        List<Company> players = playersOf(round, fixed);
        if (played.isEmpty()) {
            throw new BadInputException("No team had entered a map by the deadline, and no other map was chosen.");
        }
        Supplier<String> start = tournaments.prepare(
                round.name(), played, players, round.options().formatFor(players.size()));
        return () -> {
            String tournament = start.get();
            secrets.onStarted(round, tournament, played);
            rounds.setOutcome(round.id(), tournament, null);
        };
    }

    /** A round that was changed while it was being prepared is left for the next look. */
    private void fix(Round round, List<Entry> fixed, Runnable outcome) {
        transaction.executeWithoutResult(status -> {
            if (rounds.markFixed(round) && rounds.get(round.id()).isPlannedAs(round)) {
                rounds.insertEntries(round.id(), fixed);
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
        secrets.onRevealed(round, mapsOf(round, rounds.entries(id, null)));
    }

    /** With its tournament. The maps that it hid are shown. */
    @Transactional
    void delete(String id) {
        String tournament = rounds.get(id).tournament();
        rounds.delete(id);
        if (tournament != null) {
            tournaments.delete(tournament);
        }
        secrets.onDeleted(id);
    }

    /** An entry is worked out after the deadline, so until then nothing that it could name may vanish. */
    @EventListener(DeletingWork.class)
    void refuseWhileClosing() {
        if (rounds.unfixed().stream().anyMatch(this::isDue)) {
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

    /** A map that is both chosen and entered is played once. */
    private List<StoredMap> mapsOf(Round round, List<Entry> fixed) {
        Stream<StoredMap> entered = round.options().teamMaps()
                ? fixed.stream().flatMap(entry -> Stream.ofNullable(entry.map()))
                : Stream.empty();
        return Stream.concat(round.maps().stream().map(maps::get), entered)
                .distinct()
                .toList();
    }

    /** A team plays under its own name, so that is what every table, the podium and the projector show. */
    private List<Company> playersOf(Round round, List<Entry> fixed) {
        List<BotVersion> versions = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Entry entry : fixed) {
            if (entry.bot() != null) {
                versions.add(entry.bot().version());
                names.add(entry.teamName());
            }
        }
        for (String guest : round.options().guests()) {
            versions.add(bots.pin(guest));
            names.add(guest);
        }
        if (versions.size() < 2) {
            throw new BadInputException("Fewer than two bots were entered by the deadline.");
        }
        return Company.of(versions, names);
    }
}
