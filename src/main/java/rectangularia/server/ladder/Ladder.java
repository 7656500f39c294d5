package rectangularia.server.ladder;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Service;
import rectangularia.rating.Matchmaker;
import rectangularia.rating.Rating;
import rectangularia.server.background.ServerRights;
import rectangularia.server.background.TimedTask;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.StoredGame;
import rectangularia.server.queue.BacklogRepository;
import rectangularia.server.settings.Settings;
import rectangularia.server.storage.Outage;

/**
 * Keeps a few games going while some rating is uncertain and the server has nothing else to play. Its state, including
 * unfinished games, is reloaded from the database at each start and after an outage.
 */
@Service
@ConditionalOnWebApplication
class Ladder implements TimedTask {
    private static final Duration LONGEST_GAME = Duration.ofMinutes(3);
    private static final Duration BETWEEN_ROLL_CALLS = Duration.ofSeconds(2);
    private static final int DELETED_AT_ONCE = 50;
    private static final int SPARE_ENTRIES = 16;

    enum LadderStatus {
        OFF,
        PLAYING,
        /** Other games are waiting or being played. */
        YIELDING,
        /** All ratings have settled. */
        RESTING
    }

    /** @param standings best first */
    record LadderReport(LadderStatus status, List<LadderStanding> standings) {}

    /** @param since the nanoTime at which this attempt was first seen, or the game was last seen waiting */
    private record AttemptStart(int attempt, long since) {}

    private final LadderRepository stored;
    private final LadderGames ladderGames;
    private final GameRepository games;
    private final BacklogRepository backlog;
    private final Contenders contenders;
    private final RatingHistory history;
    private final int gamesAtOnce;
    private final int records;

    private final Suspensions suspensions = new Suspensions();
    private final Matchmaker matchmaker = new Matchmaker(new Random());
    /** The games that were started and are not yet counted. */
    private final Map<String, AttemptStart> playing = new LinkedHashMap<>();

    private Scoreboard board = new Scoreboard(LadderGames.SEASON);
    private boolean mustReload;
    private LadderStatus doing;
    private long nextRollCall = System.nanoTime();

    Ladder(
            LadderRepository stored,
            LadderGames ladderGames,
            GameRepository games,
            BacklogRepository backlog,
            Contenders contenders,
            RatingHistory history,
            Settings settings) {
        this.stored = stored;
        this.ladderGames = ladderGames;
        this.games = games;
        this.backlog = backlog;
        this.contenders = contenders;
        this.history = history;
        // With no threads here, workers play the games, and this machine's cores stand in for theirs.
        int threads = Objects.requireNonNullElse(settings.tournamentThreads(), 0);
        gamesAtOnce = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
        records = Math.max(settings.ladder().records(), 2 * gamesAtOnce);
        doing = stored.isOn(settings.ladder().enabled()) ? LadderStatus.PLAYING : LadderStatus.OFF;
        ServerRights.run(this::load);
    }

    /** Reloads the state. While the ladder is off it shows the newest stored season, which may be an earlier one. */
    private void load() {
        int shown = doing == LadderStatus.OFF ? stored.newestSeason().orElse(LadderGames.SEASON) : LadderGames.SEASON;
        List<LadderGame> all = stored.all(shown);
        // An upgrade may have left unfinished games of an earlier season. They cannot count, so delete them.
        stored.recordedBefore(shown).stream()
                .filter(game -> !game.hasResult())
                .forEach(game -> ladderGames.deleteRecord(game.id()));
        board = new Scoreboard(shown);
        nextRollCall = System.nanoTime();
        playing.clear();
        for (LadderGame game : all) {
            if (game.hasResult()) {
                count(game);
            } else {
                watch(game);
            }
        }
        mustReload = false;
    }

    private void watch(LadderGame game) {
        playing.put(game.id(), new AttemptStart(0, System.nanoTime()));
    }

    synchronized void switchTo(boolean on) {
        stored.setOn(on);
        doing = on ? LadderStatus.PLAYING : LadderStatus.OFF;
        if (on && season() != LadderGames.SEASON) {
            // If this load fails, the next step tries again before it plays.
            mustReload = true;
            load();
        }
    }

    /** The season that is on show. */
    synchronized int season() {
        return board.season();
    }

    synchronized LadderReport report() {
        return new LadderReport(doing, field().isEmpty() ? List.of() : board.standings(suspensions));
    }

