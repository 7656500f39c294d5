package rectangularia.server.records;

import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.jdbc.core.ResultSetExtractor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.storage.Gzip;

/** Checks that a stored record agrees with its game's row. */
@Repository
public class RecordAuditRepository {
    private static final int GAMES_IN_A_QUERY = 500;
    private static final String AWARD = "{\"type\":\"award\"";

    private final JdbcClient jdbc;

    RecordAuditRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Those of the games that have any part of a record. */
    public Set<String> withRecords(List<String> games) {
        Set<String> found = new HashSet<>();
        for (int from = 0; from < games.size(); from += GAMES_IN_A_QUERY) {
            List<String> some = games.subList(from, Math.min(games.size(), from + GAMES_IN_A_QUERY));
            for (String table : List.of("game_chunks", "game_summaries")) {
                jdbc.sql("SELECT game_id FROM " + table + " WHERE game_id IN (:games)")
                        .param("games", some)
                        .query(row -> {
                            found.add(row.getString(1));
                        });
            }
        }
        return found;
    }

    /** Whether the chunks hold exactly this many events with no gap, and each one with an award has its summary. */
    public boolean isWhole(RecordKey key, int events) {
        Set<Integer> summarised = jdbc.sql("SELECT first_event FROM game_summaries WHERE game_id = ? AND attempt = ?")
                .params(key.game(), key.attempt())
                .query(Integer.class)
                .set();
        ResultSetExtractor<Boolean> check = chunks -> events > 0 && soundEvents(chunks, summarised) == events;
        return jdbc.sql("SELECT first_event, events FROM game_chunks WHERE game_id = ? AND attempt = ? ORDER BY 1")
                .params(key.game(), key.attempt())
                .query(check);
    }

    /** Counts the events, or gives -1 at the first damaged chunk, gap or missing summary. */
    private static int soundEvents(ResultSet chunks, Set<Integer> summarised) throws SQLException {
        int count = 0;
        while (chunks.next()) {
            String lines;
            try {
                lines = Gzip.unpack(chunks.getBytes(2));
            } catch (UncheckedIOException damaged) {
                return -1;
            }
            if (chunks.getInt(1) != count
                    || (!summarised.contains(count) && lines.lines().anyMatch(line -> line.startsWith(AWARD)))) {
                return -1;
            }
            count += (int) lines.lines().count();
        }
        return count;
    }
}
