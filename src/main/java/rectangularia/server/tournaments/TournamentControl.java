package rectangularia.server.tournaments;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.GameStore;
import rectangularia.server.games.NewGame;
import rectangularia.server.games.QueueChange;
import rectangularia.server.storage.Ids;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;
import rectangularia.tournament.Schedule;

/** Starts, pauses, resumes, cancels and deletes tournaments. Each is one transaction, with the queue's part in it. */
@Service
@Transactional
class TournamentControl {
    private final JdbcClient jdbc;
    private final TournamentRepository tournaments;
    private final GameStore games;
    private final ApplicationEventPublisher events;

    TournamentControl(
            JdbcClient jdbc, TournamentRepository tournaments, GameStore games, ApplicationEventPublisher events) {
        this.jdbc = jdbc;
        this.tournaments = tournaments;
        this.games = games;
        this.events = events;
    }

    String start(TournamentPlanner.Plan plan) {
        String id = Ids.next();
        TournamentPlan terms = plan.terms();
        jdbc.sql("INSERT INTO tournaments (id, name, terms, control) VALUES (?, ?, ?, 'RUNNING')")
                .params(id, plan.name(), Json.write(terms))
                .update();
        Schedule schedule = terms.schedule();
        List<NewGame> all = IntStream.range(0, schedule.size())
                .mapToObj(schedule::fixture)
                .map(fixture -> new NewGame(
                        gameId(id, fixture.slot()),
                        terms.maps().get(fixture.map()).id(),
                        companies(terms, fixture),
                        terms.rules(),
                        fixture.seed(),
                        NewGame.Origin.tournament(id, fixture.slot())))
                .toList();
        games.insert(all);
        events.publishEvent(
                new QueueChange.Scheduled(all.stream().map(NewGame::id).toList()));
        return id;
    }

    /** The games that are being played are finished first. */
    void pause(String id) {
        order(id, Tournament.Status.PAUSED, "paused");
        withdraw(id);
    }

    void resume(String id) {
        order(id, Tournament.Status.RUNNING, "resumed");
        events.publishEvent(new QueueChange.Scheduled(tournaments.gamesWith(id, GameStatus.QUEUED)));
    }

    /** The finished games keep their standings. */
    void cancel(String id) {
        order(id, Tournament.Status.CANCELLED, "cancelled");
        withdraw(id);
        jdbc.sql("""
                        UPDATE games SET status = 'CANCELLED', ended_at = CURRENT_TIMESTAMP
                        WHERE tournament_id = ? AND status IN ('QUEUED', 'RUNNING')""").param(id).update();
    }

    /** Plays every failed game again. */
    void retry(String id) {
        lock(id);
        tournaments.gamesWith(id, GameStatus.FAILED).forEach(games::retry);
    }

    void delete(String id) {
        lock(id);
        withdraw(id);
        jdbc.sql("DELETE FROM games WHERE tournament_id = ?").param(id).update();
        jdbc.sql("DELETE FROM tournaments WHERE id = ?").param(id).update();
    }

    private void order(String id, Tournament.Status control, String verb) {
        Tournament.Status status = lock(id).status();
        if (status == Tournament.Status.FINISHED || status == Tournament.Status.CANCELLED) {
            throw Refusal.conflict("The tournament is over, so it cannot be " + verb + ".");
        }
        jdbc.sql("UPDATE tournaments SET control = ? WHERE id = ?")
                .params(control.name(), id)
                .update();
    }

    /** On PostgreSQL, FOR UPDATE would also block the games' foreign key, and deadlock with one that is finishing. */
    private Tournament lock(String id) {
        jdbc.sql("UPDATE tournaments SET control = control WHERE id = ?")
                .param(id)
                .update();
        return tournaments.get(id);
    }

    private void withdraw(String id) {
        events.publishEvent(new QueueChange.Withdrawn(tournaments.gamesWith(id, GameStatus.QUEUED)));
    }

    /** Ids that sort as the games are played keep the database's writes together, and its file small. */
    private static String gameId(String tournament, int slot) {
        return String.format(Locale.ROOT, "%s-%05d", tournament, slot + 1);
    }

    /** A player keeps its colour from game to game, unless there are more players than colours. */
    private static List<Company> companies(TournamentPlan terms, Schedule.Fixture fixture) {
        List<Company> seated =
                fixture.players().stream().map(terms.players()::get).toList();
        return terms.players().size() <= Company.COLOURS
                ? seated
                : IntStream.range(0, seated.size())
                        .mapToObj(company -> seated.get(company).withColour(company))
                        .toList();
    }
}
