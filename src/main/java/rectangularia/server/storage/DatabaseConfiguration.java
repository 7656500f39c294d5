package rectangularia.server.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.flyway.FlywayMigrationStrategy;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.datasource.AbstractDataSource;
import org.springframework.web.context.WebApplicationContext;
import rectangularia.server.settings.Settings;
import rectangularia.support.BadInputException;

/** Opens H2 in the data folder, or the PostgreSQL that the settings name. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    @Bean
    @Nullable
    H2Database embeddedDatabase(Settings settings, ApplicationContext context) throws IOException, SQLException {
        if (!settings.database().isEmbedded()) {
            return null;
        }
        if (!(context instanceof WebApplicationContext)) {
            throw new BadInputException(
                    "A worker needs the server's PostgreSQL address: set rectangularia.database.url.");
        }
        return new DataFolder(settings.dataFolder()).open();
    }

    /**
     * @param shortened shorter time limits, which only tests provide
     */
    @Bean
    HikariDataSource dataSource(
            Settings settings, Optional<H2Database> embedded, Optional<TimeLimits.Everyday> shortened) {
        HikariConfig pool = new HikariConfig();
        pool.setMinimumIdle(2);
        pool.setConnectionTimeout(10_000);
        embedded.ifPresentOrElse(
                database -> pool.setDataSource(connectionsTo(database)),
                () -> usePostgres(settings.database(), shortened.orElse(TimeLimits.Everyday.USUAL), pool));
        return new HikariDataSource(pool);
    }

    /** H2 was already migrated, as an {@link UnfinishedDatabase}. PostgreSQL rolls back an interrupted migration. */
    @Bean
    FlywayMigrationStrategy migrateUnlessNewer(DataSource database) {
        return flyway -> {
            try (Connection connection = database.getConnection()) {
                SchemaVersion.check(connection);
            } catch (SQLException e) {
                throw new UncategorizedSQLException("Reading the database's version", null, e);
            }
            flyway.migrate();
        };
    }

    private static void usePostgres(Settings.Database database, TimeLimits.Everyday limits, HikariConfig pool) {
        if (!database.url().startsWith("jdbc:postgresql:")) {
            throw new BadInputException("rectangularia.database.url must start with jdbc:postgresql:, or be empty.");
        }
        pool.setJdbcUrl(database.url());
        pool.setUsername(database.user());
        pool.setPassword(database.password());
        pool.addDataSourceProperty("reWriteBatchedInserts", "true");
        pool.addDataSourceProperty("ApplicationName", ProcessName.OWN);
        TimeLimits.applyTo(pool, limits);
    }

    private static DataSource connectionsTo(H2Database database) {
        return new AbstractDataSource() {
            /** A pool that closes waits this long for a connection that it is still opening. */
            private volatile int loginTimeout;

            @Override
            public Connection getConnection() throws SQLException {
                return database.connect();
            }

            @Override
            public Connection getConnection(String user, String password) throws SQLException {
                return database.connect();
            }

            @Override
            public void setLoginTimeout(int seconds) {
                loginTimeout = seconds;
            }

            @Override
            public int getLoginTimeout() {
                return loginTimeout;
            }
        };
    }
}
