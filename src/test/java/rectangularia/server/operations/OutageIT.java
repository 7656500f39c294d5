package rectangularia.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.server.storage.Outage;
import rectangularia.server.storage.TimeLimits;
import rectangularia.server.web.Problem;
import rectangularia.testing.Client;
import rectangularia.testing.SlowBots;
import rectangularia.testing.TestPostgres;
import rectangularia.testing.TestServer;

/** A server whose PostgreSQL is restarted and frozen. Its address shortens the wait for a silent database. */
class OutageIT {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private static TestPostgres postgres;
    private static TestServer server;

    @BeforeAll
    static void start() throws IOException {
        postgres = new TestPostgres();
        Path folder = TestServer.scratchFolder();
        SlowBots.install(folder);
        List<String> settings = postgres.settings("postgres");
        server = new TestServer(folder, settings.get(0) + "?socketTimeout=3", settings.get(1));
    }

    @AfterAll
    static void stop() throws IOException {
        if (server != null) {
            server.close();
        }
        if (postgres != null) {
            postgres.close();
        }
    }

    @Test
    void aRestartFailsNoGameOfATournament() throws IOException {
        Client client = server.client();
        Map<String, Object> request = Map.of(
                "name", "restart", "maps", List.of("hub"), "players", List.of("frugal", SlowBots.SLOW), "games", 2);
        String path =
                "/api/tournaments/" + client.post("/api/tournaments", request).id();
        client.awaitStatus(path, "RUNNING");

        postgres.stop("fast");
        postgres.start();

        await().atMost(PATIENCE).until(() -> client.get("/health").status() == 200);
        JsonNode report = client.awaitStatus(path, "FINISHED");
        assertThat(report.get("gamesFinished").asInt()).isEqualTo(2);
        assertThat(report.findValuesAsText("fouls")).containsOnly("0");
    }

    @Test
    void aFrozenDatabaseIsNoticedAndHoldsNoReadOrWriteForEver() throws IOException, SQLException {
        DataSource pool = server.bean(DataSource.class);
        try (Connection reading = pool.getConnection();
                Connection writing = pool.getConnection()) {
            postgres.freeze();

            var read = CompletableFuture.supplyAsync(() -> jdbcOn(reading).queryForList("SELECT 1"));
            var write = CompletableFuture.supplyAsync(
                    () -> jdbcOn(writing).queryForList("SELECT LENGTH(?)", (Object) new byte[64 << 20]));

            assertThat(server.client().get("/health").problem(503)).isEqualTo(Outage.NO_ANSWER);
            for (Future<?> call : List.of(read, write)) {
                assertThatThrownBy(() -> call.get(1, TimeUnit.MINUTES))
                        .matches(failure -> Problem.of(failure).status() == HttpStatus.SERVICE_UNAVAILABLE);
            }
        } finally {
            postgres.thaw();
        }
        await().atMost(PATIENCE).until(() -> server.client().get("/health").status() == 200);
    }

    @Test
    void onlyTheTransactionThatAsksGetsLongerLimits() {
        JdbcTemplate jdbc = server.bean(JdbcTemplate.class);
        Supplier<String> statementLimit = () -> jdbc.queryForObject("SHOW statement_timeout", String.class);

        String longer = server.bean(TransactionTemplate.class).execute(status -> {
            server.bean(TimeLimits.class).allowLongStatements();
            return statementLimit.get();
        });

        assertThat(longer).isEqualTo("30min");
        assertThat(statementLimit.get()).isEqualTo("25s");
        assertThat(jdbc.execute((ConnectionCallback<Integer>) Connection::getNetworkTimeout))
                .isEqualTo(3000);
        assertThat(jdbc.queryForObject("SHOW lock_timeout", String.class)).isEqualTo("20s");
    }

    private static JdbcTemplate jdbcOn(Connection connection) {
        return new JdbcTemplate(new SingleConnectionDataSource(connection, true));
    }
}
