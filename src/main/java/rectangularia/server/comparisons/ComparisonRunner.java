package rectangularia.server.comparisons;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.server.background.TimedTask;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.GameStarter;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.StoredGame;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;
import rectangularia.tournament.comparison.Finding;
import rectangularia.tournament.comparison.PairSetting;
import rectangularia.tournament.comparison.PlayedPair;

/**
 * Starts each comparison's games, one pair at a time, and ends it. All its state is in the database, so a comparison
 * survives a restart, and its games may be played by workers.
 */
@Component
@ConditionalOnWebApplication
class ComparisonRunner implements TimedTask {
    private static final Logger LOG = LoggerFactory.getLogger(ComparisonRunner.class);

    private final ComparisonRepository comparisons;
    private final GameRepository games;
    private final GameStarter starter;
    private final GameLifecycle lifecycle;
    private final MapRepository maps;
    private final TransactionTemplate transaction;

    /** While this is false, a step skips its query. It starts as true, to resume comparisons after a restart. */
    private boolean anyRunning = true;

    ComparisonRunner(
            ComparisonRepository comparisons,
            GameRepository games,
            GameStarter starter,
            GameLifecycle lifecycle,
            MapRepository maps,
            TransactionTemplate transaction) {
        this.comparisons = comparisons;
        this.games = games;
        this.starter = starter;
        this.lifecycle = lifecycle;
        this.maps = maps;
        this.transaction = transaction;
    }

    /** Gives the new comparison's id. A team may run only one at a time, so that it has room for other games. */
    synchronized String begin(ComparisonPlan plan, @Nullable String team) {
        if (team != null && comparisons.running().stream().anyMatch(other -> team.equals(other.team()))) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS, "Your team has a comparison running. Wait for it, or stop it.");
        }
        anyRunning = true;
        return comparisons.add(plan, team);
    }

    synchronized void stop(String id) {
        comparisons.find(id).ifPresent(comparison -> end(comparison, "It was stopped early."));
    }

    @Override
    public String title() {
        return "The running of comparisons";
    }

    @Override
    public Duration pause() {
        return Duration.ofMillis(100);
    }

    @Override
    public synchronized void step() {
        if (anyRunning) {
            List<Comparison> running = comparisons.running();
            anyRunning = !running.isEmpty();
            running.forEach(this::advance);
        }
    }

    private void advance(Comparison comparison) {
        List<String> ids = comparison.games();
        List<StoredGame> open = games.load(ids.subList(2 * comparison.finding().pairs(), ids.size()));
        for (StoredGame game : open) {
            if (game.status().isOver() && game.status() != GameStatus.FINISHED) {
                end(comparison, "One of its games did not finish. " + Objects.requireNonNullElse(game.failure(), ""));
                return;
            }
        }
        boolean pairStarted = ids.size() == 2 * comparison.finding().pairs() + 2;
        if (!pairStarted) {
            startNextGame(comparison);
        } else if (open.stream().allMatch(game -> game.status() == GameStatus.FINISHED)) {
            judge(comparison);
        }
    }

    private void judge(Comparison comparison) {
        List<String> ids = comparison.games();
        Map<String, StoredGame> played =
                games.load(ids).stream().collect(Collectors.toMap(StoredGame::id, Function.identity()));
        List<PlayedPair> pairs = new ArrayList<>();
        for (int game = 0; game < ids.size(); game += 2) {
            StoredGame newer = played.get(ids.get(game));
            StoredGame older = played.get(ids.get(game + 1));
            if (newer == null || older == null) {
                end(comparison, "One of its games was deleted.");
                return;
            }
            pairs.add(new PlayedPair(
                    comparison.plan().settingOf(game),
                    newer.mapName(),
                    newer.rules().years() * maps.load(newer.map()).annualFares(),
                    newer.results().get(0),
                    older.results().get(0)));
        }
        Finding finding = Finding.of(pairs);
        transaction.executeWithoutResult(status -> {
            comparisons.setFinding(comparison.id(), finding);
            if (finding.settled() || finding.pairs() >= comparison.plan().mostPairs()) {
                comparisons.end(comparison.id(), null);
            }
        });
    }

    private void startNextGame(Comparison comparison) {
        ComparisonPlan plan = comparison.plan();
        List<String> ids = new ArrayList<>(comparison.games());
        PairSetting setting = plan.settingOf(ids.size());
        try {
            transaction.executeWithoutResult(status -> starter.checkDailyQuota(comparison.owner()));
        } catch (Refusal usedUp) {
            end(comparison, usedUp.getMessage());
            return;
        }
        try {
            transaction.executeWithoutResult(status -> {
                ids.add(starter.startTrial(
                        plan.maps().get(setting.map()),
                        plan.playersOf(ids.size()),
                        plan.rulesOfGames(),
                        setting.seed(),
                        comparison.owner()));
                comparisons.setGames(comparison.id(), ids);
            });
        } catch (Refusal noRoom) {
            LOG.debug("Comparison {} waits: {}", comparison.id(), noRoom.getMessage());
        } catch (BadInputException mapDeleted) {
            end(comparison, "One of its maps was deleted.");
        } catch (DataIntegrityViolationException botDeleted) {
            end(comparison, "Its bot was deleted.");
        }
    }

    private void end(Comparison comparison, String why) {
        comparisons.end(comparison.id(), why.strip());
        for (StoredGame game : games.load(comparison.games())) {
            try {
                if (!game.status().isOver()) {
                    lifecycle.cancel(game.id(), comparison.owner());
                }
            } catch (Refusal justEnded) {
                LOG.debug("Game {} ended by itself", game.id());
            }
        }
    }
}
