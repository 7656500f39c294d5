package rectangularia.server.maps;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.files.SampleMap;
import rectangularia.network.files.SampleMaps;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.DeletingWork;
import rectangularia.server.accounts.Quotas;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.storage.Gzip;
import rectangularia.server.storage.Ids;
import rectangularia.server.storage.Savepoints;
import rectangularia.server.storage.Times;
import rectangularia.server.visibility.SqlFilter;
import rectangularia.server.visibility.Visibility;
import rectangularia.server.web.Names;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

/** The maps that the caller may see. A stored network never changes, so a game keeps exactly the one that it was played on. */
@Repository
public class MapRepository {
    private static final long CACHE_BYTES = 80 << 20;
    private static final Author NO_TEAM = new Author(null, null);
    private static final String LISTED =
            "listed ORDER BY sample IS NOT NULL, CASE WHEN sample IS NULL THEN -seq ELSE seq END";

    private final JdbcClient jdbc;
    private final Quotas quotas;
    private final Savepoints savepoints;
    private final TransactionTemplate transaction;
    private final Visibility visibility;
    private final TeamNames teams;
    private final ArrivalLog arrivals;
    private final ApplicationEventPublisher events;
    /** A RailMap caches its fares, so games that share an instance compute them once. */
    private final LoadingCache<String, RailMap> loaded = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            .weigher((String id, RailMap map) -> bytesOf(map))
            .build(id -> Gzip.unpackJson(packedJson(id), RailMap.class));

    MapRepository(
            JdbcClient jdbc,
            Quotas quotas,
            Savepoints savepoints,
            TransactionTemplate transaction,
            Visibility visibility,
            TeamNames teams,
            ArrivalLog arrivals,
            ApplicationEventPublisher events) {
        this.savepoints = savepoints;
        this.transaction = transaction;
        this.jdbc = jdbc;
        this.quotas = quotas;
        this.visibility = visibility;
        this.teams = teams;
        this.arrivals = arrivals;
        this.events = events;
    }

    public String add(CheckedMap checked, Caller caller) {
        return add(checked, "", caller);
    }

    /** @param about the author's note */
    public String add(CheckedMap checked, String about, Caller caller) {
        return add(checked, about, Author.of(caller), caller);
    }

    /** The staff are held to no quota, even when they add a map for a team. */
    String add(CheckedMap checked, String about, Author author, Caller caller) {
        Names.check("map", checked.map().name());
        PackedMap packed = PackedMap.of(checked.map(), checked.warnings());
        return Objects.requireNonNull(transaction.execute(status -> {
            quotas.check(caller, Quotas.Allowance.MAPS, this::countOf);
            return insert(packed, about, null, author, true);
        }));
    }

    public void addIfMissing(SampleMap sample) {
        if (findListed(sample.name()).isEmpty()) {
            CheckedMap checked = sample.read();
            RailMap map = checked.map();
            RailMap titled = new RailMap(sample.title(), map.towns(), map.links(), map.transit());
            PackedMap packed = PackedMap.of(titled, checked.warnings());
            transaction.executeWithoutResult(status -> insert(packed, sample.about(), sample.name(), NO_TEAM, true));
        }
    }

    /** Stores a map that is not shown in the gallery: an imported game's, or one of the ladder's. */
    @Transactional
    public String addUnlisted(PackedMap map) {
        return insert(map, "", null, NO_TEAM, false);
    }

    /** Any map that a game may refer to, listed or not. */
    public StoredMap get(String id) {
        return visibleAmong(List.of(id)).stream().findFirst().orElseThrow(() -> Refusal.notFound("map", id));
    }

    /** Those of the maps that the caller may see, listed or not, in the same order. */
    public List<StoredMap> visibleAmong(List<String> ids) {
        return ids.stream()
                .flatMap(id -> find("id = :id", Map.of("id", id)).stream())
                .toList();
    }

    /** By id, listed or not. */
    public Map<String, String> namesOf(Collection<String> ids) {
        Map<String, String> names = new HashMap<>();
        if (!ids.isEmpty()) {
            selectVisible("id, name", "id IN (:ids)").param("ids", ids).query(row -> {
                names.put(row.getString(1), row.getString(2));
            });
        }
        return names;
    }

    /** The listed map that a request for a game names, by its id or as a sample. */
    public StoredMap forNewGame(String idOrSample) {
        return findListed(idOrSample)
                .orElseThrow(() -> new BadInputException("There is no map \"" + idOrSample + "\"."));
    }

    public Optional<StoredMap> findListed(String idOrSample) {
        String key = SampleMaps.named(idOrSample).map(SampleMap::name).orElse(idOrSample);
        return find("listed AND (id = :key OR sample = :key)", Map.of("key", key)).stream()
                .findFirst();
    }

    /** For the choices of a form: the newest uploads first, then the samples. */
    public List<StoredMap> allListed() {
        return find(LISTED, Map.of());
    }

