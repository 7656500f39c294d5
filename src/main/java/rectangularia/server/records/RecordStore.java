package rectangularia.server.records;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.auction.Event;
import rectangularia.auction.RecordWriter;
import rectangularia.server.storage.Gzip;
import rectangularia.support.Json;

/** Writes records. The caller's transaction decides whether its attempt may still write. */
@Repository
public class RecordStore {
    @JsonIgnoreProperties("map")
    private interface WithoutMap {}

    /** Every game on a map would hold a copy of it, and the map is often the largest part of a record. */
    private static final ObjectMapper START_WRITER = Json.MAPPER.copy().addMixIn(Event.Start.class, WithoutMap.class);

    private final JdbcClient jdbc;

    RecordStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void append(RecordKey key, Chunk chunk) {
        jdbc.sql("INSERT INTO game_chunks (game_id, attempt, first_event, standing, events) VALUES (?, ?, ?, ?, ?)")
                .params(key.game(), key.attempt(), chunk.first(), Json.write(chunk.standing()), pack(chunk.events()))
                .update();
        if (!chunk.summary().hasNothing()) {
            jdbc.sql("""
                            INSERT INTO game_summaries (game_id, attempt, first_event, end_event, summary)
                            VALUES (?, ?, ?, ?, ?)""")
                    .params(key.game(), key.attempt(), chunk.first(), chunk.end(), Gzip.packJson(chunk.summary()))
                    .update();
        }
    }

    public void clear(String game) {
        jdbc.sql("DELETE FROM game_chunks WHERE game_id = ?").param(game).update();
        jdbc.sql("DELETE FROM game_summaries WHERE game_id = ?").param(game).update();
    }

    private static byte[] pack(List<Event> events) {
        if (events.get(0) instanceof Event.Start start) {
            return Gzip.pack(out -> START_WRITER.writeValue(out, start));
        }
        return Gzip.pack(out -> {
            try (RecordWriter writer = new RecordWriter(out)) {
                events.forEach(writer::write);
            }
        });
    }
}
