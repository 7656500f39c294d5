package rectangularia.server.games;

import static rectangularia.server.games.GameStatus.CANCELLED;
import static rectangularia.server.games.GameStatus.FAILED;
import static rectangularia.server.games.GameStatus.FINISHED;
import static rectangularia.server.games.GameStatus.QUEUED;
import static rectangularia.server.games.GameStatus.RUNNING;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.auction.Event;
import rectangularia.hosting.match.SeatReport;
import rectangularia.server.accounts.Caller;
import rectangularia.server.changes.ChangeRepository;
import rectangularia.server.records.Chunk;
import rectangularia.server.records.RecordKey;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.web.Refusal;

/**
 * Every change to a game, from its creation to its deletion. Each is one transaction, with the queue's part in it.
 *
 * <pre>
 * start           begin            finish
 * -----> QUEUED --------> RUNNING --------> FINISHED
 *          ^ ^   putBack   |   |    fail
 *          | +-------------+   +----------> FAILED
 *          +---------- retry ---------------+
 *
 * cancel: QUEUED or RUNNING ---> CANCELLED ---> QUEUED, on a retry
 * replay: QUEUED, RUNNING or FINISHED ---> QUEUED
 * </pre>
 *
 * Each {@link #begin} makes a new attempt, and only the latest attempt may write. So one that was cancelled or taken
 * over writes nothing, and learns to stop.
 *
 * <p>A game with people is QUEUED while they join, and has only one attempt. It is never put back, and a retry takes it
 * straight to RUNNING, to go on from its record.
 */
@Service
@Transactional
public class GameLifecycle {
    static final Set<GameStatus> UNFINISHED = Set.of(QUEUED, RUNNING);
    private static final Set<GameStatus> WITHOUT_RESULT = Set.of(FAILED, CANCELLED);

    private final GameRepository games;
    private final GameStatusRepository statuses;
    private final TournamentGameRepository tournamentGames;
    private final RecordRepository records;
    private final GameLogRepository logs;
    private final GameOrderRepository orders;
    private final ChangeRepository changes;
    private final TournamentLookup tournaments;
    private final ApplicationEventPublisher events;

    GameLifecycle(
            GameRepository games,
            GameStatusRepository statuses,
            TournamentGameRepository tournamentGames,
            RecordRepository records,
            GameLogRepository logs,
            GameOrderRepository orders,
            ChangeRepository changes,
            TournamentLookup tournaments,
            ApplicationEventPublisher events) {
        this.games = games;
        this.statuses = statuses;
        this.tournamentGames = tournamentGames;
        this.records = records;
        this.logs = logs;
        this.orders = orders;
        this.changes = changes;
        this.tournaments = tournaments;
        this.events = events;
    }

    public void start(NewGame game) {
        games.insert(List.of(game), QUEUED);
        events.publishEvent(game.hasPeople() ? new PeopleInvited(game.id()) : new QueueChange.Started(game.id()));
    }

    /** Replaces the companies of a game with people. Their number may change until the game begins. */
    public void reseat(String id, List<Company> companies) {
        games.replaceCompanies(id, companies);
    }

    /** Starts a tournament's games, to be played in this order. */
    public void startAll(List<NewGame> schedule) {
        games.insert(schedule, QUEUED);
        events.publishEvent(
                new QueueChange.Scheduled(schedule.stream().map(NewGame::id).toList()));
    }

    /** Stores a game that never enters the queue, because the caller has its events already. */
    RecordKey beginImport(NewGame game) {
        games.insert(List.of(game), QUEUED);
        return begin(game.id()).orElseThrow().recordKey();
    }

    /** Begins a game from its start, even one that seems to be running. Empty if it is over or deleted. */
    public Optional<StoredGame> begin(String id) {
        if (!statuses.beginAttempt(id, UNFINISHED, RUNNING)) {
            return Optional.empty();
        }
        StoredGame game = games.get(id);
        if (game.attempt() > 1) {
            records.clear(id);
            logs.clear(id);
        }
        return Optional.of(game);
    }

    /** Stores the next chunks. The one with the end event finishes the game. False if the attempt must stop. */
    public boolean append(RecordKey attempt, List<Chunk> chunks) {
        Chunk last = chunks.get(chunks.size() - 1);
        Event lastEvent = last.events().get(last.events().size() - 1);
        boolean current = lastEvent instanceof Event.End end
                ? statuses.endWithResults(attempt, Set.of(RUNNING), FINISHED, last.end(), end)
                : statuses.countEvents(attempt, Set.of(RUNNING), last.end());
        if (!current) {
            return false;
        }
        chunks.forEach(chunk -> records.append(attempt, chunk));
        if (lastEvent instanceof Event.End end) {
            events.publishEvent(new GameFinished(attempt.game(), end.results()));
        }
        return true;
    }

    /** Stores the last chunks and what the bots used and printed, all or nothing. */
    public void finish(RecordKey attempt, List<Chunk> chunks, List<SeatReport> reports) {
        report(attempt, reports);
        append(attempt, chunks);
    }

    /**
     * Stores the bots' usage and logs. A cancelled attempt may too, because a log explains why it had to be stopped.
     */
    public void report(RecordKey attempt, List<SeatReport> reports) {
        if (statuses.storeUsages(
                attempt,
                Set.of(RUNNING, CANCELLED),
                reports.stream().map(BotUsage::of).toList())) {
            logs.replace(
                    attempt.game(), reports.stream().map(SeatReport::markedLog).toList());
        }
    }

