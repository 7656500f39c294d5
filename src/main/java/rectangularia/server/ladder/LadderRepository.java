package rectangularia.server.ladder;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.support.Json;

/** The ladder's games, its maps, and whether it is on. */
@Repository
class LadderRepository {
    private final JdbcClient jdbc;

    LadderRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(int season, LadderGame game) {
        jdbc.sql("INSERT INTO ladder_games (season, id, game_id, content) VALUES (?, ?, ?, ?)")
                .params(season, game.id(), game.id(), Json.write(game))
                .update();
    }

    void update(LadderGame game) {
        jdbc.sql("UPDATE ladder_games SET content = ? WHERE id = ?")
                .params(Json.write(game), game.id())
                .update();
    }

    void remove(String id) {
        jdbc.sql("DELETE FROM ladder_games WHERE id = ?").param(id).update();
    }

    Optional<LadderGame> find(String id) {
        return jdbc.sql("SELECT content FROM ladder_games WHERE id = ?")
                .param(id)
                .query(LadderRepository::read)
                .optional();
    }

    /** Empty if there is no game. */
    Optional<Integer> newestSeason() {
        return jdbc.sql("SELECT MAX(season) FROM ladder_games")
                .query(Integer.class)
                .optional();
    }

    /** The games of earlier seasons that still have a record. */
    List<LadderGame> recordedBefore(int season) {
        return jdbc.sql("SELECT content FROM ladder_games WHERE season < ? AND game_id > ''")
                .param(season)
                .query(LadderRepository::read)
                .list();
    }

    /** Oldest first. */
    List<LadderGame> all(int season) {
        return jdbc.sql("SELECT content FROM ladder_games WHERE season = ? ORDER BY seq")
                .param(season)
                .query(LadderRepository::read)
                .list();
    }

    /** The games that still have a record, newest first. */
    List<String> recorded(int season, int skipped, int most) {
        return jdbc.sql(
                        "SELECT id FROM ladder_games WHERE season = ? AND game_id > '' ORDER BY seq DESC LIMIT ? OFFSET ?")
                .params(season, most, skipped)
                .query(String.class)
                .list();
    }

    /** The newest games with a record that seat a contender, or anyone if the key is empty. */
    List<String> recordedWith(int season, String key, int most) {
        return jdbc.sql("SELECT id FROM ladder_games WHERE season = ? AND game_id > ''"
                        + " AND POSITION(? IN content) > 0 ORDER BY seq DESC LIMIT ?")
                .params(season, key, most)
                .query(String.class)
                .list();
    }

    List<String> maps() {
        return jdbc.sql("SELECT map_id FROM ladder_maps").query(String.class).list();
    }

    void addMap(String id) {
        jdbc.sql("INSERT INTO ladder_maps (map_id) VALUES (?)").param(id).update();
    }

    /** Whether the ladder is on. The instructor's last choice holds until the configured setting changes. */
    @Transactional
    public boolean isOn(boolean setting) {
        jdbc.sql("UPDATE ladder_switch SET is_on = ?, setting = ? WHERE setting <> ?")
                .params(setting, setting, setting)
                .update();
        return jdbc.sql("SELECT is_on FROM ladder_switch").query(Boolean.class).single();
    }

    void setOn(boolean on) {
        jdbc.sql("UPDATE ladder_switch SET is_on = ?").param(on).update();
    }

    private static LadderGame read(ResultSet row, int number) throws SQLException {
        return Json.read(row.getString(1), LadderGame.class);
    }
}
