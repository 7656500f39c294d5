package rectangularia.server.games;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.auction.Event;
import rectangularia.auction.Result;
import rectangularia.server.records.RecordKey;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Summary;
import rectangularia.server.storage.Times;
import rectangularia.support.Json;

/** Finds the games of one tournament, which may be tens of thousands, by their slots. */
@Repository
@Transactional(readOnly = true)
public class TournamentGameRepository {
    private static final int DELETED_AT_ONCE = 250;
    private static final String SELECT =
            "SELECT id, slot, status, results, usages, failure, note, started_at, ended_at, attempt, map_id, event_count"
                    + " FROM games WHERE tournament_id = ?";

    private final JdbcClient jdbc;
    private final RecordRepository records;

    TournamentGameRepository(JdbcClient jdbc, RecordRepository records) {
        this.records = records;
        this.jdbc = jdbc;
    }

    /** A status that no game has is left out. */
    public Map<GameStatus, Integer> counts(String tournament) {
        Map<GameStatus, Integer> counts = new EnumMap<>(GameStatus.class);
        jdbc.sql("SELECT status, COUNT(*) FROM games WHERE tournament_id = ? GROUP BY tournament_id, status")
                .param(tournament)
                .query(row -> {
                    counts.put(GameStatus.valueOf(row.getString(1)), row.getInt(2));
                });
        return counts;
    }

    /**
     * Visits the slots from {@code from} up to {@code to}, in order. The visitor may be slow, so this method opens no
     * transaction.
     */
    @Transactional(propagation = Propagation.SUPPORTS)
    public void forEachBetween(String tournament, long from, long to, Consumer<TournamentGame> visitor) {
        jdbc.sql(SELECT + " AND slot >= ? AND slot < ? ORDER BY tournament_id, slot")
                .params(tournament, from, to)
                .query(row -> {
                    visitor.accept(read(row));
                });
    }

    public List<TournamentGame> firstWith(String tournament, GameStatus status, int count) {
        return jdbc.sql(SELECT + " AND status = ? ORDER BY slot LIMIT ?")
                .params(tournament, status.name(), count)
                .query((row, number) -> read(row))
                .list();
    }

    /** The last in the schedule first. */
    public List<TournamentGame> lastWith(String tournament, GameStatus status, int count) {
        return jdbc.sql(SELECT + " AND status = ? ORDER BY slot DESC LIMIT ?")
                .params(tournament, status.name(), count)
                .query((row, number) -> read(row))
                .list();
    }

    /** In order. */
    public List<FinishedSlot> finishedBetween(String tournament, long from, long to) {
        return jdbc.sql("SELECT slot, id, attempt, map_id FROM games WHERE tournament_id = ? AND status = 'FINISHED'"
                        + " AND slot >= ? AND slot < ? ORDER BY tournament_id, status, slot")
                .params(tournament, from, to)
                .query((row, number) -> new FinishedSlot(
                        row.getInt(1), new RecordKey(row.getString(2), row.getInt(3), row.getString(4))))
                .list();
    }

    /** Reads only an index, so it stays quick however many games there are. */
    public BitSet slotsWith(String tournament, GameStatus status, int from, int to) {
        BitSet slots = new BitSet();
        jdbc.sql("SELECT slot FROM games WHERE tournament_id = ? AND status = ? AND slot >= ? AND slot < ?")
                .params(tournament, status.name(), from, to)
                .query(Integer.class)
                .list()
                .forEach(slots::set);
        return slots;
    }

    /** The finished games that the staff ended early, or took a bot out of. */
    public BitSet slotsCutShort(String tournament) {
        BitSet slots = new BitSet();
        jdbc.sql("SELECT slot FROM games WHERE tournament_id = ? AND note > ''")
                .param(tournament)
                .query(Integer.class)
                .list()
                .forEach(slots::set);
        return slots;
    }

    /** The games that failed or were cancelled, in order. */
    List<RecordKey> withoutResult(String tournament) {
        return jdbc.sql("SELECT id, attempt, map_id FROM games WHERE tournament_id = ?"
                        + " AND status IN ('FAILED', 'CANCELLED') ORDER BY slot")
                .param(tournament)
                .query((row, number) -> new RecordKey(row.getString(1), row.getInt(2), row.getString(3)))
                .list();
    }

    /** Gives the ids of the games that it deletes. */
    @Transactional
    List<String> deleteSlots(String tournament, BitSet slots) {
        List<String> ids = new ArrayList<>();
        jdbc.sql("SELECT id, slot FROM games WHERE tournament_id = ?")
                .param(tournament)
                .query(row -> {
                    if (slots.get(row.getInt(2))) {
                        ids.add(row.getString(1));
                    }
                });
        for (int from = 0; from < ids.size(); from += DELETED_AT_ONCE) {
            jdbc.sql("DELETE FROM games WHERE id IN (:ids)")
                    .param("ids", ids.subList(from, Math.min(ids.size(), from + DELETED_AT_ONCE)))
                    .update();
        }
        return ids;
    }

    List<String> idsWith(String tournament, GameStatus status) {
        return jdbc.sql("SELECT id FROM games WHERE tournament_id = ? AND status = ? ORDER BY slot")
                .params(tournament, status.name())
                .query(String.class)
                .list();
    }

    /** Deletes in batches, because H2's file is saved only between statements, and other writers wait for the save. */
    @Transactional
    void deleteAll(String tournament) {
        int last = jdbc.sql("SELECT COALESCE(MAX(slot), -1) FROM games WHERE tournament_id = ?")
                .param(tournament)
                .query(Integer.class)
                .single();
        for (int from = 0; from <= last; from += DELETED_AT_ONCE) {
            jdbc.sql("DELETE FROM games WHERE tournament_id = ? AND slot >= ? AND slot < ?")
                    .params(tournament, from, from + DELETED_AT_ONCE)
                    .update();
        }
    }

    private TournamentGame read(ResultSet row) throws SQLException {
        GameStatus status = GameStatus.valueOf(row.getString("status"));
        boolean finished = status == GameStatus.FINISHED;
        List<BotUsage> usages = List.of(Json.read(row.getString("usages"), BotUsage[].class));
        return new TournamentGame(
                row.getString("id"),
                row.getInt("slot"),
                status,
                List.of(Json.read(row.getString("results"), Result[].class)),
                usages,
                dropouts(row, usages),
                row.getString("failure"),
                row.getString("note"),
                finished ? Times.of(row, "started_at") : null,
                finished ? Times.of(row, "ended_at") : null);
    }

    /** Release 1 stored a count of fouls but not who dropped out, so for its games this reads the record. */
    private Set<Integer> dropouts(ResultSet row, List<BotUsage> usages) throws SQLException {
        if (usages.stream().noneMatch(usage -> usage.droppedOut() == null && usage.fouls() > 0)) {
            return IntStream.range(0, usages.size())
                    .filter(company -> Boolean.TRUE.equals(usages.get(company).droppedOut()))
                    .boxed()
                    .collect(Collectors.toSet());
        }
        RecordKey key = new RecordKey(row.getString("id"), row.getInt("attempt"), row.getString("map_id"));
        return records.summary(key, 0, row.getInt("event_count")).fouls().stream()
                .map(Summary.FoulAt::foul)
                .filter(foul -> foul.out() == Event.Foul.Out.GAME)
                .map(Event.Foul::company)
                .collect(Collectors.toSet());
    }
}
