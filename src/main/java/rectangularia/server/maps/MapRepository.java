package rectangularia.server.maps;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.files.SampleMap;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.Quotas;
import rectangularia.server.storage.Gzip;
import rectangularia.server.storage.Ids;
import rectangularia.server.storage.Savepoints;
import rectangularia.server.storage.Times;
import rectangularia.server.web.Names;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

/** Maps in the database. A stored map never changes, so a game keeps exactly the one that it was played on. */
@Repository
public class MapRepository {
    private static final long CACHE_BYTES = 80 << 20;
    private static final String LISTED =
            "SELECT * FROM maps WHERE listed ORDER BY sample IS NOT NULL, CASE WHEN sample IS NULL THEN -seq ELSE seq END";

    private final JdbcClient jdbc;
    private final Quotas quotas;
    private final Savepoints savepoints;
    /** A map remembers its fares, so games that share an instance compute them once. */
    private final LoadingCache<String, RailMap> loaded = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            .weigher((String id, RailMap map) -> bytesOf(map))
            .build(id -> Gzip.unpackJson(packedJson(id), RailMap.class));

    MapRepository(JdbcClient jdbc, Quotas quotas, Savepoints savepoints) {
        this.savepoints = savepoints;
        this.jdbc = jdbc;
        this.quotas = quotas;
    }

    @Transactional
    public String add(CheckedMap checked, Caller caller) {
        return add(checked, "", caller);
    }

    /** @param about the author's note */
    @Transactional
    public String add(CheckedMap checked, String about, Caller caller) {
        Names.check("map", checked.map().name());
        quotas.check(caller, Quotas.Allowance.MAPS, this::countOf);
        return insert(checked, about, null, caller.team(), true);
    }

    @Transactional
    public void addIfMissing(SampleMap sample) {
        if (findListed(sample.name()).isEmpty()) {
            CheckedMap checked = sample.read();
            RailMap map = checked.map();
            RailMap titled = new RailMap(sample.title(), map.towns(), map.links(), map.transit());
            insert(new CheckedMap(titled, checked.warnings()), sample.about(), sample.name(), null, true);
        }
    }

    /** Keeps the map of an imported game, out of the gallery. */
    @Transactional
    public String addUnlisted(RailMap map) {
        return insert(new CheckedMap(map, List.of()), "", null, null, false);
    }

    /** Any map that a game may refer to, listed or not. */
    public StoredMap get(String id) {
        return jdbc.sql("SELECT * FROM maps WHERE id = ?")
                .param(id)
                .query(MapRepository::read)
                .optional()
                .orElseThrow(() -> Refusal.notFound("map", id));
    }

    /** By id, listed or not. */
    public Map<String, String> namesOf(Collection<String> ids) {
        Map<String, String> names = new HashMap<>();
        if (!ids.isEmpty()) {
            jdbc.sql("SELECT id, name FROM maps WHERE id IN (:ids)")
                    .param("ids", ids)
                    .query(row -> {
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
        return jdbc
                .sql("SELECT * FROM maps WHERE listed AND (id = :key OR sample = :key)")
                .param("key", idOrSample)
                .query(MapRepository::read)
                .list()
                .stream()
                .findFirst();
    }

    /** For the choices of a form: the newest uploads first, then the samples. */
    public List<StoredMap> allListed() {
        return jdbc.sql(LISTED).query(MapRepository::read).list();
    }

    Page<StoredMap> list(Paging paging) {
        return paging.of(
                jdbc.sql(LISTED + " LIMIT ? OFFSET ?")
                        .params(paging.limit(), paging.offset())
                        .query(MapRepository::read)
                        .list(),
                jdbc.sql("SELECT COUNT(*) FROM maps WHERE listed")
                        .query(Long.class)
                        .single());
    }

    public StoredMap getListed(String idOrSample) {
        return findListed(idOrSample).orElseThrow(() -> Refusal.notFound("map", idOrSample));
    }

    /** Takes a map out of the gallery, and out of the database too unless a game refers to it. */
    @Transactional
    public void delete(String idOrSample, Caller caller) {
        if (!caller.isInstructor()) {
            throw Refusal.forbidden("Only the instructor may delete a map.");
        }
        StoredMap map = getListed(idOrSample);
        if (map.sample() != null) {
            throw Refusal.conflict("A sample map comes with the server, and cannot be deleted.");
        }
        jdbc.sql("UPDATE maps SET listed = FALSE WHERE id = ?").param(map.id()).update();
        savepoints.updateIfAllowed(jdbc.sql("DELETE FROM maps WHERE id = ?").param(map.id()));
        loaded.invalidate(map.id());
    }

    public RailMap load(String id) {
        return loaded.get(id);
    }

    /** The bytes that a record's start event holds as its map, gzipped. */
    public byte[] packedJson(String id) {
        return jdbc.sql("SELECT content FROM map_contents WHERE map_id = ?")
                .param(id)
                .query((row, number) -> row.getBytes(1))
                .optional()
                .orElseThrow(() -> Refusal.notFound("map", id));
    }

    private String insert(
            CheckedMap checked, String about, @Nullable String sample, @Nullable String team, boolean listed) {
        RailMap map = checked.map();
        String id = Ids.next();
        jdbc.sql("""
                        INSERT INTO maps (id, name, about, sample, team, listed, towns, links, ten_year_revenue, warnings)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        id,
                        map.name(),
                        about,
                        sample,
                        team,
                        listed,
                        map.towns().size(),
                        map.links().size(),
                        Rules.DEFAULT.years() * map.annualFares(),
                        Json.write(checked.warnings()))
                .update();
        jdbc.sql("INSERT INTO map_contents (map_id, content) VALUES (?, ?)")
                .params(id, Gzip.packJson(map))
                .update();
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

    private static StoredMap read(ResultSet row, int number) throws SQLException {
        return new StoredMap(
                row.getString("id"),
                row.getString("name"),
                row.getString("about"),
                row.getString("sample"),
                row.getBoolean("listed"),
                row.getInt("towns"),
                row.getInt("links"),
                row.getDouble("ten_year_revenue"),
                List.of(Json.read(row.getString("warnings"), String[].class)),
                Times.of(row, "created_at"));
    }
}
