package rectangularia.server.halls;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;
import rectangularia.auction.Event;
import rectangularia.auction.Past;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.people.LiveBidding;
import rectangularia.people.TurnTaker;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.branches.Branch;
import rectangularia.server.branches.BranchRepository;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.StoredGame;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.queue.GameRecorder;
import rectangularia.server.queue.RunningGame;
import rectangularia.server.records.RecordKey;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.storage.Outage;
import rectangularia.server.storage.Shutdown;
import rectangularia.server.visibility.Visibility;

/**
 * Plays a game with people, continuing from its last stored event. Each game has its own threads, so that waiting for
 * people holds up no queue.
 */
@Component
@ConditionalOnWebApplication
class HallRunner {
    private static final Logger LOG = LoggerFactory.getLogger(HallRunner.class);
    private static final Duration AFTER_OUTAGE = Duration.ofSeconds(3);

    private final GameRepository games;
    private final GameRecorder recorder;
    private final RecordRepository records;
    private final BranchRepository branches;
    private final MapRepository maps;
    private final BotCatalog bots;
    private final Shutdown shutdown;

    HallRunner(
            GameRepository games,
            GameRecorder recorder,
            RecordRepository records,
            BranchRepository branches,
            MapRepository maps,
            BotCatalog bots,
            Shutdown shutdown) {
        this.games = games;
        this.recorder = recorder;
        this.records = records;
        this.branches = branches;
        this.maps = maps;
        this.bots = bots;
        this.shutdown = shutdown;
    }

    HallRun launch(Hall hall) {
        RecordKey key = hall.stored().game().recordKey();
        return new HallRun(hall.id(), wanted -> {
            try {
                // Reload the game, because the hall's copy may have an old count of events.
                for (StoredGame game : games.load(List.of(hall.id()))) {
                    play(game, hall.bidding(), wanted);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                giveUp(key, Objects.requireNonNull(e.getCause()));
            } catch (RuntimeException | OutOfMemoryError e) {
                giveUp(key, e);
            }
        });
    }

    private void play(StoredGame game, LiveBidding bidding, BooleanSupplier wanted)
            throws InterruptedException, ExecutionException {
        if (game.status() != GameStatus.RUNNING) {
            return;
        }
        TurnTaker turnTaker = new TurnTaker(bidding);
        RunningGame running = new RunningGame(
                game.id(), () -> turnTaker.seat(pastOf(game), botsOf(game)), true, game.events(), turnTaker);
        // After a shutdown the game stays RUNNING, and goes on from its record.
        recorder.record(game, running, new GameRecorder.Supervisor() {
            @Override
            public boolean letsItGoOn() {
                return wanted.getAsBoolean();
            }

            @Override
            public Duration waitedForPeople() {
                return bidding.waited();
            }
        });
    }

    /** The sales with which a branch begins, for its lobby. None for a game that is no branch, or has begun. */
    List<Event.Award> pastSales(StoredGame game) {
        if (game.status() != GameStatus.QUEUED) {
            return List.of();
        }
        return Visibility.seeingAll(
                () -> branches.find(game.id()).map(branches::salesBefore).orElse(List.of()));
    }

    private Past pastOf(StoredGame game) {
        Optional<Branch> branch = branches.find(game.id()).filter(point -> point.events() > game.events());
        if (branch.isPresent()) {
            return branches.pastOf(branch.get());
        }
        if (game.events() > 0) {
            return records.past(game.recordKey(), game.events());
        }
        List<String> names = game.companies().stream()
                .map(company -> company.isForPerson() ? company.label() : company.player())
                .toList();
        return Past.none(Event.Start.of(maps.load(game.map()), game.rules(), game.seed(), names));
    }

    private Map<Integer, PlayableBot> botsOf(StoredGame game) {
        List<Company> companies = game.companies();
        return IntStream.range(0, companies.size())
                .filter(number -> !companies.get(number).isForPerson())
                .boxed()
                .collect(Collectors.toMap(
                        number -> number,
                        number -> bots.load(companies.get(number).bot())));
    }

    /** After an outage the game stays RUNNING, so {@link Halls} launches it again. */
    private void giveUp(RecordKey key, Throwable failure) {
        if (Outage.caused(failure)) {
            LOG.warn("Game {} will go on when it can be stored", key.game(), failure);
            shutdown.beginsWithin(AFTER_OUTAGE);
        } else if (!shutdown.mayBeToBlame()) {
            recorder.fail(key, failure);
        }
    }
}
