package rectangularia.server.games;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.hosting.match.Intervention;
import rectangularia.server.records.RecordKey;

/** The staff's orders to end a game or take a bot out. They are in the database so that workers see them too. */
@Repository
public class GameOrderRepository {
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    GameOrderRepository(JdbcClient jdbc, JdbcTemplate batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    public Intervention.Orders of(RecordKey attempt) {
        return jdbc.sql("SELECT ended_attempt, taken_out FROM games WHERE id = ?")
                .param(attempt.game())
                .query((row, number) -> {
                    int bits = row.getInt("taken_out");
                    return new Intervention.Orders(
                            row.getInt("ended_attempt") == attempt.attempt(),
                            IntStream.range(0, Integer.SIZE)
                                    .filter(company -> (bits >> company & 1) == 1)
                                    .boxed()
                                    .collect(Collectors.toUnmodifiableSet()));
                })
                .optional()
                .orElse(new Intervention.Orders(false, Set.of()));
    }

    /**
     * Orders the current attempt to end. The order must not apply to a later attempt, which would end with nothing
     * sold. False unless the game is running.
     */
    boolean end(String game) {
        return jdbc.sql("UPDATE games SET ended_attempt = attempt WHERE id = ? AND status = 'RUNNING'")
                        .param(game)
                        .update()
                > 0;
    }

    /** Takes one company out of each of these slots' unfinished games, and gives the number of games changed. */
    public int takeOut(String tournament, Map<Integer, Integer> companyBySlot) {
        int[] changed = batches.batchUpdate(
                """
                UPDATE games SET taken_out = taken_out + ?
                WHERE tournament_id = ? AND slot = ? AND status <> 'FINISHED' AND MOD(taken_out / CAST(? AS INTEGER), 2) = 0""",
                companyBySlot.entrySet().stream()
                        .map(game ->
                                new Object[] {1 << game.getValue(), tournament, game.getKey(), 1 << game.getValue()})
                        .toList());
        return IntStream.of(changed).sum();
    }
}
