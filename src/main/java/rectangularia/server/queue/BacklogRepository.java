package rectangularia.server.queue;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.games.NewGame;

/** Tells the ladder whether the server has anything better to do. */
@Repository
public class BacklogRepository {
    private final JdbcClient jdbc;

    BacklogRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Whether a game that is not the ladder's is waiting or being played. A paused tournament's are in no queue. */
    public boolean hasOtherGames() {
        return jdbc.sql("""
                SELECT EXISTS (SELECT 1 FROM game_queue WHERE task_instance NOT LIKE :ladder)
                    OR EXISTS (SELECT 1 FROM tournament_queue WHERE task_instance NOT LIKE :ladder)""")
                .param("ladder", NewGame.LADDER_PREFIX + "%")
                .query(Boolean.class)
                .single();
    }
}
