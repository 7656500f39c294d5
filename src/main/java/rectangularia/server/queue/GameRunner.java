package rectangularia.server.queue;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.auction.GameListener;
import rectangularia.debrief.LiveStudy;
import rectangularia.hosting.match.Intervention;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.RailMap;
import rectangularia.server.background.ServerRights;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.branches.Branch;
import rectangularia.server.branches.BranchRepository;
import rectangularia.server.debrief.EarlyDebriefs;
import rectangularia.server.debrief.GameFactsRepository;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.GameOrderRepository;
import rectangularia.server.games.StoredGame;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.records.RecordKey;
import rectangularia.server.storage.Outage;
import rectangularia.server.storage.Shutdown;

/** Plays one game from the queue, and stores it as it goes. */
@Component
class GameRunner {
    private static final Logger LOG = LoggerFactory.getLogger(GameRunner.class);

    private static final Duration BETWEEN_ORDERS = Duration.ofMillis(500);
    private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);
    private static final int SMALL_TOWNS_TIMES_LINKS = 25_000;

    private final GameLifecycle lifecycle;
    private final GameOrderRepository orders;
    private final MapRepository maps;
    private final BotCatalog bots;
    private final BranchRepository branches;
    private final TransactionTemplate transaction;
    private final Shutdown shutdown;
    private final GameRecorder recorder;
    private final GameFactsRepository facts;
    private final EarlyDebriefs debriefs;

    GameRunner(
            GameLifecycle lifecycle,
            GameOrderRepository orders,
            MapRepository maps,
            BotCatalog bots,
            BranchRepository branches,
            TransactionTemplate transaction,
            Shutdown shutdown,
            GameRecorder recorder,
            GameFactsRepository facts,
            EarlyDebriefs debriefs) {
        this.debriefs = debriefs;
        this.facts = facts;
        this.recorder = recorder;
        this.lifecycle = lifecycle;
        this.orders = orders;
        this.maps = maps;
        this.bots = bots;
        this.branches = branches;
        this.transaction = transaction;
        this.shutdown = shutdown;
    }

    /**
     * Returns false if the game must stay in the queue. An exception means that storage is failing, and the game must
     * then stay in the queue too.
     *
     * @param stillOurs whether this thread still holds the game's entry in the queue
     */
    boolean play(String id, BooleanSupplier stillOurs) {
        return !shutdown.hasBegun()
                && ServerRights.get(() -> begin(id, stillOurs).map(this::play).orElse(true));
    }

    /** A thread that lost its entry during a stall must not take the game from the thread that has the entry now. */
    private Optional<StoredGame> begin(String id, BooleanSupplier stillOurs) {
        return Objects.requireNonNull(transaction.execute(status -> {
            Optional<StoredGame> game = lifecycle.begin(id);
            if (game.isPresent() && game.get().attempt() > 1 && !stillOurs.getAsBoolean()) {
                status.setRollbackOnly();
                return Optional.<StoredGame>empty();
            }
            return game;
        }));
    }

    private boolean play(StoredGame game) {
        try {
            RailMap map = maps.load(game.map());
            LiveStudy study = new LiveStudy();
            GameListener onlooker = game.tournament() == null ? (event, state) -> {} : study;
            RunningGame running =
                    new RunningGame(game.id(), () -> matchOf(game, map), !pricingCanWait(game, map), 0, onlooker);
            boolean over = recorder.record(game, running, new OrderRelay(game.recordKey(), running));
            if (!over) {
                lifecycle.putBack(game.recordKey());
                return false;
            }
            keepFacts(game, study);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException e) {
            return giveUp(game, Objects.requireNonNull(e.getCause()));
        } catch (RuntimeException | OutOfMemoryError e) {
            return giveUp(game, e);
        }
    }

    /** Stores facts for the debrief. A failure is only logged, because the debrief can derive them from the record. */
    private void keepFacts(StoredGame game, LiveStudy study) {
        try {
            study.facts().ifPresent(found -> facts.add(game.recordKey(), found));
            Optional.ofNullable(game.tournament()).ifPresent(debriefs::gameFinishedIn);
        } catch (RuntimeException e) {
            LOG.warn("The facts of game {} were not kept: {}", game.id(), e.toString());
        }
    }

    /** Most tournament games are never viewed, and on a small map the awards can be priced when one is. */
    private static boolean pricingCanWait(StoredGame game, RailMap map) {
        return game.tournament() != null && map.towns().size() * map.links().size() <= SMALL_TOWNS_TIMES_LINKS;
    }

    private Match matchOf(StoredGame game, RailMap map) {
        Intervention.Orders ordered = orders.of(game.recordKey());
        List<PlayableBot> players = IntStream.range(0, game.companies().size())
                .mapToObj(company -> ordered.takenOut().contains(company)
                        ? Intervention.absent(game.companies().get(company).player())
                        : bots.load(game.companies().get(company).bot()))
                .toList();
        Optional<Branch> branch = game.tournament() == null ? branches.find(game.id()) : Optional.empty();
        Match match = branch.isPresent()
                ? new Match(branches.pastOf(branch.get()), game.rules(), players)
                : new Match(map, game.rules(), game.seed(), players);
        match.intervention().follow(ordered);
        return match;
    }

    /** Passes the staff's orders on to the game. */
    private final class OrderRelay implements GameRecorder.Supervisor {
        private final RecordKey attempt;
        private final RunningGame running;
        private long lastRead = System.nanoTime();

        OrderRelay(RecordKey attempt, RunningGame running) {
            this.attempt = attempt;
            this.running = running;
        }

        @Override
        public boolean letsItGoOn() {
            if (System.nanoTime() - lastRead > BETWEEN_ORDERS.toNanos()) {
                running.follow(orders.of(attempt));
                lastRead = System.nanoTime();
            }
            return true;
        }
    }

    /** A game fails only for a fault of its own, never for one of storage or for a shutdown. */
    private boolean giveUp(StoredGame game, Throwable failure) {
        if (Outage.caused(failure)) {
            putBackWhenPossible(game.recordKey());
            throw new IllegalStateException("Game " + game.id() + " is back in the queue", failure);
        }
        if (shutdown.mayBeToBlame()) {
            lifecycle.putBack(game.recordKey());
            return false;
        }
        recorder.fail(game.recordKey(), failure);
        return true;
    }

    /** Retries until storage works again. This thread could not play another game meanwhile anyway. */
    private void putBackWhenPossible(RecordKey attempt) {
        do {
            try {
                lifecycle.putBack(attempt);
                return;
            } catch (RuntimeException e) {
                LOG.warn("Game {} cannot be put back yet", attempt.game(), e);
            }
        } while (!shutdown.beginsWithin(BETWEEN_TRIES));
    }
}
