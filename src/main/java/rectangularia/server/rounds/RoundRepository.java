package rectangularia.server.rounds;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.storage.Times;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;

/** Rounds, with their chosen maps. */
@Repository
class RoundRepository {
    private final JdbcClient jdbc;

    RoundRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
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

    /** The round, which nobody else can change until the caller's transaction ends. */
    Round hold(String id) {
        jdbc.sql("UPDATE rounds SET fixed = fixed WHERE id = ?").param(id).update();
        return get(id);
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
