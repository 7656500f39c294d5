package rectangularia.server.games;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.auction.Result;
import rectangularia.auction.Rules;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.bots.BotLineage;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.bots.UploadedVersionRepository;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.records.RecordKey;
import rectangularia.server.storage.Times;
import rectangularia.server.visibility.SqlFilter;
import rectangularia.server.visibility.Visibility;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;

/** Stores games, and finds those that the caller may see. {@link GameLifecycle} decides every change to one. */
@Repository
public class GameRepository {
    private static final String NOT_LADDER = "kind <> 'LADDER'";

    /** A game is hidden if its tournament, its map or the game itself is. The map counts because a record holds it. */
    private static final String[] HIDDEN_WITH = {"tournament_id", "map_id", "id"};

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final MapRepository maps;
    private final UploadedVersionRepository uploads;
    private final TeamNames teams;
    private final Visibility visibility;

    GameRepository(
            JdbcClient jdbc,
            JdbcTemplate batches,
            MapRepository maps,
            UploadedVersionRepository uploads,
            TeamNames teams,
            Visibility visibility) {
        this.jdbc = jdbc;
        this.batches = batches;
        this.maps = maps;
        this.uploads = uploads;
        this.teams = teams;
        this.visibility = visibility;
    }

    void insert(List<NewGame> games, GameStatus status) {
        List<Object[]> rows = new ArrayList<>();
        Map<String, List<Company>> companies = new LinkedHashMap<>();
        for (NewGame game : games) {
            NewGame.Origin origin = game.origin();
            rows.add(new Object[] {
                game.id(),
                game.map(),
                game.seed(),
                Json.write(game.rules()),
                status.name(),
                origin.tournament(),
                origin.slot(),
                origin.team(),
                origin.kind().name()
            });
            companies.put(game.id(), game.companies());
        }
        batches.batchUpdate("""
                INSERT INTO games (id, map_id, seed, rules, status, tournament_id, slot, team, kind)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)""", rows);
        insertCompanies(companies);
    }

    void replaceCompanies(String game, List<Company> companies) {
        jdbc.sql("DELETE FROM game_companies WHERE game_id = ?").param(game).update();
        jdbc.sql("DELETE FROM game_bot_files WHERE game_id = ?").param(game).update();
        insertCompanies(Map.of(game, companies));
    }

    private void insertCompanies(Map<String, List<Company>> byGame) {
        List<Object[]> companies = new ArrayList<>();
        List<Object[]> files = new ArrayList<>();
        byGame.forEach((game, seated) -> {
            for (int number = 0; number < seated.size(); number++) {
                Company company = seated.get(number);
                companies.add(new Object[] {
                    game, number, company.player(), company.version(), company.label(), company.colour()
                });
            }
            seated.stream()
                    .flatMap(company -> company.bot().fingerprint().stream())
                    .distinct()
                    .forEach(fingerprint -> files.add(new Object[] {game, fingerprint}));
        });
        batches.batchUpdate("""
                INSERT INTO game_companies (game_id, company, player, version, label, colour)
                VALUES (?, ?, ?, ?, ?, ?)""", companies);
        batches.batchUpdate("INSERT INTO game_bot_files (game_id, fingerprint) VALUES (?, ?)", files);
    }

    void delete(String id) {
        jdbc.sql("DELETE FROM games WHERE id = ?").param(id).update();
        visibility.show(id);
    }

    long countStartedSince(String team, Instant since) {
        return jdbc.sql("SELECT COUNT(*) FROM games WHERE team = ? AND created_at > ?")
                .params(team, since.atOffset(ZoneOffset.UTC))
                .query(Long.class)
                .single();
    }

    /** Counts games that are in no tournament: one team's, or everyone's if the team is null. */
    long countSingle(Set<GameStatus> statuses, @Nullable String team, boolean withPeople) {
        return jdbc.sql("SELECT COUNT(*) FROM games WHERE tournament_id IS NULL AND status IN (:statuses) AND kind "
                        + (withPeople ? "= 'PEOPLE'" : "NOT IN ('PEOPLE', 'LADDER')")
                        + (team == null ? "" : " AND team = :team"))
                .param("statuses", statuses.stream().map(GameStatus::name).toList())
                .param("team", team)
                .query(Long.class)
                .single();
    }

