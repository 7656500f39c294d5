package rectangularia.server.records;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.auction.Event;
import rectangularia.auction.Past;
import rectangularia.auction.RecordWriter;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.storage.Gzip;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;

/** Writes and reads records, a chunk at a time. */
@Repository
public class RecordRepository {
    private static final long CACHE_BYTES = 48 << 20;
    private static final int BYTES_PER_STRING = 48;

    @JsonIgnoreProperties("map")
    private interface WithoutMap {}

    /** Writes a start event without its map, which is stored once and is often the largest part of a record. */
    private static final ObjectMapper START_WRITER = Json.MAPPER.copy().addMixIn(Event.Start.class, WithoutMap.class);

    private record Place(RecordKey key, int event) {}

    private final JdbcClient jdbc;
    private final MapRepository maps;
    /** Cached, because many spectators of one game ask for the same chunk at nearly the same time. */
    private final Cache<Place, StoredChunk> recent = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            .weigher((Place place, StoredChunk chunk) -> bytesOf(chunk))
            .build();

    RecordRepository(JdbcClient jdbc, MapRepository maps) {
        this.jdbc = jdbc;
        this.maps = maps;
    }

    /** The chunk that holds an event, which must be below the game's count of events. */
    public StoredChunk chunkWith(RecordKey key, int event) {
        return recent.get(new Place(key, event), place -> {
            StoredChunk stored = read(key, event);
            return event == 0 ? withMap(stored, key) : stored;
        });
    }

    /** The start event as it is stored, in JSON. */
    public String startWithoutMap(RecordKey key) {
        return read(key, 0).lines().get(0);
    }

    /** Writes the first {@code count} events as JSON Lines. */
    public void copy(RecordKey key, int count, Redaction redaction, OutputStream out) throws IOException {
        for (int next = 0; next < count; ) {
            StoredChunk chunk = next == 0 ? withMap(read(key, 0), key) : read(key, next);
            out.write(String.join("\n", redaction.lines(chunk.first(), chunk.lines()))
                    .getBytes(StandardCharsets.UTF_8));
            out.write('\n');
            next = chunk.end();
        }
    }

    /** Passes on the first {@code count} events except the start event. Only one chunk is in memory at a time. */
    public void forEachAfterStart(RecordKey key, int count, Consumer<Event> listener) {
        for (int next = 1; next < count; ) {
            StoredChunk chunk = read(key, next);
            chunk.lines().forEach(line -> listener.accept(Json.read(line, Event.class)));
            next = chunk.end();
        }
    }

    public static Refusal changedWhileRead() {
        return Refusal.conflict("The game was deleted or begun again while it was being read.");
    }

    /**
     * The first {@code count} events, for a game to continue from. They are fetched at once, because a game's thread
     * must not use the database.
     */
    public Past past(RecordKey key, int count) {
        Event.Start start = Json.read(chunkWith(key, 0).lines().get(0), Event.Start.class);
        List<byte[]> parts = jdbc.sql("""
                SELECT events FROM game_chunks
                WHERE game_id = ? AND attempt = ? AND first_event > 0 AND first_event < ? ORDER BY first_event""")
                .params(key.game(), key.attempt(), count)
                .query((row, number) -> row.getBytes(1))
                .list();
        return new Past(start, parts, count);
    }

    /** The combined summaries of the chunks that overlap the events from {@code since} up to {@code count}. */
    public Summary summary(RecordKey key, int since, int count) {
        List<Summary.ClosedAuction> auctions = new ArrayList<>();
        List<Summary.FoulAt> fouls = new ArrayList<>();
        jdbc.sql("""
                        SELECT summary FROM game_summaries
                        WHERE game_id = ? AND attempt = ? AND end_event > ? AND first_event < ? ORDER BY first_event""").params(key.game(), key.attempt(), since, count).query(row -> {
            Summary part = Gzip.unpackJson(row.getBytes(1), Summary.class);
            auctions.addAll(part.auctions());
            fouls.addAll(part.fouls());
        });
        return new Summary(auctions, fouls);
    }

    private StoredChunk read(RecordKey key, int event) {
        // The lower bound lets the index find the chunk without a walk from the start of a long game.
        return jdbc.sql("""
                        SELECT first_event, standing, events FROM game_chunks
                        WHERE game_id = :game AND attempt = :attempt AND first_event = (
                            SELECT MAX(first_event) FROM game_chunks
                            WHERE game_id = :game AND attempt = :attempt AND first_event BETWEEN :earliest AND :event)""")
                .param("game", key.game())
                .param("attempt", key.attempt())
                .param("earliest", event - Chunker.MAX_EVENTS)
                .param("event", event)
                .query((row, number) -> new StoredChunk(
                        row.getInt(1),
                        row.getString(2),
                        Gzip.unpack(row.getBytes(3)).lines().toList()))
                .optional()
                .orElseThrow(RecordRepository::changedWhileRead);
    }

    /** Puts the map back as the start event's last field. It can be many megabytes, so it is not parsed. */
    private StoredChunk withMap(StoredChunk start, RecordKey key) {
        ObjectNode event = Json.read(start.lines().get(0), ObjectNode.class);
        event.putRawValue("map", new RawValue(Gzip.unpack(maps.packedJson(key.map()))));
        try {
            // Written as bytes, like the record itself: Jackson escapes emoji in bytes but not in a string.
            String line = new String(Json.MAPPER.writeValueAsBytes(event), StandardCharsets.UTF_8);
            return new StoredChunk(0, start.bidsSoFar(), List.of(line));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int bytesOf(StoredChunk chunk) {
        return chunk.bidsSoFar().length()
                + chunk.lines().stream()
                        .mapToInt(line -> line.length() + BYTES_PER_STRING)
                        .sum();
    }

    /** The caller must check, in the same transaction, that this attempt may still write. */
    public void append(RecordKey key, Chunk chunk) {
        append(key, pack(chunk));
    }

    public void append(RecordKey key, PackedChunk chunk) {
        jdbc.sql("INSERT INTO game_chunks (game_id, attempt, first_event, standing, events) VALUES (?, ?, ?, ?, ?)")
                .params(key.game(), key.attempt(), chunk.first(), chunk.bidsSoFar(), chunk.events())
                .update();
        if (chunk.summary() != null) {
            jdbc.sql("""
                            INSERT INTO game_summaries (game_id, attempt, first_event, end_event, summary)
                            VALUES (?, ?, ?, ?, ?)""")
                    .params(key.game(), key.attempt(), chunk.first(), chunk.end(), chunk.summary())
                    .update();
        }
    }

    public void clear(String game) {
        jdbc.sql("DELETE FROM game_chunks WHERE game_id = ?").param(game).update();
        jdbc.sql("DELETE FROM game_summaries WHERE game_id = ?").param(game).update();
    }

    public static PackedChunk pack(Chunk chunk) {
        return new PackedChunk(
                chunk.first(),
                chunk.end(),
                Json.write(chunk.bidsSoFar()),
                pack(chunk.events()),
                chunk.summary().hasNothing() ? null : Gzip.packJson(chunk.summary()));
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
