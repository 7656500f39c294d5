package rectangularia.server.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.flyway.FlywayAutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.server.settings.Settings;
import rectangularia.testing.TestPostgres;

class LongMigrationIT {
    /** The server's storage and settings, with every everyday limit shorter than the slow migration. */
    @EnableConfigurationProperties(Settings.class)
    @Import({DatabaseConfiguration.class, TimeLimits.class})
    @ImportAutoConfiguration(FlywayAutoConfiguration.class)
    static final class StorageOnly {
        @Bean
        TimeLimits.Everyday shortened() {
            return new TimeLimits.Everyday(2, 2, 3, 3);
        }
    }

    @Test
    void aMigrationMayOutlastTheEverydayLimitsAndTwoProcessesRunItOnce(@TempDir Path extra) throws IOException {
        // A sequence also counts a run that was rolled back.
        Files.writeString(extra.resolve("V1_1__count.sql"), "CREATE SEQUENCE runs;");
        Files.writeString(extra.resolve("V1_2__slow.sql"), "SELECT nextval('runs'); SELECT pg_sleep(4);");
        try (TestPostgres postgres = new TestPostgres()) {
            String[] flags = Stream.concat(
                            postgres.settings("postgres").stream(),
                            Stream.of("--spring.flyway.locations=classpath:db/migration,filesystem:" + extra))
                    .toArray(String[]::new);
            List<CompletableFuture<ConfigurableApplicationContext>> starts = List.of(start(flags), start(flags));

            try (ConfigurableApplicationContext first = starts.get(0).join();
                    ConfigurableApplicationContext second = starts.get(1).join()) {
                JdbcTemplate sql = new JdbcTemplate(first.getBean(DataSource.class));
                Flyway flyway = second.getBean(Flyway.class);
                assertThat(flyway.info().current().getVersion()).isEqualTo(SchemaVersion.LATEST);
                assertThat(sql.queryForObject("SELECT last_value FROM runs", Long.class))
                        .isOne();
                assertThat(sql.queryForList("SELECT objid FROM pg_locks WHERE locktype = 'advisory'"))
                        .isEmpty();
                // Flyway tries for its lock once a second.
                assertThat(Duration.ofSeconds(flyway.getConfiguration().getLockRetryCount()))
                        .isGreaterThan(Duration.ofMinutes(30));
                assertThatThrownBy(() -> sql.execute("SELECT pg_sleep(4)")).hasMessageContaining("statement timeout");
            }
        }
    }

    /** Returns once logging is set up, which two applications in one JVM cannot do at once. */
    private static CompletableFuture<ConfigurableApplicationContext> start(String... flags) {
        SpringApplication application = new SpringApplication(StorageOnly.class);
        application.setWebApplicationType(WebApplicationType.NONE);
        CompletableFuture<Boolean> logging = new CompletableFuture<>();
        application.addInitializers(context -> logging.complete(true));
        CompletableFuture<ConfigurableApplicationContext> started =
                CompletableFuture.supplyAsync(() -> application.run(flags), task -> new Thread(task).start());
        CompletableFuture.anyOf(logging, started).join();
        return started;
    }
}
