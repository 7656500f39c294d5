package rectangularia.server.games;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import rectangularia.auction.Rules;
import rectangularia.server.storage.Times;
import rectangularia.support.Json;

/** How long bots have taken in tournaments. Single games are left out: they may have people, or be branches. */
@Repository
public class GameTimeRepository {
    private static final int RECENT_GAMES = 100;

    /** @param seconds the game's length, shared among its bots by the CPU time that each used */
    public record TimeTaken(String map, Rules rules, double seconds) {}

    private final JdbcClient jdbc;

    GameTimeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** In the latest finished games of any version of the bot. */
    public List<TimeTaken> recent(String player) {
        return jdbc.sql("""
                        SELECT g.map_id, g.rules, g.usages, g.started_at, g.ended_at, c.company
                        FROM game_companies c JOIN games g ON g.id = c.game_id
                        WHERE c.player = ? AND g.status = 'FINISHED' AND g.tournament_id IS NOT NULL AND g.note IS NULL
                        ORDER BY g.seq DESC LIMIT ?""")
                .params(player, RECENT_GAMES)
                .query((row, number) -> {
                    BotUsage[] usages = Json.read(row.getString("usages"), BotUsage[].class);
                    double all = Arrays.stream(usages)
                            .mapToDouble(BotUsage::cpuSeconds)
                            .sum();
                    double share = all == 0 ? 1.0 / usages.length : usages[row.getInt("company")].cpuSeconds() / all;
                    Duration length = Duration.between(Times.of(row, "started_at"), Times.of(row, "ended_at"));
                    return new TimeTaken(
                            row.getString("map_id"),
                            Json.read(row.getString("rules"), Rules.class),
                            share * (double) length.toMillis() / 1000);
                })
                .list();
    }
}
