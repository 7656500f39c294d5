package rectangularia.server.entries;

import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.maps.StoredMap;

/** The choices that teams have made, with their times. */
@Repository
class PinRepository {
    enum Pinned {
        BOT,
        MAP
    }

    /** With no bot and no map, the team follows its newest upload. */
    record Pin(
            @Nullable String bot,
            @Nullable Integer number,
            @Nullable String map) {
        static final Pin NONE = new Pin(null, null, null);

        static Pin of(UploadedVersion upload) {
            return new Pin(UploadedVersion.key(upload.name()), upload.number(), null);
        }

        static Pin of(StoredMap map) {
            return new Pin(null, null, map.id());
        }
    }

    private final JdbcClient jdbc;

    PinRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(String team, Pinned kind, Pin pin, Instant time) {
        jdbc.sql("INSERT INTO entry_pins (team, kind, bot, number, map_id, made_at) VALUES (?, ?, ?, ?, ?, ?)")
                .params(team, kind.name(), pin.bot, pin.number, pin.map, time.atOffset(ZoneOffset.UTC))
                .update();
    }

    Pin at(String team, Pinned kind, Instant time) {
        return jdbc.sql(
                        "SELECT * FROM entry_pins WHERE team = ? AND kind = ? AND made_at <= ? ORDER BY seq DESC LIMIT 1")
                .params(team, kind.name(), time.atOffset(ZoneOffset.UTC))
                .query((row, number) ->
                        new Pin(row.getString("bot"), row.getObject("number", Integer.class), row.getString("map_id")))
                .optional()
                .orElse(Pin.NONE);
    }
}
