package rectangularia.server.tournaments;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.storage.TimeLimits;
import rectangularia.server.web.Refusal;

/** Starts, pauses, resumes, cancels and deletes tournaments. Each is one transaction, with the queue's part in it. */
@Service
@Transactional
class TournamentControl {

    private final TournamentRepository tournaments;
    private final GameLifecycle games;
    private final TimeLimits limits;

    TournamentControl(TournamentRepository tournaments, GameLifecycle games, TimeLimits limits) {

        this.tournaments = tournaments;
        this.games = games;
        this.limits = limits;
    }

    String start(NewTournament tournament) {
        limits.allowLongStatements();
        tournaments.insert(tournament.id(), tournament.name(), tournament.plan());
        games.startAll(tournament.games());
        return tournament.id();
    }

    /** The games that are being played are finished first. */
    void pause(String id) {
        order(id, Tournament.Status.PAUSED, "paused");
        games.pauseAll(id);
    }

    void resume(String id) {
        order(id, Tournament.Status.RUNNING, "resumed");
        games.resumeAll(id);
    }

    /** The finished games keep their standings. */
    void cancel(String id) {
        order(id, Tournament.Status.CANCELLED, "cancelled");
        limits.allowLongStatements();
        games.cancelAll(id);
    }

    /** Plays every failed game again. */
    void retry(String id) {
        tournaments.lock(id);
        games.retryAll(id);
    }

    void delete(String id) {
        tournaments.lock(id);
        limits.allowLongStatements();
        games.deleteAll(id);
        tournaments.delete(id);
    }

    private void order(String id, Tournament.Status control, String verb) {
        Tournament.Status status = tournaments.lock(id).status();
        if (status == Tournament.Status.FINISHED || status == Tournament.Status.CANCELLED) {
            throw Refusal.conflict("The tournament is over, so it cannot be " + verb + ".");
        }
        tournaments.setControl(id, control);
    }
}
