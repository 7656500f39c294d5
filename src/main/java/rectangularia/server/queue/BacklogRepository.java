package rectangularia.server.queue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.storage.Times;

/** Reads the queues, for the ladder and for health. */
@Repository
public class BacklogRepository {
    private final JdbcClient jdbc;

    BacklogRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** At most {@code most} games from each queue, waiting or taken. A paused tournament's games are in no queue. */
    public List<String> someGames(int most) {
        return Stream.of("game_queue", "tournament_queue")
                .flatMap(queue -> jdbc
                        .sql("SELECT task_instance FROM " + queue + " LIMIT ?")
                        .param(most)
                        .query((row, number) -> QueueRepository.gameOf(row.getString(1)))
                        .list()
                        .stream())
                .toList();
    }

    /** The games that are in either queue, waiting or taken. */
    Set<String> games() {
        return jdbc.sql("SELECT task_instance FROM game_queue UNION ALL SELECT task_instance FROM tournament_queue")
                .query((row, number) -> QueueRepository.gameOf(row.getString(1)))
                .set();
    }

    /** Of the queues that are not empty. */
    public List<QueueState> states() {
        return Stream.of("game_queue", "tournament_queue")
                .flatMap(this::stateOf)
                .toList();
    }

    private Stream<QueueState> stateOf(String queue) {
        List<String> taken = jdbc.sql(
                        "SELECT task_instance FROM " + queue + " WHERE last_heartbeat IS NOT NULL AND picked")
                .query((row, number) -> QueueRepository.gameOf(row.getString(1)))
                .list();
        return jdbc
                .sql("SELECT MIN(execution_time) AS due, MAX(last_heartbeat), MAX(last_failure) FROM " + queue
                        + " HAVING COUNT(*) > 0")
                .query((row, number) ->
                        new QueueState(queue, Times.of(row, "due"), timeIn(row, 2), timeIn(row, 3), taken))
                .list()
                .stream();
    }

    private static @Nullable Instant timeIn(ResultSet row, int column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }
}
