package rectangularia.tournament;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Labels;
import rectangularia.auction.RecordWriter;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.SeatReport;
import rectangularia.network.RailMap;

/**
 * Plays a whole schedule in this process.
 *
 * @param records the folder that gets each game's record, if they are to be kept
 */
public record LocalTournament(
        Schedule schedule,
        List<RailMap> maps,
        List<PlayableBot> players,
        Rules rules,
        @Nullable Path records) {

    public interface GameEndListener {
        /** @param reports in company order; empty if the game failed */
        void on(Schedule.Fixture fixture, List<SeatReport> reports, @Nullable RuntimeException failure);
    }

    public List<String> labels() {
        return Labels.of(players.stream().map(PlayableBot::name).toList());
    }

    /**
     * A game that fails does not stop the others.
     *
     * @param afterEach is called by one thread at a time
     */
    public Tally play(int threads, GameEndListener afterEach) throws InterruptedException {
        Tally tally = new Tally(
                labels(),
                maps.stream().map(map -> rules.years() * map.annualFares()).toList());
        AtomicInteger nextSlot = new AtomicInteger();
        Callable<Boolean> takeGames = () -> {
            for (int slot = nextSlot.getAndIncrement(); slot < schedule.size(); slot = nextSlot.getAndIncrement()) {
                playInto(tally, schedule.fixture(slot), afterEach);
            }
            return true;
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Boolean> thread : pool.invokeAll(Collections.nCopies(threads, takeGames))) {
                thread.get();
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException("A thread of the tournament died", e.getCause());
        } finally {
            nextSlot.set(schedule.size());
            pool.shutdownNow();
        }
        return tally;
    }

    private void playInto(Tally tally, Schedule.Fixture fixture, GameEndListener afterEach) {
        Match.Outcome outcome = null;
        RuntimeException failure = null;
        try {
            outcome = play(fixture);
        } catch (RuntimeException e) {
            failure = e;
        }
        synchronized (tally) {
            if (outcome != null) {
                tally.add(fixture, byCompany(outcome));
            }
            afterEach.on(fixture, outcome == null ? List.of() : outcome.reports(), failure);
        }
    }

    private Match.Outcome play(Schedule.Fixture fixture) {
        Match match = new Match(
                maps.get(fixture.map()),
                rules,
                fixture.seed(),
                fixture.players().stream().map(players::get).toList());
        if (records == null) {
            return match.play((event, state) -> {});
        }
        String digits = String.valueOf(String.valueOf(schedule.size()).length());
        Path file = records.resolve(String.format(Locale.ROOT, "game-%0" + digits + "d.jsonl", fixture.slot() + 1));
        try (RecordWriter record = new RecordWriter(Files.newOutputStream(file))) {
            return match.play((event, state) -> record.write(event));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<CompanyOutcome> byCompany(Match.Outcome outcome) {
        return outcome.end().results().stream()
                .map(result -> new CompanyOutcome(
                        result,
                        outcome.reports().get(result.company()).fouls(),
                        outcome.reports().get(result.company()).droppedOut(),
                        outcome.reports().get(result.company()).cpuSeconds()))
                .toList();
    }
}
