package rectangularia.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class AccountsMigrationTest {
    @Test
    void theTeamsOfRelease2GetDifferentColoursAndTheRemovedOnesChooseLast() {
        SingleConnectionDataSource database = new SingleConnectionDataSource("jdbc:h2:mem:", true);
        try {
            JdbcTemplate jdbc = new JdbcTemplate(database);
            Flyway.configure().dataSource(database).target("14").load().migrate();
            jdbc.update("INSERT INTO accounts (id, name, login, password_hash) VALUES ('instructor', '', '', '')");
            // The teams of one list were stored at the same instant.
            jdbc.update("""
                    INSERT INTO accounts (id, name, login, password_hash, removed)
                    SELECT X, X, X, '', X < 12 FROM SYSTEM_RANGE(10, 27)""");

            Flyway.configure().dataSource(database).load().migrate();

            assertThat(jdbc.queryForList("SELECT colour FROM accounts WHERE NOT staff ORDER BY id", Integer.class))
                    .containsExactly(0, 1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
            assertThat(jdbc.queryForList("SELECT id FROM accounts WHERE staff", String.class))
                    .containsExactly("instructor");
        } finally {
            database.destroy();
        }
    }
}
