package rectangularia.server.debrief;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.debrief.GameFacts;
import rectangularia.server.records.RecordKey;
import rectangularia.server.storage.Gzip;
import rectangularia.server.storage.Savepoints;

/** Keeps what has been learnt of each attempt at a game. It all follows from the records, so a row may be missing. */
@Repository
public class GameFactsRepository {
    private final JdbcClient jdbc;
    private final Savepoints savepoints;

    private record StudiedAttempt(String game, int attempt) {
        static StudiedAttempt of(RecordKey key) {
            return new StudiedAttempt(key.game(), key.attempt());
        }
    }

    GameFactsRepository(JdbcClient jdbc, Savepoints savepoints) {
        this.jdbc = jdbc;
        this.savepoints = savepoints;
    }

    /** Does nothing if another thread was quicker, or the game is deleted. */
    public void add(RecordKey key, GameFacts facts) {
        savepoints.updateIfAllowed(
                jdbc.sql("INSERT INTO game_facts (game_id, attempt, method, facts) VALUES (?, ?, ?, ?)")
                        .params(key.game(), key.attempt(), GameFacts.METHOD, Gzip.packJson(facts)));
    }

    List<RecordKey> missingAmong(List<RecordKey> keys) {
        Set<StudiedAttempt> known = new HashSet<>();
        select("game_id, attempt", keys).query(row -> {
            known.add(new StudiedAttempt(row.getString(1), row.getInt(2)));
        });
        return keys.stream()
                .filter(key -> !known.contains(StudiedAttempt.of(key)))
                .toList();
    }

    Map<RecordKey, GameFacts> among(List<RecordKey> keys) {
        Map<StudiedAttempt, byte[]> packed = new HashMap<>();
        select("game_id, attempt, facts", keys).query(row -> {
            packed.put(new StudiedAttempt(row.getString(1), row.getInt(2)), row.getBytes(3));
        });
        Map<RecordKey, GameFacts> found = new HashMap<>();
        for (RecordKey key : keys) {
            byte[] facts = packed.get(StudiedAttempt.of(key));
            if (facts != null) {
                found.put(key, Gzip.unpackJson(facts, GameFacts.class));
            }
        }
        return found;
    }

    /** @param keys at least one */
    private JdbcClient.StatementSpec select(String columns, List<RecordKey> keys) {
        return jdbc.sql("SELECT " + columns + " FROM game_facts WHERE game_id IN (:ids) AND method = :method")
                .param("ids", keys.stream().map(RecordKey::game).toList())
                .param("method", GameFacts.METHOD);
    }
}
