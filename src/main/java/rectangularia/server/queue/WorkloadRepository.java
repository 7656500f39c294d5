package rectangularia.server.queue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.server.settings.Settings;
import rectangularia.server.storage.ProcessName;
import rectangularia.server.storage.Times;

/** Counts what is in the queues, and who is playing it, for the instructor. */
@Repository
public class WorkloadRepository {
    public record QueueLength(long waiting, long playing) {}

    /**
     * The server or a worker.
     *
     * @param name its host and process id
     * @param own whether it is this process
     */
    public record GameProcess(String name, boolean own, long games, Instant lastHeard) {
        public long silentSeconds() {
            return Math.max(0, Duration.between(lastHeard, Instant.now()).toSeconds());
        }

        private GameProcess plus(GameProcess more) {
            return new GameProcess(name, own, games + more.games, Collections.max(List.of(lastHeard, more.lastHeard)));
        }
    }

    private final JdbcClient jdbc;
    private final boolean embedded;

    WorkloadRepository(JdbcClient jdbc, Settings settings) {
        this.jdbc = jdbc;
        embedded = settings.database().isEmbedded();
    }

    public QueueLength singleGames() {
        return lengthOf("game_queue");
    }

    public QueueLength tournamentGames() {
        return lengthOf("tournament_queue");
    }

    /**
     * The known processes, this one first. An idle worker is in no queue, so it is found by its connections to
     * PostgreSQL.
     */
    public List<GameProcess> processes() {
        List<GameProcess> signs = new ArrayList<>(List.of(process(ProcessName.OWN, 0, Instant.now())));
        for (String queue : List.of("game_queue", "tournament_queue")) {
            signs.addAll(read("SELECT picked_by AS name, COUNT(*) AS games, MAX(last_heartbeat) AS heard FROM " + queue
                    + " WHERE picked AND picked_by IS NOT NULL AND last_heartbeat IS NOT NULL GROUP BY picked_by"));
        }
        if (!embedded) {
            signs.addAll(read("SELECT application_name AS name, 0 AS games, state_change AS heard FROM pg_stat_activity"
                    + " WHERE datname = current_database() AND state_change IS NOT NULL AND application_name LIKE '"
                    + ProcessName.PREFIX + "%'"));
        }
        return signs.stream()
                .collect(Collectors.toMap(GameProcess::name, sign -> sign, GameProcess::plus))
                .values()
                .stream()
                .sorted(Comparator.comparing((GameProcess each) -> !each.own).thenComparing(GameProcess::name))
                .toList();
    }

    private List<GameProcess> read(String query) {
        return jdbc.sql(query)
                .query((row, number) -> process(row.getString("name"), row.getLong("games"), Times.of(row, "heard")))
                .list();
    }

    private static GameProcess process(String name, long games, Instant heard) {
        return new GameProcess(name.replace(ProcessName.PREFIX, ""), name.equals(ProcessName.OWN), games, heard);
    }

    private QueueLength lengthOf(String queue) {
        return jdbc.sql("SELECT COUNT(CASE WHEN NOT picked THEN 1 END), COUNT(CASE WHEN picked THEN 1 END) FROM "
                        + queue)
                .query((row, number) -> new QueueLength(row.getLong(1), row.getLong(2)))
                .single();
    }
}
