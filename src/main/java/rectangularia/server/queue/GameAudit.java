package rectangularia.server.queue;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import rectangularia.server.background.ServerRights;
import rectangularia.server.games.GameAuditRepository;
import rectangularia.server.games.GameAuditRepository.SeenGame;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.TournamentLookup;
import rectangularia.server.records.RecordAuditRepository;
import rectangularia.server.storage.Shutdown;
import rectangularia.server.web.Refusal;

/**
 * As the server starts, checks that games, records and queues agree, and replays each game for which they do not.
 *
 * <p>Workers may be playing meanwhile. So a game is always read before its record and the queues, and is replayed only
 * if it has not changed since.
 */
@Component
@ConditionalOnWebApplication
class GameAudit {
    private static final Logger LOG = LoggerFactory.getLogger(GameAudit.class);

    private final GameAuditRepository games;
    private final RecordAuditRepository records;
    private final BacklogRepository backlog;
    private final TournamentLookup tournaments;
    private final GameLifecycle lifecycle;
    private final Shutdown shutdown;

    GameAudit(
            GameAuditRepository games,
            RecordAuditRepository records,
            BacklogRepository backlog,
            TournamentLookup tournaments,
            GameLifecycle lifecycle,
            Shutdown shutdown) {
        this.games = games;
        this.records = records;
        this.backlog = backlog;
        this.tournaments = tournaments;
        this.lifecycle = lifecycle;
        this.shutdown = shutdown;
    }

    /** Checks unfinished games before the queues start. Finished games can take long, so they get their own thread. */
    @EventListener(ApplicationReadyEvent.class)
    @Order(Ordered.HIGHEST_PRECEDENCE)
    void start() {
        ServerRights.run(() -> attempt(this::checkUnfinished));
        ServerRights.start("audit", () -> attempt(this::checkFinished));
    }

    void checkUnfinished() {
        List<SeenGame> unfinished = games.unfinished();
        Set<String> queued = backlog.games();
        // Only later attempts clear the record, so a game that was never begun must not have one.
        Set<String> recordedTooSoon = records.withRecords(unfinished.stream()
                .filter(game -> game.key().attempt() == 0)
                .map(game -> game.key().game())
                .toList());
        Map<String, Boolean> paused = new HashMap<>();
        for (SeenGame game : unfinished) {
            String tournament = game.tournament();
            boolean mayWait = game.status() == GameStatus.QUEUED
                    && tournament != null
                    && paused.computeIfAbsent(tournament, this::isPaused);
            if (recordedTooSoon.contains(game.key().game())) {
                replay(game, "had a record before it began");
            } else if (!mayWait && !queued.contains(game.key().game())) {
                replay(game, "was unfinished and in no queue");
            }
        }
    }

    /** A finished game never changes, so each record is read at only one start. */
    void checkFinished() {
        OffsetDateTime began = games.now();
        for (SeenGame game : games.finishedSinceLastCheck()) {
            if (shutdown.hasBegun()) {
                return;
            }
            if (!records.isWhole(game.key(), game.events())) {
                replay(game, "was finished with an incomplete record");
            }
        }
        games.noteCheckBegunAt(began);
    }

    private boolean isPaused(String tournament) {
        try {
            return tournaments.isPaused(tournament);
        } catch (Refusal deleted) {
            return false;
        }
    }

    private void replay(SeenGame game, String fault) {
        if (lifecycle.replay(game)) {
            LOG.warn("Game {} {}, so it has been reset.", game.key().game(), fault);
        }
    }

    private void attempt(Runnable check) {
        try {
            check.run();
        } catch (RuntimeException e) {
            if (!shutdown.hasBegun()) {
                LOG.error("The stored games could not be checked. The next start tries again.", e);
            }
        }
    }
}
