package rectangularia.server.games;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.auction.Result;
import rectangularia.auction.Rules;
import rectangularia.server.records.RecordKey;
import rectangularia.server.storage.Times;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;

/** Finds stored games. */
@Repository
public class GameRepository {
    private final JdbcClient jdbc;

    GameRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public StoredGame get(String id) {
        return load(List.of(id)).stream().findFirst().orElseThrow(() -> Refusal.notFound("game", id));
    }

    /** Newest first. */
    public Page<StoredGame> list(GameFilter filter, Paging paging) {
        List<Object> values = new ArrayList<>();
        StringBuilder where = new StringBuilder(" FROM games WHERE TRUE");
        if (filter.map() != null) {
            where.append(" AND map_id = ?");
            values.add(filter.map());
        }
        if (filter.player() != null) {
            where.append(" AND EXISTS (SELECT 1 FROM game_companies WHERE player = ? AND game_id = games.id)");
            values.add(filter.player());
        }
        if (GameFilter.NO_TOURNAMENT.equals(filter.tournament())) {
            where.append(" AND tournament_id IS NULL");
        } else if (filter.tournament() != null) {
            where.append(" AND tournament_id = ?");
            values.add(filter.tournament());
        }
        long total = jdbc.sql("SELECT COUNT(*)" + where)
                .params(values)
                .query(Long.class)
                .single();
        List<String> ids = jdbc.sql("SELECT id" + where + " ORDER BY seq DESC LIMIT ? OFFSET ?")
                .params(values)
                .params(paging.limit(), paging.offset())
                .query(String.class)
                .list();
        return paging.of(load(ids), total);
    }

    /** A deleted game has no entry. */
    public List<Progress> progress(Collection<String> ids) {
        return jdbc.sql("SELECT id, attempt, map_id, status, event_count FROM games WHERE id IN (:ids)")
                .param("ids", ids)
                .query((row, number) -> new Progress(
                        new RecordKey(row.getString(1), row.getInt(2), row.getString(3)),
                        GameStatus.valueOf(row.getString(4)),
                        row.getInt(5)))
                .list();
    }

    GameFilter.Choices filterChoices() {
        return new GameFilter.Choices(
                named(
                        "SELECT id, name FROM maps WHERE EXISTS (SELECT 1 FROM games WHERE map_id = maps.id) ORDER BY name"),
                players(),
                named("SELECT id, name FROM tournaments ORDER BY seq DESC"));
    }

    /** Hops through the index from name to name, where DISTINCT would read an entry for every seat of every game. */
    private List<String> players() {
        return Stream.iterate(playerAfter(""), Optional::isPresent, player -> player.flatMap(this::playerAfter))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> playerAfter(String name) {
        // H2 would walk past each entry of the name itself, so the search starts at the next possible name.
        return jdbc.sql("SELECT player FROM game_companies WHERE player >= ? AND player > ? ORDER BY player LIMIT 1")
                .params(name + '\1', name)
                .query(String.class)
                .optional();
    }

    private List<GameFilter.Named> named(String query) {
        return jdbc.sql(query)
                .query((row, number) -> new GameFilter.Named(row.getString("id"), row.getString("name")))
                .list();
    }

    /** Newest first. */
    public List<StoredGame> load(List<String> ids) {
        if (ids.isEmpty()) {
            return List.of();
        }
        Map<String, List<Company>> companies = new HashMap<>();
        jdbc.sql("SELECT * FROM game_companies WHERE game_id IN (:ids) ORDER BY company")
                .param("ids", ids)
                .query(row -> {
                    companies
                            .computeIfAbsent(row.getString("game_id"), id -> new ArrayList<>())
                            .add(new Company(
                                    row.getString("player"),
                                    row.getString("version"),
                                    row.getString("label"),
                                    row.getInt("colour")));
                });
        return jdbc.sql("""
                        SELECT games.*, (SELECT name FROM maps WHERE maps.id = games.map_id) AS map_name
                        FROM games WHERE id IN (:ids) ORDER BY seq DESC""")
                .param("ids", ids)
                .query((row, number) -> read(row, companies.getOrDefault(row.getString("id"), List.of())))
                .list();
    }

    private static StoredGame read(ResultSet row, List<Company> companies) throws SQLException {
        return new StoredGame(
                row.getString("id"),
                GameStatus.valueOf(row.getString("status")),
                row.getString("map_id"),
                row.getString("map_name"),
                companies,
                row.getLong("seed"),
                Json.read(row.getString("rules"), Rules.class),
                row.getString("tournament_id"),
                row.getString("team"),
                row.getBoolean("imported"),
                row.getInt("attempt"),
                row.getInt("event_count"),
                List.of(Json.read(row.getString("results"), Result[].class)),
                List.of(Json.read(row.getString("usages"), BotUsage[].class)),
                row.getString("failure"),
                Times.of(row, "created_at"));
    }
}
