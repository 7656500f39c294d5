package rectangularia.server.tournaments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.server.accounts.Caller;
import rectangularia.server.changes.ChangeRepository;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.GameOrderRepository;
import rectangularia.server.storage.TimeLimits;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;
import rectangularia.tournament.Schedule;

/** Every change to a tournament. Each is one transaction, which also updates the queue and stores any note. */
@Service
@Transactional
class TournamentControl {
    private final TournamentRepository tournaments;
    private final GameLifecycle games;
    private final GameOrderRepository orders;
    private final StandingsCache standings;
    private final ChangeRepository changes;
    private final TimeLimits limits;

    TournamentControl(
            TournamentRepository tournaments,
            GameLifecycle games,
            GameOrderRepository orders,
            StandingsCache standings,
            ChangeRepository changes,
            TimeLimits limits) {
        this.tournaments = tournaments;
        this.games = games;
        this.orders = orders;
        this.standings = standings;
        this.changes = changes;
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
    void cancel(String id, Caller caller) {
        int left = order(id, Tournament.Status.CANCELLED, "cancelled").left();
        limits.allowLongStatements();
        games.cancelAll(id);
        changes.add(id, caller.name(), "Cancelled the " + games(left) + " that remained.");
    }

    /** Plays every game again that failed or was cancelled. */
    void retry(String id, Caller caller) {
        Tournament tournament = tournaments.lock(id);
        if (tournament.missing() > 0) {
            limits.allowLongStatements();
            games.retryAll(id, reopen(tournament));
            changes.add(id, caller.name(), "Had " + games(tournament.missing()) + " that had no result played again.");
        }
    }

    /** Takes a player, by its number, out of every game that is not finished. */
    void takeOut(String id, int player, Caller caller) {
        TournamentPlan plan = tournaments.lock(id).plan();
        if (player < 0 || player >= plan.players().size()) {
            throw new BadInputException("The tournament's players are numbered from 0 to "
                    + (plan.players().size() - 1) + ".");
        }
        Schedule schedule = plan.schedule();
        Map<Integer, Integer> companyBySlot = new HashMap<>();
        for (int slot = 0; slot < schedule.size(); slot++) {
            int company = schedule.fixture(slot).players().indexOf(player);
            if (company >= 0) {
                companyBySlot.put(slot, company);
            }
        }
        limits.allowLongStatements();
        int changed = orders.takeOut(id, companyBySlot);
        String name = plan.labels().get(player);
        if (changed == 0) {
            throw Refusal.conflict(name + " has no game left to be taken out of.");
        }
        changes.add(id, caller.name(), "Took " + name + " out of the " + games(changed) + " that it had left.");
    }

    /** @param what the sentence for its note, to which this adds how many games are played again */
    void revise(Revision revision, String who, String what) {
        String id = revision.tournament();
        Tournament tournament = tournaments.lock(id);
        if (!tournament.plan().equals(revision.before())) {
            throw Refusal.conflict("Somebody else has just changed this tournament. Look at it, and try again.");
        }
        TournamentReport before = standings.report(id);
        limits.allowLongStatements();
        tournaments.setPlan(id, revision.after());
        int replayed = revision.games().size();
        games.replaceAll(id, revision.slots(), revision.games(), replayed > 0 && reopen(tournament));
        changes.add(
                id,
                who,
                replayed == 0
                        ? what
                        : what + " Played again: " + Money.exact(replayed) + " of "
                                + games(revision.after().schedule().size()) + ".",
                revision.slots().isEmpty() || before.gamesFinished() == 0 ? List.of() : before.standings());
    }

    void delete(String id) {
        tournaments.lock(id);
        limits.allowLongStatements();
        games.deleteAll(id);
        changes.deleteAll(id);
        tournaments.delete(id);
    }

    /** Lets a tournament that is over go on. False if it is paused, so that its games are to wait. */
    private boolean reopen(Tournament tournament) {
        if (tournament.status() == Tournament.Status.PAUSED) {
            return false;
        }
        tournaments.setControl(tournament.id(), Tournament.Status.RUNNING);
        return true;
    }

    private Tournament order(String id, Tournament.Status control, String verb) {
        Tournament tournament = tournaments.lock(id);
        if (tournament.status() == Tournament.Status.FINISHED || tournament.status() == Tournament.Status.CANCELLED) {
            throw Refusal.conflict("The tournament is over, so it cannot be " + verb + ".");
        }
        tournaments.setControl(id, control);
        return tournament;
    }

    private static String games(int count) {
        return Money.exact(count) + (count == 1 ? " game" : " games");
    }
}