    /** Whether any of these games exists and is not the ladder's. */
    public boolean anyOffLadder(List<String> ids) {
        return !ids.isEmpty() && count(" FROM games WHERE id IN (:ids) AND " + NOT_LADDER, Map.of("ids", ids)) > 0;
    }

    public StoredGame get(String id) {
        return load(List.of(id)).stream().findFirst().orElseThrow(() -> Refusal.notFound("game", id));
    }

    /** Newest first. */
    public Page<StoredGame> list(GameFilter filter, Paging paging) {
        SqlFilter visible = visible();
        Map<String, Object> values = new HashMap<>(visible.params());
        StringBuilder where = new StringBuilder(" FROM games WHERE TRUE");
        if (filter.map() != null) {
            where.append(" AND map_id = :map");
            values.put("map", filter.map());
        }
        if (filter.player() != null) {
            SqlFilter seated = seating(uploads.lineageOf(filter.player()));
            where.append(" AND ").append(seated.sql());
            values.putAll(seated.params());
        }
        if (GameFilter.NO_TOURNAMENT.equals(filter.tournament())) {
            where.append(" AND tournament_id IS NULL");
        } else if (filter.tournament() != null) {
            where.append(" AND tournament_id = :tournament");
            values.put("tournament", filter.tournament());
        }
        // Count all games, then subtract the ladder's and the hidden ones. Indexes answer these without a scan.
        long total = count(where.toString(), values) - count(where + " AND kind = 'LADDER'", values);
        where.append(" AND ").append(NOT_LADDER);
        for (SqlFilter hidden : visibility.heldBack(HIDDEN_WITH)) {
            total -= count(where + " AND " + hidden.sql(), values);
        }
        List<String> ids = jdbc.sql("SELECT id" + where + " AND " + visible.sql()
                        + " ORDER BY seq DESC LIMIT :limit OFFSET :offset")
                .params(values)
                .param("limit", paging.limit())
                .param("offset", paging.offset())
                .query(String.class)
                .list();
        return paging.of(load(ids), total);
    }

    /** The SQL form of {@link BotLineage#includes}: true if any company of the game is that bot. */
    private static SqlFilter seating(BotLineage bot) {
        if (bot.equals(BotLineage.ofName(bot.name()))) {
            // An index alone answers this, and a built-in bot may have tens of thousands of games.
            return new SqlFilter(
                    "EXISTS (SELECT 1 FROM game_companies WHERE player = :player AND game_id = games.id)",
                    Map.of("player", bot.name()));
        }
        String sql = """
                EXISTS (SELECT 1 FROM game_companies WHERE game_id = games.id AND CASE
                    WHEN player NOT IN (:names) THEN FALSE
                    WHEN version NOT LIKE 'draft-%' THEN
                        (player = :player AND version NOT IN (:ofOthers)) OR CONCAT(player, '/', version) IN (:renamed)
                    WHEN player = :player THEN :owner = '' OR games.team IS NULL OR games.team = :owner
                    ELSE player IN (:formerNames) AND COALESCE(games.team, '') = :owner END)""";
        // An SQL list cannot be empty, so add "", which matches no name or version.
        Function<Stream<String>, List<String>> list =
                values -> Stream.concat(values, Stream.of("")).toList();
        return new SqlFilter(
                sql,
                Map.of(
                        "player", bot.name(),
                        "owner", Objects.requireNonNullElse(bot.team(), ""),
                        "names",
                                list.apply(Stream.concat(
                                        Stream.of(bot.name()),
                                        bot.renamed().stream()
                                                .map(BotVersion::name)
                                                .distinct())),
                        "ofOthers", list.apply(bot.ofOthers().stream()),
                        "renamed", list.apply(bot.renamed().stream().map(each -> each.name() + "/" + each.version())),
                        "formerNames", list.apply(bot.formerNames().stream())));
    }

