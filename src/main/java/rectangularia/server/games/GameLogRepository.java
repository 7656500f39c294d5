package rectangularia.server.games;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.storage.Gzip;

/** What each bot printed in a game. */
@Repository
class GameLogRepository {
    private final JdbcClient jdbc;

    GameLogRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Takes one log for each company. */
    void replace(String game, List<String> logs) {
        if (logs.stream().allMatch(String::isEmpty)) {
            return;
        }
        clear(game);
        for (int company = 0; company < logs.size(); company++) {
            jdbc.sql("INSERT INTO game_logs (game_id, company, content) VALUES (?, ?, ?)")
                    .params(game, company, Gzip.pack(logs.get(company)))
                    .update();
        }
    }

    String read(String game, int company) {
        return jdbc.sql("SELECT content FROM game_logs WHERE game_id = ? AND company = ?")
                .params(game, company)
                .query((row, number) -> Gzip.unpack(row.getBytes(1)))
                .optional()
                .orElse("");
    }

    void clear(String game) {
        jdbc.sql("DELETE FROM game_logs WHERE game_id = ?").param(game).update();
    }
}
