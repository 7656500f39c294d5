package rectangularia.server.games;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.hosting.process.MarkedLog;
import rectangularia.server.storage.Gzip;

/** What each bot printed in a game. */
@Repository
class GameLogRepository {
    private final JdbcClient jdbc;

    GameLogRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * @param logs one for each company
     */
    void replace(String game, List<MarkedLog> logs) {
        if (logs.stream().allMatch(log -> log.text().isEmpty())) {
            return;
        }
        clear(game);
        for (int company = 0; company < logs.size(); company++) {
            jdbc.sql("INSERT INTO game_logs (game_id, company, content, marks) VALUES (?, ?, ?, ?)")
                    .params(
                            game,
                            company,
                            Gzip.pack(logs.get(company).text()),
                            pack(logs.get(company).marks()))
                    .update();
        }
    }

    MarkedLog read(String game, int company) {
        return jdbc.sql("SELECT content, marks FROM game_logs WHERE game_id = ? AND company = ?")
                .params(game, company)
                .query((row, number) -> new MarkedLog(Gzip.unpack(row.getBytes(1)), unpack(row.getBytes(2))))
                .optional()
                .orElse(MarkedLog.unmarked(""));
    }

    /** Stores each mark's index and event as differences from the previous mark, which compress well. */
    private static byte[] pack(List<MarkedLog.Mark> marks) {
        int[] steps = new int[2 * marks.size()];
        MarkedLog.Mark last = new MarkedLog.Mark(0, 0);
        for (int place = 0; place < marks.size(); place++) {
            MarkedLog.Mark mark = marks.get(place);
            steps[2 * place] = mark.index() - last.index();
            steps[2 * place + 1] = mark.event() - last.event();
            last = mark;
        }
        return Gzip.packJson(steps);
    }

    private static List<MarkedLog.Mark> unpack(byte @Nullable [] packed) {
        int[] steps = packed == null ? new int[0] : Gzip.unpackJson(packed, int[].class);
        List<MarkedLog.Mark> marks = new ArrayList<>();
        MarkedLog.Mark last = new MarkedLog.Mark(0, 0);
        for (int place = 0; place < steps.length; place += 2) {
            last = new MarkedLog.Mark(last.index() + steps[place], last.event() + steps[place + 1]);
            marks.add(last);
        }
        return marks;
    }

    void clear(String game) {
        jdbc.sql("DELETE FROM game_logs WHERE game_id = ?").param(game).update();
    }
}