    @Transactional(readOnly = true)
    public boolean isCurrent(RecordKey attempt) {
        return games.progress(List.of(attempt.game())).stream()
                .anyMatch(now -> now.key().equals(attempt) && now.status() == RUNNING);
    }

    public void fail(RecordKey attempt, String cause) {
        statuses.endWithoutResults(attempt, Set.of(RUNNING), FAILED, cause);
    }

    /** Returns the game to QUEUED, because this process is stopping or storage has failed. */
    public void putBack(RecordKey attempt) {
        statuses.endWithoutResults(attempt, Set.of(RUNNING), QUEUED, null);
    }

    /** Whoever is playing the game sees the change within a second, and stops. */
    public void cancel(String id, Caller caller) {
        StoredGame game = games.get(id);
        if (!caller.speaksFor(game.team())) {
            throw Refusal.forbidden("Only the team that started a game, or the instructor, may cancel it.");
        }
        if (!statuses.change(id, UNFINISHED, CANCELLED)) {
            throw Refusal.conflict("The game is already over.");
        }
        note(game, caller, "Cancelled %s.");
    }

    /** From their next turn all its bots pass, so the lot in the lead is sold and the game ends with a result. */
    public void endAsItStands(String id, Caller caller) {
        StoredGame game = games.get(id);
        if (game.hasPeople() || !orders.end(id)) {
            throw Refusal.conflict("Only a game that bots are playing can be ended as it stands.");
        }
        note(game, caller, "Ordered %s to end as it stood.");
    }

    private void note(StoredGame game, Caller caller, String sentence) {
        if (game.tournament() != null) {
            changes.add(
                    game.tournament(),
                    caller.name(),
                    sentence.replace("%s", "game " + game.id() + " on " + game.mapName()));
        }
    }

    public void retry(String id, Caller caller) {
        StoredGame game = games.get(id);
        String tournament = game.tournament();
        if (tournament != null && tournaments.isCancelled(tournament)) {
            throw Refusal.conflict("The game's tournament is cancelled. Its page can play all its missing games.");
        }
        if (!statuses.change(
                id, tournament == null ? Set.of(FAILED) : WITHOUT_RESULT, game.hasPeople() ? RUNNING : QUEUED)) {
            throw Refusal.conflict("Only a game that failed, or a tournament's cancelled game, can be tried again.");
        }
        note(game, caller, "Had %s played again.");
        // Resuming a tournament schedules all its waiting games.
        if (tournament == null ? !game.hasPeople() : !tournaments.isPaused(tournament)) {
            events.publishEvent(new QueueChange.Retried(id, game.attempt(), tournament != null));
        }
    }

    /**
     * Queues a game to be played from the start, because its record or the queue disagrees with its status. Returns
     * false, and changes nothing, if the game has changed since it was seen.
     */
    public boolean replay(GameAuditRepository.SeenGame seen) {
        String id = seen.key().game();
        String tournament = seen.tournament();
        if (tournament != null && !tournaments.hold(tournament)) {
            return false;
        }
        boolean unwanted = seen.status() != FINISHED && tournament != null && tournaments.isCancelled(tournament);
        if (!statuses.forgetPlay(seen.key(), seen.status(), unwanted ? CANCELLED : QUEUED)) {
            return false;
        }
        records.clear(id);
        logs.clear(id);
        if (seen.status() == FINISHED) {
            events.publishEvent(new ResultsWithdrawn(id));
        }
        if (!unwanted && (tournament == null || !tournaments.isPaused(tournament))) {
            events.publishEvent(new QueueChange.Retried(id, seen.key().attempt(), tournament != null));
        }
        return true;
    }

    public void delete(String id) {
        if (games.get(id).tournament() != null) {
            throw Refusal.conflict("This game counts in a tournament's standings. Delete the tournament instead.");
        }
        games.delete(id);
    }

    /** Takes a tournament's waiting games out of the queue. They stay QUEUED, and those being played go on. */
    public void pauseAll(String tournament) {
        events.publishEvent(new QueueChange.Withdrawn(tournamentGames.idsWith(tournament, QUEUED)));
    }

    public void resumeAll(String tournament) {
        events.publishEvent(new QueueChange.Scheduled(tournamentGames.idsWith(tournament, QUEUED)));
    }

    public void cancelAll(String tournament) {
        pauseAll(tournament);
        statuses.changeAll(tournament, UNFINISHED, CANCELLED);
    }

    /** @param now false if the games are to wait until the tournament is resumed */
    public void retryAll(String tournament, boolean now) {
        List<RecordKey> missing = tournamentGames.withoutResult(tournament);
        statuses.changeAll(tournament, WITHOUT_RESULT, QUEUED);
        if (!now) {
            return;
        }
        // A game that was begun may still have its old entry in the queue, which a thread is about to remove.
        missing.stream()
                .filter(game -> game.attempt() > 0)
                .forEach(game -> events.publishEvent(new QueueChange.Retried(game.game(), game.attempt(), true)));
        events.publishEvent(
                new QueueChange.Scheduled(missing.stream().map(RecordKey::game).toList()));
    }

    /** Deletes the games in some of a tournament's slots, whatever their status, and stores others. */
    public void replaceAll(String tournament, BitSet slots, List<NewGame> others, boolean now) {
        events.publishEvent(new QueueChange.Withdrawn(tournamentGames.deleteSlots(tournament, slots)));
        if (now) {
            startAll(others);
        } else {
            games.insert(others, QUEUED);
        }
    }

    public void deleteAll(String tournament) {
        pauseAll(tournament);
        tournamentGames.deleteAll(tournament);
    }
}
