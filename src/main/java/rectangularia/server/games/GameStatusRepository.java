package rectangularia.server.games;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.auction.Event;
import rectangularia.server.records.RecordKey;
import rectangularia.support.Json;

/** The SQL behind {@link GameLifecycle}. A write applies only to a game in one of the {@code from} statuses. */
@Repository
class GameStatusRepository {
    private static final String SET_STATUS = "status = :to, ended_at = CASE WHEN :over THEN CURRENT_TIMESTAMP END";

    private final JdbcClient jdbc;

    GameStatusRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    boolean change(String game, Set<GameStatus> from, GameStatus to) {
        return changeWhere("id", game, from, to);
    }

    void changeAll(String tournament, Set<GameStatus> from, GameStatus to) {
        changeWhere("tournament_id", tournament, from, to);
    }

    boolean beginAttempt(String game, Set<GameStatus> from, GameStatus to) {
        return changed(jdbc.sql("""
                UPDATE games SET status = :to, attempt = attempt + 1, event_count = 0, usages = '[]',
                                 started_at = CURRENT_TIMESTAMP
                WHERE id = :game AND status IN (:from)""").params(Map.of("game", game, "from", names(from), "to", to.name())));
    }

    boolean countEvents(RecordKey attempt, Set<GameStatus> from, int events) {
        return changed(update(attempt, from, "event_count = :events").param("events", events));
    }

    boolean storeUsages(RecordKey attempt, Set<GameStatus> from, List<BotUsage> usages) {
        return changed(update(attempt, from, "usages = :usages").param("usages", Json.write(usages)));
    }

    boolean endWithResults(RecordKey attempt, Set<GameStatus> from, GameStatus to, int events, Event.End end) {
        return changed(update(attempt, from, SET_STATUS + ", event_count = :events, results = :results, note = :note")
                .params(status(to))
                .params(Map.of("events", events, "results", Json.write(end.results())))
                .param("note", end.note()));
    }

    void endWithoutResults(RecordKey attempt, Set<GameStatus> from, GameStatus to, @Nullable String failure) {
        update(attempt, from, SET_STATUS + ", failure = :failure")
                .params(status(to))
                .param("failure", failure == null ? null : failure.replace('\0', ' '))
                .update();
    }

    boolean forgetPlay(RecordKey attempt, GameStatus from, GameStatus to) {
        return changed(update(
                        attempt,
                        Set.of(from),
                        SET_STATUS + ", event_count = 0, results = '[]', usages = '[]', note = NULL")
                .params(status(to)));
    }

    private boolean changeWhere(String column, String value, Set<GameStatus> from, GameStatus to) {
        return changed(jdbc.sql("UPDATE games SET " + SET_STATUS + ", failure = NULL WHERE " + column
                        + " = :value AND status IN (:from)")
                .params(status(to))
                .params(Map.of("value", value, "from", names(from))));
    }

    private JdbcClient.StatementSpec update(RecordKey attempt, Set<GameStatus> from, String changes) {
        return jdbc.sql("UPDATE games SET " + changes
                        + " WHERE id = :game AND attempt = :attempt AND status IN (:from)")
                .params(Map.of("game", attempt.game(), "attempt", attempt.attempt(), "from", names(from)));
    }

    private static Map<String, Object> status(GameStatus to) {
        return Map.of("to", to.name(), "over", to.isOver());
    }

    private static List<String> names(Set<GameStatus> statuses) {
        return statuses.stream().map(GameStatus::name).toList();
    }

    private static boolean changed(JdbcClient.StatementSpec statement) {
        return statement.update() > 0;
    }
}