    private long count(String fromAndWhere, Map<String, Object> values) {
        return jdbc.sql("SELECT COUNT(*)" + fromAndWhere)
                .params(values)
                .query(Long.class)
                .single();
    }

    /** A game that is deleted, or hidden from the caller, is left out. */
    public List<Progress> progress(Collection<String> ids) {
        SqlFilter visible = visible();
        return jdbc.sql("SELECT id, attempt, map_id, status, event_count FROM games WHERE id IN (:ids) AND "
                        + visible.sql())
                .params(visible.params())
                .param("ids", ids)
                .query((row, number) -> new Progress(
                        new RecordKey(row.getString(1), row.getInt(2), row.getString(3)),
                        GameStatus.valueOf(row.getString(4)),
                        row.getInt(5)))
                .list();
    }

    /** The maps that have a game which the caller may see, by name. */
    List<GameFilter.Named> playedMaps() {
        return maps.namesOf(distinct("map_id", "games", "%s")).entrySet().stream()
                .map(map -> new GameFilter.Named(map.getKey(), map.getValue()))
                .sorted(Comparator.comparing(GameFilter.Named::name))
                .toList();
    }

    /** The players that have a game which the caller may see. */
    List<String> players() {
        return distinct("player", "game_companies", "EXISTS (SELECT 1 FROM games WHERE id = game_id AND %s)");
    }

    /**
     * The column's distinct values, found with one index lookup each. DISTINCT would read an entry for every game.
     *
     * @param gameTest a format, which turns a condition on a game into one on the table's row
     */
    private List<String> distinct(String column, String table, String gameTest) {
        SqlFilter visible = visible();
        String next = "SELECT %1$s FROM %2$s WHERE %1$s >= :least AND %1$s > :last AND %3$s ORDER BY %1$s LIMIT 1"
                .formatted(column, table, gameTest.formatted(NOT_LADDER + " AND " + visible.sql()));
        // With ">" alone H2 would scan every entry of the last value, so ">=" starts it at the next possible value.
        Function<String, Optional<String>> after = value -> jdbc.sql(next)
                .params(visible.params())
                .param("least", value + '\1')
                .param("last", value)
                .query(String.class)
                .optional();
        return Stream.iterate(after.apply(""), Optional::isPresent, value -> value.flatMap(after))
                .flatMap(Optional::stream)
                .toList();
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
        Map<String, String> mapNames = maps.namesOf(jdbc.sql("SELECT DISTINCT map_id FROM games WHERE id IN (:ids)")
                .param("ids", ids)
                .query(String.class)
                .list());
        Map<String, String> teamNames = teams.byId();
        SqlFilter visible = visible();
        return jdbc.sql("SELECT * FROM games WHERE id IN (:ids) AND " + visible.sql() + " ORDER BY seq DESC")
                .params(visible.params())
                .param("ids", ids)
                .query((row, number) ->
                        read(row, companies.getOrDefault(row.getString("id"), List.of()), mapNames, teamNames))
                .list();
    }

    private SqlFilter visible() {
        return visibility.filter(HIDDEN_WITH);
    }

    private static StoredGame read(
            ResultSet row, List<Company> companies, Map<String, String> mapNames, Map<String, String> teamNames)
            throws SQLException {
        return new StoredGame(
                row.getString("id"),
                GameStatus.valueOf(row.getString("status")),
                row.getString("map_id"),
                mapNames.getOrDefault(row.getString("map_id"), ""),
                companies,
                row.getLong("seed"),
                Json.read(row.getString("rules"), Rules.class),
                row.getString("tournament_id"),
                row.getString("team"),
                teamNames.get(row.getString("team")),
                GameKind.valueOf(row.getString("kind")),
                row.getInt("attempt"),
                row.getInt("event_count"),
                List.of(Json.read(row.getString("results"), Result[].class)),
                List.of(Json.read(row.getString("usages"), BotUsage[].class)),
                row.getString("failure"),
                row.getString("note"),
                Times.of(row, "created_at"));
    }
}