    /** The current contenders. Empty if the ladder is off and has no results. */
    synchronized List<Contender> field() {
        if ((doing != LadderStatus.OFF || board.hasResults()) && System.nanoTime() - nextRollCall >= 0) {
            board.seat(contenders.current());
            nextRollCall = System.nanoTime() + BETWEEN_ROLL_CALLS.toNanos();
        }
        return board.field();
    }

    @Override
    public String title() {
        return "The ladder";
    }

    @Override
    public Duration pause() {
        return Duration.ofMillis(200);
    }

    @Override
    public synchronized void step() {
        try {
            if (mustReload) {
                load();
            }
            advance();
        } catch (RuntimeException e) {
            // Reload after an outage: a write that failed may have been stored, and the games' timers must restart.
            mustReload |= Outage.caused(e);
            throw e;
        }
    }

    private void advance() {
        boolean mayPlay = doing != LadderStatus.OFF && !othersWait();
        List.copyOf(playing.keySet()).forEach(id -> follow(id, mayPlay));
        if (doing == LadderStatus.OFF) {
            return;
        }
        field().forEach(contender -> history.note(season(), contender, board.ratingOf(contender)));
        Optional<List<String>> next = nextSeats();
        while (mayPlay && next.isPresent() && playing.size() < gamesAtOnce) {
            watch(ladderGames.start(next.get(), board.field()));
            stored.recorded(season(), records, DELETED_AT_ONCE).forEach(ladderGames::deleteRecord);
            next = nextSeats();
        }
        if (next.isEmpty() && playing.isEmpty()) {
            doing = LadderStatus.RESTING;
        } else {
            doing = mayPlay ? LadderStatus.PLAYING : LadderStatus.YIELDING;
        }
    }

    /**
     * Whether other games are in a queue. The ladder's own entries (its running games, and briefly those that it has
     * dropped) are fewer than the number read here, so a sample of that size finds any other game.
     */
    private boolean othersWait() {
        return games.anyOffLadder(backlog.someGames(2 * gamesAtOnce + SPARE_ENTRIES));
    }

    private Optional<List<String>> nextSeats() {
        Map<String, Rating> available = new LinkedHashMap<>(board.ratings());
        available.keySet().removeIf(key -> suspensions.causeFor(key) != null);
        return matchmaker.next(available, board.anchor());
    }

    /** Counts a game that has finished. One that failed, or must make way for other games, is deleted uncounted. */
    private void follow(String id, boolean mayGoOn) {
        Optional<StoredGame> game = games.load(List.of(id)).stream().findFirst();
        GameStatus status = game.map(StoredGame::status).orElse(GameStatus.CANCELLED);
        long now = System.nanoTime();
        int attempt = game.map(StoredGame::attempt).orElse(0);
        AttemptStart first = playing.merge(
                id,
                new AttemptStart(attempt, now),
                (earlier, latest) -> status == GameStatus.RUNNING && earlier.attempt() == attempt ? earlier : latest);
        String failure = game.map(StoredGame::failure).orElse(null);
        if (status == GameStatus.RUNNING && now - first.since() > LONGEST_GAME.toNanos()) {
            failure = "Its games take more than " + LONGEST_GAME.toMinutes() + " minutes.";
        }
        if (!status.isOver() && mayGoOn && failure == null) {
            return;
        }
        if (status != GameStatus.FINISHED) {
            ladderGames.deleteRecord(id);
        }
        // Read last, since the game may have finished just before it was deleted.
        LadderGame outcome = stored.find(id).orElseThrow();
        playing.remove(id);
        if (outcome.hasResult()) {
            count(outcome);
        } else {
            stored.remove(id);
            if (failure != null) {
                suspensions.failed(suspects(outcome), failure);
            }
        }
    }

    private void count(LadderGame result) {
        suspensions.finished(result.seats());
        board.add(result).ifPresent(oldest -> {
            ladderGames.deleteRecord(oldest.id());
            stored.remove(oldest.id());
        });
    }

    /** The game's contenders other than the fixed points, fewest games first: those are the likeliest to blame. */
    private List<String> suspects(LadderGame game) {
        return board.field().stream()
                .filter(each -> !each.fixedPoint() && game.seats().contains(each.key()))
                .sorted(Comparator.comparingInt(each -> board.ratingOf(each).games()))
                .map(Contender::key)
                .toList();
    }
}
