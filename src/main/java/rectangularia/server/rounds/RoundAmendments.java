package rectangularia.server.rounds;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.changes.ChangeRepository;
import rectangularia.server.entries.Entry;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.storage.Shutdown;
import rectangularia.server.web.Formats;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/**
 * Exceptions for one team: an extension, or another entry after the deadline. Either leaves the round as if it had had
 * that entry from the start, and is noted as a change. The methods are synchronized, because each amendment builds on
 * the entries that the previous one left.
 */
@Service
class RoundAmendments {
    private final RoundRepository rounds;
    private final RoundEntries entries;
    private final RoundEntryRepository stored;
    private final ExtensionRepository extensions;
    private final RoundStudentRepository students;
    private final RoundTournaments tournaments;
    private final ChangeRepository changes;
    private final Formats formats;
    private final TransactionTemplate transaction;
    private final InstantSource clock;
    private final Shutdown shutdown;

    RoundAmendments(
            RoundRepository rounds,
            RoundEntries entries,
            RoundEntryRepository stored,
            ExtensionRepository extensions,
            RoundStudentRepository students,
            RoundTournaments tournaments,
            ChangeRepository changes,
            Formats formats,
            TransactionTemplate transaction,
            InstantSource clock,
            Shutdown shutdown) {
        this.rounds = rounds;
        this.entries = entries;
        this.stored = stored;
        this.extensions = extensions;
        this.students = students;
        this.tournaments = tournaments;
        this.changes = changes;
        this.formats = formats;
        this.transaction = transaction;
        this.clock = clock;
        this.shutdown = shutdown;
    }

    /** @param until may have passed already, which accepts an upload that was late; null takes an extension back */
    synchronized void extend(String id, String team, @Nullable Instant until, Caller caller) {
        Round round = amendable(id);
        String name = entryOf(round, team).entry().teamName();
        Optional<Extension> earlier = extensions.of(id, team);
        if (until != null && !until.isAfter(round.deadline().toInstant())) {
            throw new BadInputException("An extension must end after the round’s own deadline.");
        }
        if (until == null && earlier.filter(extension -> !extension.applied()).isEmpty()) {
            throw new BadInputException("Give the date and time at which the extension ends.");
        }
        Instant counted = earlier.map(Extension::appliedUntil).orElse(null);
        if (until != null && counted != null && !until.isAfter(counted)) {
            throw new BadInputException("It has had an extension until " + formats.time(counted)
                    + ", so a new one must end later. Or replace its entry.");
        }
        String what = until == null
                ? "Took back the extension of " + name + (counted == null ? "" : " beyond " + formats.time(counted))
                        + "."
                : "Gave " + name + " an extension until " + formats.time(until) + ".";
        transaction.executeWithoutResult(status -> {
            if (until != null) {
                Instant overruled = earlier.map(Extension::overruledAt)
                        .filter(until::isAfter)
                        .orElse(null);
                extensions.put(new Extension(id, team, until, counted, overruled));
            } else if (counted != null) {
                extensions.put(earlier.orElseThrow().endedAt(counted));
            } else {
                extensions.remove(id, team);
            }
            changes.add(id, caller.name(), what);
        });
    }

    /**
     * Ends an extension, and enters the team's newer bot or map. An entry that the staff chose stays, unless the team
     * has entered something since.
     */
    synchronized void apply(Extension extension) {
        Round round = rounds.get(extension.round());
        if (!round.fixed() || !extensions.of(round.id()).contains(extension)) {
            return;
        }
        RoundEntry fixed = entryOf(round, extension.team());
        Entry was = fixed.entry();
        Entry onTime = entries.at(
                        was.team(), extension.settledUntil(round.deadline().toInstant()))
                .entry();
        RoundEntry late = entries.at(was.team(), extension.deadline());
        boolean newBot = RoundEntries.takingOver(onTime, late.entry()).isPresent();
        boolean newMap = late.entry().map() != null && !mapOf(late.entry()).equals(mapOf(onTime));
        Entry bot = newBot ? late.entry() : was;
        Entry map = newMap ? late.entry() : was;
        RoundEntry now = new RoundEntry(
                new Entry(was.team(), was.teamName(), bot.bot(), bot.botPinned(), map.map(), map.mapPinned()),
                unlessEntered(late.attempt(), bot.bot()),
                fixed.replaced() && !newBot);
        String what = "The extension of " + was.teamName() + " ended, with " + difference(was, now.entry()) + ".";
        Runnable done = () -> extensions.put(extension.endedAt(extension.deadline()));
        try {
            reenter(round, now, "", what, done);
        } catch (BadInputException cannotPlay) {
            if (!shutdown.mayBeToBlame()) {
                transaction.executeWithoutResult(status -> {
                    done.run();
                    changes.add(round.id(), "", what + " That could not be played. " + cannotPlay.getMessage());
                });
            }
        }
    }

