package rectangularia.server.rounds;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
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
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;

/** Rounds, with their chosen maps and the entries that were fixed for them. */
@Repository
class RoundRepository {
    private final JdbcClient jdbc;
    private final MapRepository maps;

    RoundRepository(JdbcClient jdbc, MapRepository maps) {
        this.jdbc = jdbc;
        this.maps = maps;
    }

    void insert(Round round) {
        jdbc.sql(
                        "INSERT INTO rounds (id, name, deadline, zone, options) VALUES (:id, :name, :deadline, :zone, :options)")
                .params(columns(round))
                .update();
        insertMaps(round);
    }

    /** Opens the round again, on new options. False if its tournament has started. */
    boolean replace(Round round) {
        int changed = jdbc.sql("""
                        UPDATE rounds SET name = :name, deadline = :deadline, zone = :zone, options = :options,
                            fixed = FALSE, problem = NULL, revealed = FALSE
                        WHERE id = :id AND (NOT fixed OR problem IS NOT NULL)""").params(columns(round)).update();
        if (changed == 0) {
            return false;
        }
        jdbc.sql("DELETE FROM round_entries WHERE round_id = ?")
                .param(round.id())
                .update();
        jdbc.sql("DELETE FROM round_maps WHERE round_id = ?").param(round.id()).update();
        insertMaps(round);
        return true;
    }

    /** True for one caller only, and for none if the deadline has been moved meanwhile. */
    boolean markFixed(Round round) {
        return jdbc.sql("UPDATE rounds SET fixed = TRUE WHERE id = :id AND deadline = :deadline AND NOT fixed")
                        .params(columns(round))
                        .update()
                > 0;
    }

    void setOutcome(String id, @Nullable String tournament, @Nullable String problem) {
        jdbc.sql("UPDATE rounds SET tournament_id = ?, problem = ? WHERE id = ?")
                .params(tournament, problem, id)
                .update();
    }

    void markRevealed(String id) {
        jdbc.sql("UPDATE rounds SET revealed = TRUE WHERE id = ?").param(id).update();
    }

    void delete(String id) {
        jdbc.sql("DELETE FROM rounds WHERE id = ?").param(id).update();
    }

    Round get(String id) {
        return find("id = ?", id).stream().findFirst().orElseThrow(() -> Refusal.notFound("round", id));
    }

    /** By deadline. */
    List<Round> all() {
        return find("TRUE");
    }

    /** By deadline. */
    List<Round> unfixed() {
        return find("NOT fixed");
    }

    Optional<Round> ofTournament(String tournament) {
        return find("tournament_id = ?", tournament).stream().findFirst();
    }

    void insertEntries(String id, List<Entry> entries) {
        for (int place = 0; place < entries.size(); place++) {
            Entry entry = entries.get(place);
            Optional<UploadedVersion> bot = Optional.ofNullable(entry.bot());
            jdbc.sql("""
                            INSERT INTO round_entries (round_id, place, team, team_name, bot, number, fingerprint,
                                verdict, arrived_at, bot_pinned, map_id, map_pinned)
                            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                    .params(
                            id,
                            place,
                            entry.team(),
                            entry.teamName(),
                            bot.map(UploadedVersion::name).orElse(null),
                            bot.map(UploadedVersion::number).orElse(null),
                            bot.map(UploadedVersion::fingerprint).orElse(null),
                            bot.map(each -> each.verdict().name()).orElse(null),
                            bot.map(each -> each.createdAt().atOffset(ZoneOffset.UTC))
                                    .orElse(null),
                            entry.botPinned(),
                            Optional.ofNullable(entry.map()).map(StoredMap::id).orElse(null),
                            entry.mapPinned())
                    .update();
        }
    }

    /** One team's, or everyone's if the team is null. Those with a bot are in the order of the tournament's players. */
    List<Entry> entries(String id, @Nullable String team) {
        return jdbc
                .sql("SELECT * FROM round_entries WHERE round_id = :id" + (team == null ? "" : " AND team = :team")
                        + " ORDER BY place")
                .param("id", id)
                .param("team", team)
                .query((row, number) -> readEntry(row))
                .list()
                .stream()
                .map(Supplier::get)
                .toList();
    }

    /** The map is looked up afterwards, so that one request never holds two connections. */
    private Supplier<Entry> readEntry(ResultSet row) throws SQLException {
        String team = row.getString("team");
        String teamName = row.getString("team_name");
        String map = row.getString("map_id");
        boolean botPinned = row.getBoolean("bot_pinned");
        boolean mapPinned = row.getBoolean("map_pinned");
        UploadedVersion bot = row.getString("bot") == null
                ? null
                : new UploadedVersion(
                        row.getString("bot"),
                        row.getInt("number"),
                        team,
                        row.getString("fingerprint"),
                        UploadedVersion.Verdict.valueOf(row.getString("verdict")),
                        false,
                        Times.of(row, "arrived_at"));
        return () -> new Entry(team, teamName, bot, botPinned, map == null ? null : maps.get(map), mapPinned);
    }

    private void insertMaps(Round round) {
        for (int place = 0; place < round.maps().size(); place++) {
            jdbc.sql("INSERT INTO round_maps (round_id, place, map_id) VALUES (?, ?, ?)")
                    .params(round.id(), place, round.maps().get(place))
                    .update();
        }
    }

    private List<Round> find(String condition, Object... values) {
        Map<String, List<String>> chosen = new HashMap<>();
        jdbc.sql("SELECT round_id, map_id FROM round_maps JOIN rounds ON id = round_id WHERE " + condition
                        + " ORDER BY place")
                .params(values)
                .query(row -> {
                    chosen.computeIfAbsent(row.getString(1), id -> new ArrayList<>())
                            .add(row.getString(2));
                });
        return jdbc.sql("SELECT * FROM rounds WHERE " + condition + " ORDER BY deadline, name")
                .params(values)
                .query((row, number) -> new Round(
                        row.getString("id"),
                        row.getString("name"),
                        Times.of(row, "deadline").atZone(ZoneId.of(row.getString("zone"))),
                        chosen.getOrDefault(row.getString("id"), List.of()),
                        Json.read(row.getString("options"), RoundOptions.class),
                        row.getBoolean("fixed"),
                        row.getString("tournament_id"),
                        row.getString("problem"),
                        row.getBoolean("revealed")))
                .list();
    }

    private static Map<String, Object> columns(Round round) {
        return Map.of(
                "id", round.id(),
                "name", round.name(),
                "deadline", round.deadline().toInstant().atOffset(ZoneOffset.UTC),
                "zone", round.deadline().getZone().getId(),
                "options", Json.write(round.options()));
    }
}
