package rectangularia.server.queue;

import java.util.List;
import java.util.Objects;
import javax.sql.DataSource;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import rectangularia.server.games.QueueChange;
import rectangularia.server.settings.Settings;
import rectangularia.server.storage.Shutdown;

/** Keeps the two queues in step with the stored games, and runs them while the process is up. */
@Component
class GameQueue {
    private final boolean soleProcess;
    private final QueueRepository single;
    private final QueueRepository tournaments;

    GameQueue(DataSource database, GameRunner runner, Shutdown shutdown, Settings settings) {
        soleProcess = settings.database().isEmbedded();
        int cores = Runtime.getRuntime().availableProcessors();
        single = new QueueRepository(database, "game_queue", settings.gameThreads(), runner, shutdown);
        tournaments = new QueueRepository(
                database,
                "tournament_queue",
                Objects.requireNonNullElse(settings.tournamentThreads(), cores),
                runner,
                shutdown);
    }

    /** Not before the port is open, so that a server that fails to start touches no game. */
    @EventListener(ApplicationReadyEvent.class)
    void start() {
        for (QueueRepository queue : List.of(single, tournaments)) {
            if (soleProcess) {
                queue.presumeAllDead();
            }
            queue.start();
        }
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        single.takeNoMore();
        tournaments.takeNoMore();
        single.stop();
        tournaments.stop();
    }

    @EventListener
    void on(QueueChange change) {
        if (change instanceof QueueChange.Started started) {
            single.add(List.of(started.game()));
        } else if (change instanceof QueueChange.Scheduled scheduled) {
            tournaments.add(scheduled.games());
        } else if (change instanceof QueueChange.Withdrawn withdrawn) {
            tournaments.remove(withdrawn.games());
        } else if (change instanceof QueueChange.Retried retried) {
            (retried.inTournament() ? tournaments : single).addAgain(retried.game(), retried.attempt());
        }
    }
}
