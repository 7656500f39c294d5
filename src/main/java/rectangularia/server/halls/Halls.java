package rectangularia.server.halls;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.Caller;
import rectangularia.server.background.ServerRights;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.Progress;
import rectangularia.server.games.StoredGame;
import rectangularia.server.live.Audience;
import rectangularia.server.storage.Durability;
import rectangularia.server.web.Refusal;

/** Loads ("wakes") games with people on demand, keeps them in step with the database, and unloads idle ones. */
@Component
@ConditionalOnWebApplication
class Halls {
    private static final Duration TICK = Duration.ofMillis(250);

    /** Spectators can wake no more halls once this many are awake. Quotas bound those that players and hosts wake. */
    private static final int MOST_FOR_SPECTATORS = 64;

    private final Map<String, Hall> awake = new ConcurrentHashMap<>();
    private final HallRepository repository;
    private final GameRepository games;
    private final HallRunner runner;
    private final Audience audience;
    private final Durability durability;

    Halls(
            HallRepository repository,
            GameRepository games,
            HallRunner runner,
            Audience audience,
            Durability durability) {
        this.repository = repository;
        this.games = games;
        this.runner = runner;
        this.audience = audience;
        this.durability = durability;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        ServerRights.run(this::wakeThoseThatPlayThemselves);
        audience.repeat(TICK, this::tick);
    }

    private void wakeThoseThatPlayThemselves() {
        for (StoredGame game : games.load(repository.withNobodySeated())) {
            if (game.status() == GameStatus.RUNNING && repository.get(game.id()).playsItself()) {
                wake(game.id());
            }
        }
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        awake.values().forEach(Hall::close);
    }

    Hall forSpectator(String id, Caller caller) {
        StoredGame game = games.get(id);
        if (awake.size() >= MOST_FOR_SPECTATORS && !awake.containsKey(id) && !caller.speaksFor(game.team())) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "Too many games with people are open. Try again later.");
        }
        return wake(id);
    }

    Hall forHost(String id, Caller caller) {
        if (!caller.speaksFor(games.get(id).team())) {
            throw Refusal.forbidden("Only the team that started a game, or the instructor, may host it.");
        }
        return wake(id);
    }

    /** A player may see the game even if it is private. */
    Hall forSeat(String id, @Nullable String browser) {
        Hall hall = forGuest(id, browser);
        if (hall.stored().companyOf(browser).isEmpty()) {
            throw noSeat();
        }
        return hall;
    }

    /** For a browser that has given the code, and plays or watches. */
    Hall forGuest(String id, @Nullable String browser) {
        if (browser == null || (!awake.containsKey(id) && !repository.hasCome(id, browser))) {
            throw noSeat();
        }
        Hall hall = wake(id);
        if (hall.stored()
                .personOf(browser)
                .filter(person -> person.plays() || person.watching())
                .isEmpty()) {
            throw noSeat();
        }
        return hall;
    }

    static Refusal noSeat() {
        return new Refusal(HttpStatus.NOT_FOUND, "This browser has no seat in that game.");
    }

    /** Loads the hall if need be. The caller must already have checked who is asking. */
    Hall wake(String id) {
        Hall hall = awake.get(id);
        if (hall == null || hall.isClosed()) {
            hall = load(id);
        }
        hall.touch();
        return hall;
    }

    private synchronized Hall load(String id) {
        Hall hall = awake.get(id);
        if (hall == null) {
            StoredHall stored = repository.get(id);
            hall = new Hall(stored, runner.pastSales(stored.game()));
            awake.put(id, hall);
            hall.keepRunning(runner::launch);
        }
        return hall;
    }

    /** Under the same lock as loading, so that a game never has two runs. */
    private synchronized void putToSleep(Hall hall) {
        hall.close();
        awake.remove(hall.id());
    }

    /**
     * Reloads the hall. The database is flushed before screens are updated, so they show only what survives a crash.
     */
    void refresh(Hall hall) {
        synchronized (hall) {
            StoredHall stored = repository.get(hall.id());
            durability.flush();
            hall.update(stored);
            hall.keepRunning(runner::launch);
        }
    }

    /** Polls the games' statuses, because a game can end, or be cancelled, deleted or retried, without notice. */
    private void tick() {
        List<Hall> halls = List.copyOf(awake.values());
        if (halls.isEmpty()) {
            return;
        }
        Map<String, GameStatus> statuses = games
                .progress(halls.stream().map(Hall::id).toList())
                .stream()
                .collect(Collectors.toMap(game -> game.key().game(), Progress::status));
        for (Hall hall : halls) {
            GameStatus status = statuses.get(hall.id());
            if (status == null || hall.isIdle()) {
                putToSleep(hall);
            } else if (status != hall.stored().game().status()) {
                refresh(hall);
            } else {
                hall.keepRunning(runner::launch);
            }
        }
    }
}