    /** A bot that is null leaves the team out of the round. */
    synchronized void replace(
            String id, String team, @Nullable UploadedVersion bot, @Nullable StoredMap map, Caller caller) {
        Round round = amendable(id);
        if (!round.fixed()) {
            throw Refusal.conflict("The round’s entries are not fixed yet. Change the team’s own entry instead.");
        }
        RoundEntry fixed = entryOf(round, team);
        Entry was = fixed.entry();
        Entry now = new Entry(
                team,
                was.teamName(),
                bot,
                was.botPinned() && Objects.equals(bot, was.bot()),
                map,
                was.mapPinned() && Objects.equals(map, was.map()));
        if (versionOf(now).equals(versionOf(was)) && mapOf(now).equals(mapOf(was))) {
            throw new BadInputException("That is its entry already.");
        }
        Instant time = clock.instant();
        reenter(
                round,
                new RoundEntry(now, unlessEntered(fixed.attempt(), now.bot()), true),
                caller.name(),
                "Replaced the entry of " + was.teamName() + ": " + difference(was, now) + ".",
                () -> extensions
                        .of(id, team)
                        .filter(running ->
                                !running.applied() && running.deadline().isAfter(time))
                        .ifPresent(running -> extensions.put(
                                new Extension(id, team, running.deadline(), running.appliedUntil(), time))));
    }

    void useTodaysTeams(String id, Caller caller) {
        Round round = rounds.get(id);
        transaction.executeWithoutResult(status -> {
            students.fixAsToday(round.id());
            changes.add(id, caller.name(), "Counted each student with the team that they are in now.");
        });
    }

    /** The team's entry in the round. It is empty for a team that was made after the deadline. */
    RoundEntry entryOf(Round round, String team) {
        return entries.of(round, team).stream()
                .findFirst()
                .orElseGet(() -> entries.at(team, round.deadline().toInstant()));
    }

    private void reenter(Round round, RoundEntry changed, String who, String what, Runnable alongside) {
        List<RoundEntry> all = including(changed, entries.of(round, null));
        BiConsumer<String, String> outcome = prepare(round, all);
        transaction.executeWithoutResult(status -> {
            if (!rounds.hold(round.id()).equals(round)) {
                throw Refusal.conflict("Somebody else has just changed this round. Look at it, and try again.");
            }
            stored.replaceAll(round.id(), all);
            outcome.accept(who, what);
            alongside.run();
        });
    }

    /** Prepares the change to the round's tournament. If the round could not start before, it tries to start it. */
    private BiConsumer<String, String> prepare(Round round, List<RoundEntry> all) {
        if (round.tournament() != null) {
            return tournaments.prepareRevision(round, round.tournament(), all);
        }
        BiConsumer<String, String> note = (who, what) -> changes.add(round.id(), who, what);
        if (round.problem() == null) {
            return note;
        }
        try {
            Runnable start = tournaments.prepareStart(round, all);
            return note.andThen((who, what) -> start.run());
        } catch (BadInputException stillCannot) {
            return note.andThen((who, what) -> rounds.setOutcome(round.id(), null, stillCannot.getMessage()));
        }
    }

    /** A new team goes where it would have stood at the deadline, since the order of the players decides the games. */
    private static List<RoundEntry> including(RoundEntry changed, List<RoundEntry> others) {
        List<RoundEntry> all = new ArrayList<>(others);
        all.replaceAll(each -> each.team().equals(changed.team()) ? changed : each);
        if (!all.contains(changed)) {
            String name = changed.entry().teamName();
            all.add(
                    (int) all.stream()
                            .takeWhile(each -> each.entry().teamName().compareToIgnoreCase(name) < 0)
                            .count(),
                    changed);
        }
        return all;
    }

    private Round amendable(String id) {
        Round round = rounds.get(id);
        if (!round.canChange() && round.tournament() == null) {
            throw Refusal.conflict("The round’s tournament has been deleted.");
        }
        return round;
    }

    private static @Nullable UploadedVersion unlessEntered(
            @Nullable UploadedVersion attempt, @Nullable UploadedVersion entered) {
        return attempt != null && entered != null && attempt.version().equals(entered.version()) ? null : attempt;
    }

    private static String difference(Entry was, Entry now) {
        List<String> parts = new ArrayList<>();
        if (!versionOf(now).equals(versionOf(was))) {
            parts.add(nameOf(now.bot()) + " in place of " + nameOf(was.bot()));
        }
        if (!mapOf(now).equals(mapOf(was))) {
            parts.add("the map " + Objects.requireNonNull(now.map()).name() + " in place of "
                    + (was.map() == null ? "no map" : was.map().name()));
        }
        return parts.isEmpty() ? "no new entry" : String.join(", and ", parts);
    }

    private static String nameOf(@Nullable UploadedVersion bot) {
        return bot == null ? "no bot" : bot.name() + " version " + bot.number();
    }

    private static Optional<BotVersion> versionOf(Entry entry) {
        return Optional.ofNullable(entry.bot()).map(UploadedVersion::version);
    }

    private static Optional<String> mapOf(Entry entry) {
        return Optional.ofNullable(entry.map()).map(StoredMap::id);
    }
}
