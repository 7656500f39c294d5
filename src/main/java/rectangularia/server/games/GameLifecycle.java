package rectangularia.server.games;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.auction.Event;
import rectangularia.hosting.match.SeatReport;
import rectangularia.server.records.Chunk;
import rectangularia.server.records.RecordKey;
import rectangularia.server.records.RecordRepository;
import rectangularia.support.Json;

/**
 * The writes of whoever plays a game. Each one first updates the game's row on condition that its attempt is the
 * running one, so an attempt that was cancelled or taken over writes nothing, and learns to stop.
 */
@Repository
@Transactional
public class GameLifecycle {
    private static final String IF_CURRENT = " WHERE id = :game AND attempt = :attempt AND status = 'RUNNING'";

    private final JdbcClient jdbc;
    private final GameRepository games;
    private final RecordRepository records;
    private final GameLogRepository logs;

    GameLifecycle(JdbcClient jdbc, GameRepository games, RecordRepository records, GameLogRepository logs) {
        this.jdbc = jdbc;
        this.games = games;
        this.records = records;
        this.logs = logs;
    }

    /** Begins a game from its start, even one that seems to be running. Empty if it is over or deleted. */
    public Optional<StoredGame> begin(String id) {
        int changed = jdbc.sql("""
                        UPDATE games SET status = 'RUNNING', attempt = attempt + 1, event_count = 0, usages = '[]',
                            started_at = CURRENT_TIMESTAMP
                        WHERE id = ? AND status IN ('QUEUED', 'RUNNING')""").param(id).update();
        if (changed == 0) {
            return Optional.empty();
        }
        StoredGame game = games.get(id);
        if (game.attempt() > 1) {
            records.clear(id);
            logs.clear(id);
        }
        return Optional.of(game);
    }

    /** Stores the next chunks. The one with the end event finishes the game. False if the attempt must stop. */
    public boolean append(RecordKey key, List<Chunk> chunks) {
        Chunk last = chunks.get(chunks.size() - 1);
        JdbcClient.StatementSpec update = last.events().get(last.events().size() - 1) instanceof Event.End end
                ? statement(
                                key,
                                "event_count = :events, status = 'FINISHED', results = :results, ended_at = CURRENT_TIMESTAMP")
                        .param("results", Json.write(end.results()))
                : statement(key, "event_count = :events");
        if (update.param("events", last.end()).update() == 0) {
            return false;
        }
        chunks.forEach(chunk -> records.append(key, chunk));
        return true;
    }

    /** Stores the last chunks and what the bots used and printed, all or nothing. */
    public void finish(RecordKey key, List<Chunk> chunks, List<SeatReport> reports, List<Integer> fouls) {
        report(key, reports, fouls);
        append(key, chunks);
    }

    /** Also allowed once the attempt is cancelled: a log is what explains a game that had to be stopped. */
    public void report(RecordKey key, List<SeatReport> reports, List<Integer> fouls) {
        int changed = jdbc.sql("""
                        UPDATE games SET usages = ?
                        WHERE id = ? AND attempt = ? AND status IN ('RUNNING', 'CANCELLED')""")
                .params(Json.write(BotUsage.of(reports, fouls)), key.game(), key.attempt())
                .update();
        if (changed > 0) {
            logs.replace(key.game(), reports.stream().map(SeatReport::log).toList());
        }
    }

    public void fail(RecordKey key, String cause) {
        statement(key, "status = 'FAILED', failure = :cause, ended_at = CURRENT_TIMESTAMP")
                .param("cause", cause.replace('\0', ' '))
                .update();
    }

    /** Gives the game up because this process is stopping. */
    public void putBack(RecordKey key) {
        statement(key, "status = 'QUEUED'").update();
    }

    @Transactional(readOnly = true)
    public boolean isCurrent(RecordKey key) {
        return games.progress(List.of(key.game())).stream()
                .anyMatch(now -> now.key().equals(key) && now.status() == GameStatus.RUNNING);
    }

    private JdbcClient.StatementSpec statement(RecordKey key, String changes) {
        return jdbc.sql("UPDATE games SET " + changes + IF_CURRENT)
                .param("game", key.game())
                .param("attempt", key.attempt());
    }
}