    /** The team's own, the last to arrive first. */
    public List<StoredMap> ofTeam(String team) {
        return find("listed AND team = :team ORDER BY created_at DESC, seq DESC", Map.of("team", team));
    }

    Page<StoredMap> list(Paging paging) {
        return paging.of(
                find(
                        LISTED + " LIMIT :limit OFFSET :offset",
                        Map.of("limit", paging.limit(), "offset", paging.offset())),
                selectVisible("COUNT(*)", "listed").query(Long.class).single());
    }

    public StoredMap getListed(String idOrSample) {
        return findListed(idOrSample).orElseThrow(() -> Refusal.notFound("map", idOrSample));
    }

    /** Games that have been played keep the name that their records hold. */
    void edit(String id, String name, String about, Caller caller) {
        jdbc.sql("UPDATE maps SET name = ?, about = ? WHERE id = ?")
                .params(
                        Names.check("map", name),
                        Names.checkDescription(about),
                        changeable(id, caller).id())
                .update();
    }

    /** Takes a map out of the gallery, and out of the database too unless a game refers to it. */
    @Transactional
    public void delete(String idOrSample, Caller caller) {
        StoredMap map = changeable(idOrSample, caller);
        events.publishEvent(new DeletingWork());
        jdbc.sql("UPDATE maps SET listed = FALSE WHERE id = ?").param(map.id()).update();
        savepoints.updateIfAllowed(jdbc.sql("DELETE FROM maps WHERE id = ?").param(map.id()));
        loaded.invalidate(map.id());
    }

    public RailMap load(String id) {
        visibility.require("map", id);
        return loaded.get(id);
    }

    /** The bytes that a record's start event holds as its map, gzipped. */
    public byte[] packedJson(String id) {
        visibility.require("map", id);
        return jdbc.sql("SELECT content FROM map_contents WHERE map_id = ?")
                .param(id)
                .query((row, number) -> row.getBytes(1))
                .optional()
                .orElseThrow(() -> Refusal.notFound("map", id));
    }

    StoredMap changeable(String idOrSample, Caller caller) {
        StoredMap map = getListed(idOrSample);
        if (!caller.speaksFor(map.team())) {
            throw Refusal.forbidden("Only its team or the instructor may change or delete a map.");
        }
        if (map.sample() != null) {
            throw Refusal.conflict("A sample map comes with the server, and cannot be changed or deleted.");
        }
        return map;
    }

    private List<StoredMap> find(String condition, Map<String, ?> values) {
        Map<String, String> teamNames = teams.byId();
        return selectVisible("*", condition)
                .params(values)
                .query((row, number) -> read(row, teamNames))
                .list();
    }

    private JdbcClient.StatementSpec selectVisible(String columns, String condition) {
        SqlFilter visible = visibility.filter("id");
        return jdbc.sql("SELECT " + columns + " FROM maps WHERE " + visible.sql() + " AND " + condition)
                .params(visible.params());
    }

    private String insert(PackedMap packed, String about, @Nullable String sample, Author author, boolean listed) {
        String team = author.team();
        RailMap map = packed.map();
        String id = Ids.next();
        jdbc.sql("""
                        INSERT INTO maps
                            (id, name, about, sample, team, staff, listed, towns, links, ten_year_revenue, warnings,
                             created_at)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        id,
                        map.name(),
                        about,
                        sample,
                        team,
                        author.staff(),
                        listed,
                        map.towns().size(),
                        map.links().size(),
                        Rules.DEFAULT.years() * packed.annualFares(),
                        Json.write(packed.warnings()),
                        arrivals.time().atOffset(ZoneOffset.UTC))
                .update();
        jdbc.sql("INSERT INTO map_contents (map_id, content) VALUES (?, ?)")
                .params(id, packed.json())
                .update();
        if (team != null) {
            events.publishEvent(new MapAdded(id, team));
        }
        return id;
    }

    private long countOf(String team) {
        return jdbc.sql("SELECT COUNT(*) FROM maps WHERE listed AND team = ?")
                .param(team)
                .query(Long.class)
                .single();
    }

    /** Transit and distances are each a double for every pair of towns. */
    private static int bytesOf(RailMap map) {
        return Double.BYTES * map.towns().size() * map.towns().size()
                + 200 * map.links().size();
    }

    private static StoredMap read(ResultSet row, Map<String, String> teamNames) throws SQLException {
        return new StoredMap(
                row.getString("id"),
                row.getString("name"),
                row.getString("about"),
                row.getString("sample"),
                row.getString("team"),
                teamNames.get(row.getString("team")),
                row.getString("staff"),
                row.getBoolean("listed"),
                row.getInt("towns"),
                row.getInt("links"),
                row.getDouble("ten_year_revenue"),
                List.of(Json.read(row.getString("warnings"), String[].class)),
                Times.of(row, "created_at"));
    }
}
