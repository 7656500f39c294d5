package rectangularia.server.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.testing.Client;
import rectangularia.testing.TestPostgres;
import rectangularia.testing.TestServer;

class GameAuditIT {
    @TempDir
    Path folder;

    /** The threads that play know the checks only through the database, as workers do. */
    @Test
    void onPostgresqlChecksThatRunTogetherAndDuringPlayReplayOnlyTornGamesAndEachOnce() throws IOException {
        try (TestPostgres postgres = new TestPostgres();
                TestServer server =
                        new TestServer(folder, postgres.settings("postgres").toArray(String[]::new))) {
            Client client = server.client();
            GameAudit audit = server.bean(GameAudit.class);
            Runnable twoChecks = () -> IntStream.range(0, 2).parallel().forEach(check -> {
                audit.checkUnfinished();
                audit.checkFinished();
            });

            String sound = GameAuditTest.start(client, 100);
            await().atMost(Duration.ofMinutes(3))
                    .pollInterval(Duration.ofMillis(1))
                    .until(() -> {
                        twoChecks.run();
                        return server.bean(BacklogRepository.class).games().isEmpty();
                    });
            assertThat(GameAuditTest.column(server, "attempt", sound).split(" "))
                    .containsOnly("1");

            String torn = GameAuditTest.play(client, 8);
            JsonNode standings = GameAuditTest.standings(client, torn);
            await().until(() -> server.bean(BacklogRepository.class).games().isEmpty());
            for (int slot = 0; slot < GameAuditTest.TEARS.size(); slot++) {
                server.bean(JdbcTemplate.class).update(GameAuditTest.TEARS.get(slot), GameAuditTest.game(torn, slot));
            }
            twoChecks.run();
            assertThat(GameAuditTest.standings(client, torn)).isEqualTo(standings);
            assertThat(GameAuditTest.column(server, "attempt", torn)).isEqualTo("2 1 2 2 2 2 1 1");
        }
    }
}
