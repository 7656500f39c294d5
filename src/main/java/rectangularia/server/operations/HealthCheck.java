package rectangularia.server.operations;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import rectangularia.server.background.ServerRights;
import rectangularia.server.games.GameRepository;
import rectangularia.server.queue.BacklogRepository;
import rectangularia.server.queue.QueueState;
import rectangularia.server.storage.Durability;
import rectangularia.server.storage.Outage;
import rectangularia.server.storage.Shutdown;
import rectangularia.server.storage.StorageFailure;

/**
 * Notices a database that does not answer, and games that do not move. It goes by the database, so it sees workers'
 * games too. In a worker, which has no routes, it only logs what it finds.
 */
@Component
public class HealthCheck {
    private static final Logger LOG = LoggerFactory.getLogger(HealthCheck.class);
    private static final int LOOK_SECONDS = 5;
    private static final int ANSWER_SECONDS = 5;

    private final DatabaseRepository database;
    private final Durability durability;
    private final BacklogRepository backlog;
    private final GameRepository games;
    private final Shutdown shutdown;

    /** One thread looks at the games, and one asks the database on behalf of requests. */
    private final ScheduledExecutorService threads;

    private CompletableFuture<Optional<String>> probe = CompletableFuture.completedFuture(Optional.empty());
    private Map<Symptom, Instant> firstSeen = Map.of();
    private volatile List<String> withGames = List.of();
    private List<String> logged = List.of();

    HealthCheck(
            DatabaseRepository database,
            Durability durability,
            BacklogRepository backlog,
            GameRepository games,
            Shutdown shutdown) {
        this.database = database;
        this.durability = durability;
        this.backlog = backlog;
        this.games = games;
        this.shutdown = shutdown;
        threads = Executors.newScheduledThreadPool(2, ServerRights.threads("health-"));
    }

    @EventListener(ApplicationReadyEvent.class)
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    void start() {
        threads.scheduleWithFixedDelay(this::lookAndLog, LOOK_SECONDS, LOOK_SECONDS, TimeUnit.SECONDS);
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        threads.shutdown();
    }

    /** A sentence for each. It answers within a few seconds, whatever the database does. */
    public List<String> problems() {
        return databaseProblem().map(List::of).orElse(withGames);
    }

    public Optional<String> databaseProblem() {
        return probe().copy()
                .completeOnTimeout(Optional.of(Outage.NO_ANSWER), ANSWER_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    /** Requests share a question that is still open, so a stalled database holds one thread however many ask. */
    private synchronized CompletableFuture<Optional<String>> probe() {
        if (shutdown.hasBegun()) {
            return CompletableFuture.completedFuture(Optional.of("The server is stopping."));
        }
        if (probe.isDone()) {
            probe = CompletableFuture.supplyAsync(this::askDatabase, threads);
        }
        return probe;
    }

    private Optional<String> askDatabase() {
        try {
            database.probe();
            durability.flush();
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(sentenceFor(e));
        }
    }

    private void lookAndLog() {
        List<String> found;
        try {
            found = look(Instant.now());
        } catch (RuntimeException e) {
            // No game can move meanwhile, so the time is not held against them.
            firstSeen = Map.of();
            found = List.of(sentenceFor(e));
        }
        if (!found.equals(logged) && !shutdown.hasBegun()) {
            LOG.warn("{}", found.isEmpty() ? "All is well again." : String.join(" ", found));
        }
        logged = found;
    }

    List<String> look(Instant now) {
        Map<Symptom, Instant> seen = new LinkedHashMap<>();
        symptoms().forEach(symptom -> seen.put(symptom, firstSeen.getOrDefault(symptom, now)));
        firstSeen = seen;
        withGames = seen.entrySet().stream()
                .filter(since -> Duration.between(since.getValue(), now)
                                .compareTo(since.getKey().patience())
                        > 0)
                .map(since -> since.getKey().sentence())
                .distinct()
                .toList();
        return withGames;
    }

    private List<Symptom> symptoms() {
        List<Symptom> symptoms = new ArrayList<>();
        for (QueueState queue : backlog.states()) {
            symptoms.add(Symptom.unattended(queue));
            Symptom.failing(queue, Instant.now()).ifPresent(symptoms::add);
            games.load(queue.taken()).forEach(game -> Symptom.silent(game).ifPresent(symptoms::add));
        }
        return symptoms;
    }

    private static String sentenceFor(RuntimeException failure) {
        return StorageFailure.explain(failure).orElse(Outage.NO_ANSWER);
    }
}
