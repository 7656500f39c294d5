package rectangularia.server.entries;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class EarlierUploadsTest {
    @Test
    void anUpgradeFindsTheDropoutsInTheReportsOfRelease1() {
        DataSource database = new SingleConnectionDataSource("jdbc:h2:mem:", true);
        JdbcTemplate jdbc = new JdbcTemplate(database);
        Flyway.configure().dataSource(database).target("6").load().migrate();
        Map.of(
                        "exits", "It dropped out of the game once, on triangle: it exited with status 1",
                        "hangs",
                                "It took too long once, on triangle: no answer came in 10 times the limit, by the clock",
                        "slow", "It took too long once, on triangle: the bot used more than 1 s of CPU")
                .forEach((bot, report) -> jdbc.update("""
                        INSERT INTO bot_uploads (bot, number, name, fingerprint, verdict, report, listed)
                        VALUES (?, 1, ?, '', 'FOULED', ?, TRUE)""", bot, bot, report));

        Flyway.configure().dataSource(database).load().migrate();

        assertThat(jdbc.queryForList("SELECT bot FROM bot_uploads WHERE dropped_out", String.class))
                .containsExactlyInAnyOrder("exits", "hangs");
    }
}
