package rectangularia.server.tournaments;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.NewGame;
import rectangularia.server.storage.Ids;
import rectangularia.server.web.Refusal;
import rectangularia.tournament.Schedule;

/** Starts, pauses, resumes, cancels and deletes tournaments. Each is one transaction, with the queue's part in it. */
@Service
@Transactional
class TournamentControl {

    private final TournamentRepository tournaments;
    private final GameLifecycle games;

    TournamentControl(TournamentRepository tournaments, GameLifecycle games) {

        this.tournaments = tournaments;
        this.games = games;
    }

    String start(TournamentPlanner.NewTournament tournament) {
        String id = Ids.next();
        TournamentPlan plan = tournament.plan();
        tournaments.insert(id, tournament.name(), plan);
        Schedule schedule = plan.schedule();
        List<NewGame> all = IntStream.range(0, schedule.size())
                .mapToObj(schedule::fixture)
                .map(fixture -> new NewGame(
                        gameId(id, fixture.slot()),
                        plan.maps().get(fixture.map()).id(),
                        companies(plan, fixture),
                        plan.rules(),
                        fixture.seed(),
                        NewGame.Origin.tournament(id, fixture.slot())))
                .toList();
        games.startAll(all);
        return id;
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
        games.cancelAll(id);
    }

    /** Plays every failed game again. */
    void retry(String id) {
        tournaments.lock(id);
        games.retryAll(id);
    }

    void delete(String id) {
        tournaments.lock(id);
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

    /** Ids that sort as the games are played keep the database's writes together, and its file small. */
    private static String gameId(String tournament, int slot) {
        return String.format(Locale.ROOT, "%s-%05d", tournament, slot + 1);
    }

    /** A player keeps its colour from game to game, unless there are more players than colours. */
    private static List<Company> companies(TournamentPlan plan, Schedule.Fixture fixture) {
        List<Company> seated =
                fixture.players().stream().map(plan.players()::get).toList();
        return plan.players().size() <= Company.COLOURS
                ? seated
                : IntStream.range(0, seated.size())
                        .mapToObj(company -> seated.get(company).withColour(company))
                        .toList();
    }
}
