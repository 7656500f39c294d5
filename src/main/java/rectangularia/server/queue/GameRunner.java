package rectangularia.server.queue;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import rectangularia.hosting.match.Match;
import rectangularia.network.RailMap;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.StoredGame;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.records.RecordKey;
import rectangularia.server.settings.Settings;
import rectangularia.server.storage.StorageFailure;
import rectangularia.support.BadInputException;

/** Plays one game from the queue, and stores it as it goes. */
@Component
class GameRunner {
    private static final Logger LOG = LoggerFactory.getLogger(GameRunner.class);

    /** Spectators see an event once it is stored. Most of a tournament's games have none, and fewer writes are cheaper. */
    private static final Duration SINGLE_GAME_DELAY = Duration.ofMillis(50);

    private static final Duration TOURNAMENT_DELAY = Duration.ofMillis(150);
    private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(5);
    private static final int SMALL_TOWNS_TIMES_LINKS = 25_000;

    private final GameLifecycle lifecycle;
    private final MapRepository maps;
    private final BotCatalog bots;
    private final Duration practiceLimit;
    private volatile boolean stopping;

    GameRunner(GameLifecycle lifecycle, MapRepository maps, BotCatalog bots, Settings settings) {
        practiceLimit = settings.quota().timePerGame();
        this.lifecycle = lifecycle;
        this.maps = maps;
        this.bots = bots;
    }

    /** False if the game must stay in the queue. So must it if this throws, which means that storage is failing. */
    boolean play(String id) {
        return !stopping && lifecycle.begin(id).map(this::play).orElse(true);
    }

    /** Makes every running game stop and go back to the queue. */
    void putAllBack() {
        stopping = true;
    }

    private boolean play(StoredGame game) {
        try {
            Match match = matchOf(game);
            RunningGame running = new RunningGame(
                    game.id(), match, !pricingCanWait(game, match.start().map()));
            running.start();
            try {
                return store(game, running);
            } finally {
                running.stop();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(game, e);
            return true;
        }
    }

    /** Few of a tournament's games are ever opened, and those on a small map can be priced as they open. */
    private static boolean pricingCanWait(StoredGame game, RailMap map) {
        return game.tournament() != null && map.towns().size() * map.links().size() <= SMALL_TOWNS_TIMES_LINKS;
    }

    private Match matchOf(StoredGame game) {
        return new Match(
                maps.load(game.map()),
                game.rules(),
                game.seed(),
                game.companies().stream()
                        .map(company -> bots.load(company.bot()))
                        .toList());
    }

    private boolean store(StoredGame game, RunningGame running) throws InterruptedException {
        RecordKey key = game.recordKey();
        long began = System.nanoTime();
        long reported = began;
        while (true) {
            RunningGame.Batch batch = running.next(game.tournament() == null ? SINGLE_GAME_DELAY : TOURNAMENT_DELAY);
            // Checked after the wait: the signal that stops this process may have killed the game's bots too.
            if (stopping) {
                lifecycle.putBack(key);
                return false;
            }
            if (batch.last() && batch.failure() == null) {
                lifecycle.finish(key, batch.chunks(), running.reports());
                return true;
            }
            boolean current =
                    batch.chunks().isEmpty() ? lifecycle.isCurrent(key) : lifecycle.append(key, batch.chunks());
            Throwable failure = batch.failure();
            if (game.team() != null && System.nanoTime() - began > practiceLimit.toNanos()) {
                failure =
                        new BadInputException("A practice game may run for " + practiceLimit.toMinutes() + " minutes.");
            }
            if (!current || failure != null || System.nanoTime() - reported > BETWEEN_REPORTS.toNanos()) {
                lifecycle.report(key, running.reports());
                reported = System.nanoTime();
            }
            if (failure != null) {
                fail(game, failure);
            }
            if (!current || failure != null) {
                return true;
            }
        }
    }

    private void fail(StoredGame game, Throwable failure) {
        if (failure instanceof BadInputException bad) {
            lifecycle.fail(game.recordKey(), bad.getMessage());
        } else {
            LOG.error("Game {} failed", game.id(), failure);
            lifecycle.fail(game.recordKey(), StorageFailure.explain(failure).orElse(failure.toString()));
        }
    }
}
