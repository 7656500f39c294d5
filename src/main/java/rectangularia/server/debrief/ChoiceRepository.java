package rectangularia.server.debrief;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.debrief.DebriefReport.ShownGame;
import rectangularia.server.storage.Savepoints;
import rectangularia.support.Json;

/** The games that the staff have chosen to show. */
@Repository
class ChoiceRepository {
    private final JdbcClient jdbc;
    private final Savepoints savepoints;

    /** @param attempt the one that its sentence is about */
    record ChosenGame(ShownGame game, int attempt) {}

    ChoiceRepository(JdbcClient jdbc, Savepoints savepoints) {
        this.jdbc = jdbc;
        this.savepoints = savepoints;
    }

    Optional<List<ChosenGame>> of(String tournament) {
        return jdbc.sql("SELECT games FROM debrief_choices WHERE tournament_id = ?")
                .param(tournament)
                .query(String.class)
                .optional()
                .map(json -> List.of(Json.read(json, ChosenGame[].class)));
    }

    void replace(String tournament, List<ChosenGame> games) {
        String json = Json.write(games);
        if (!savepoints.updateIfAllowed(jdbc.sql("INSERT INTO debrief_choices (tournament_id, games) VALUES (?, ?)")
                .params(tournament, json))) {
            jdbc.sql("UPDATE debrief_choices SET games = ? WHERE tournament_id = ?")
                    .params(json, tournament)
                    .update();
        }
    }

    void clear(String tournament) {
        jdbc.sql("DELETE FROM debrief_choices WHERE tournament_id = ?")
                .param(tournament)
                .update();
    }
}
