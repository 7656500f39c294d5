package rectangularia.server.entries;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.storage.Times;

/** The teams' choices of bot version and map, with the time of each. */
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

    /**
     * @param lasting false if it gives way to the team's next good upload
     * @param staff the name of the member of staff who made it for the team, if one did
     */
    record MadeChoice(Pin pin, boolean lasting, @Nullable String staff, Instant madeAt) {
        static Optional<MadeChoice> latest(List<MadeChoice> latestFirst, Instant time) {
            return latestFirst.stream()
                    .filter(each -> !each.madeAt.isAfter(time))
                    .findFirst();
        }
    }

    private final JdbcClient jdbc;

    PinRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(String team, Pinned kind, MadeChoice choice) {
        Pin pin = choice.pin;
        jdbc.sql("""
                        INSERT INTO entry_pins (team, kind, bot, number, map_id, lasting, staff, made_at)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        team,
                        kind.name(),
                        pin.bot,
                        pin.number,
                        pin.map,
                        choice.lasting,
                        choice.staff,
                        choice.madeAt.atOffset(ZoneOffset.UTC))
                .update();
    }

    /** The latest first. */
    List<MadeChoice> of(String team, Pinned kind) {
        return jdbc.sql("SELECT * FROM entry_pins WHERE team = ? AND kind = ? ORDER BY seq DESC")
                .params(team, kind.name())
                .query((row, number) -> new MadeChoice(
                        new Pin(row.getString("bot"), row.getObject("number", Integer.class), row.getString("map_id")),
                        row.getBoolean("lasting"),
                        row.getString("staff"),
                        Times.of(row, "made_at")))
                .list();
    }
}
