package rectangularia.server.rounds;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.entries.Entry;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.storage.Times;

/** The entries that were fixed for each round. */
@Repository
class RoundEntryRepository {
    private final JdbcClient jdbc;
    private final MapRepository maps;

    RoundEntryRepository(JdbcClient jdbc, MapRepository maps) {
        this.jdbc = jdbc;
        this.maps = maps;
    }

    void replaceAll(String round, List<RoundEntry> entries) {
        jdbc.sql("DELETE FROM round_entries WHERE round_id = ?").param(round).update();
        jdbc.sql("DELETE FROM round_attempts WHERE round_id = ?").param(round).update();
        for (int place = 0; place < entries.size(); place++) {
            RoundEntry fixed = entries.get(place);
            Entry entry = fixed.entry();
            jdbc.sql("""
                            INSERT INTO round_entries (round_id, place, team, team_name, bot, number, fingerprint,
                                kept_files, verdict, dropped_out, arrived_at, bot_pinned, map_id, map_pinned, replaced)
                            VALUES (:round, :place, :team, :teamName, :bot, :number, :fingerprint,
                                :files, :verdict, :droppedOut, :arrived, :botPinned, :map, :mapPinned, :replaced)""")
                    .params(columns(round, entry.team(), entry.bot()))
                    .param("place", place)
                    .param("teamName", entry.teamName())
                    .param("botPinned", entry.botPinned())
                    .param(
                            "map",
                            Optional.ofNullable(entry.map()).map(StoredMap::id).orElse(null))
                    .param("mapPinned", entry.mapPinned())
                    .param("replaced", fixed.replaced())
                    .update();
            if (fixed.attempt() != null) {
                jdbc.sql("""
                                INSERT INTO round_attempts (round_id, team, bot, number, fingerprint, kept_files,
                                    verdict, dropped_out, arrived_at)
                                VALUES (:round, :team, :bot, :number, :fingerprint, :files,
                                    :verdict, :droppedOut, :arrived)""")
                        .params(columns(round, entry.team(), fixed.attempt()))
                        .update();
            }
        }
    }

    /** One team's, or everyone's if the team is null. Those with a bot are in the order of the tournament's players. */
    List<RoundEntry> of(String round, @Nullable String team) {
        Map<String, UploadedVersion> attempts = new HashMap<>();
        jdbc.sql("SELECT * FROM round_attempts WHERE round_id = ?").param(round).query(row -> {
            attempts.put(row.getString("team"), readUpload(row, row.getString("kept_files") != null));
        });
        return jdbc
                .sql("SELECT * FROM round_entries WHERE round_id = :round" + (team == null ? "" : " AND team = :team")
                        + " ORDER BY place")
                .param("round", round)
                .param("team", team)
                .query((row, number) -> readEntry(row, attempts.get(row.getString("team"))))
                .list()
                .stream()
                .map(Supplier::get)
                .toList();
    }

    /** The teams that have a bot, in the order of the tournament's players. It looks up no map, which may be hidden. */
    List<String> playingTeams(String round) {
        return jdbc.sql("SELECT team FROM round_entries WHERE round_id = ? AND bot IS NOT NULL ORDER BY place")
                .param(round)
                .query(String.class)
                .list();
    }

    /** The map is looked up afterwards, so that one request never holds two connections. */
    private Supplier<RoundEntry> readEntry(ResultSet row, @Nullable UploadedVersion attempt) throws SQLException {
        String team = row.getString("team");
        String teamName = row.getString("team_name");
        String map = row.getString("map_id");
        boolean botPinned = row.getBoolean("bot_pinned");
        boolean mapPinned = row.getBoolean("map_pinned");
        boolean replaced = row.getBoolean("replaced");
        UploadedVersion bot = row.getString("bot") == null ? null : readUpload(row, true);
        return () -> new RoundEntry(
                new Entry(team, teamName, bot, botPinned, map == null ? null : maps.get(map), mapPinned),
                attempt,
                replaced);
    }

    private static UploadedVersion readUpload(ResultSet row, boolean hasFiles) throws SQLException {
        return new UploadedVersion(
                row.getString("bot"),
                row.getInt("number"),
                row.getString("team"),
                row.getString("fingerprint"),
                UploadedVersion.Verdict.valueOf(row.getString("verdict")),
                row.getBoolean("dropped_out"),
                Times.of(row, "arrived_at"),
                hasFiles,
                true,
                null);
    }

    private static Map<String, @Nullable Object> columns(String round, String team, @Nullable UploadedVersion upload) {
        Optional<UploadedVersion> bot = Optional.ofNullable(upload);
        Map<String, @Nullable Object> columns = new HashMap<>();
        columns.put("round", round);
        columns.put("team", team);
        columns.put("bot", bot.map(UploadedVersion::name).orElse(null));
        columns.put("number", bot.map(UploadedVersion::number).orElse(null));
        columns.put("fingerprint", bot.map(UploadedVersion::fingerprint).orElse(null));
        columns.put(
                "files",
                bot.filter(UploadedVersion::hasFiles)
                        .map(UploadedVersion::fingerprint)
                        .orElse(null));
        columns.put("verdict", bot.map(each -> each.verdict().name()).orElse(null));
        columns.put("droppedOut", upload != null && upload.droppedOut());
        columns.put(
                "arrived",
                bot.map(each -> each.createdAt().atOffset(ZoneOffset.UTC)).orElse(null));
        return columns;
    }
}
