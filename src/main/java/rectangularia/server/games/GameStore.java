package rectangularia.server.games;

import java.util.ArrayList;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;

/** Adds, cancels, retries and deletes games. {@link GameLifecycle} has the changes that playing one makes. */
@Repository
@Transactional
public class GameStore {
    private final JdbcTemplate jdbc;
    private final GameRepository games;
    private final ApplicationEventPublisher events;

    GameStore(JdbcTemplate jdbc, GameRepository games, ApplicationEventPublisher events) {
        this.jdbc = jdbc;
        this.games = games;
        this.events = events;
    }

    /** Stores the games as QUEUED. The caller announces them, in the same transaction. */
    public void insert(List<NewGame> batch) {
        List<Object[]> rows = new ArrayList<>();
        List<Object[]> companies = new ArrayList<>();
        for (NewGame game : batch) {
            NewGame.Origin origin = game.origin();
            rows.add(new Object[] {
                game.id(), game.map(), game.seed(), Json.write(game.rules()),
                origin.tournament(), origin.slot(), origin.team(), origin.imported()
            });
            for (int number = 0; number < game.companies().size(); number++) {
                Company company = game.companies().get(number);
                companies.add(new Object[] {
                    game.id(), number, company.player(), company.version(), company.label(), company.colour()
                });
            }
        }
        jdbc.batchUpdate("""
                INSERT INTO games (id, map_id, seed, rules, tournament_id, slot, team, imported, status)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, 'QUEUED')""", rows);
        jdbc.batchUpdate("""
                INSERT INTO game_companies (game_id, company, player, version, label, colour)
                VALUES (?, ?, ?, ?, ?, ?)""", companies);
    }

    /** Whoever is playing the game sees the change within a second, and stops. */
    public void cancel(String id, Caller caller) {
        StoredGame game = games.get(id);
        if (!caller.speaksFor(game.team())) {
            throw Refusal.forbidden("Only the team that started a game, or the instructor, may cancel it.");
        }
        int changed = jdbc.update("""
                UPDATE games SET status = 'CANCELLED', ended_at = CURRENT_TIMESTAMP
                WHERE id = ? AND status IN ('QUEUED', 'RUNNING')""", id);
        if (changed == 0) {
            throw Refusal.conflict("The game is already over.");
        }
    }

    public void retry(String id) {
        StoredGame game = games.get(id);
        List<String> control =
                jdbc.queryForList("SELECT control FROM tournaments WHERE id = ?", String.class, game.tournament());
        if (control.contains("CANCELLED")) {
            throw Refusal.conflict("The game's tournament is cancelled.");
        }
        int changed = jdbc.update("""
                UPDATE games SET status = 'QUEUED', failure = NULL, ended_at = NULL
                WHERE id = ? AND status = 'FAILED'""", id);
        if (changed == 0) {
            throw Refusal.conflict("Only a game that failed can be tried again.");
        }
        // Resuming a tournament schedules all its waiting games.
        if (!control.contains("PAUSED")) {
            events.publishEvent(new QueueChange.Retried(id, game.attempt(), game.tournament() != null));
        }
    }

    public void delete(String id) {
        if (games.get(id).tournament() != null) {
            throw Refusal.conflict("This game counts in a tournament's standings. Delete the tournament instead.");
        }
        jdbc.update("DELETE FROM games WHERE id = ?", id);
    }
}
