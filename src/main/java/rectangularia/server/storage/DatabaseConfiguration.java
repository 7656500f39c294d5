package rectangularia.server.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.context.WebApplicationContext;
import rectangularia.server.settings.Settings;
import rectangularia.support.BadInputException;

/** Opens H2 in the data folder, or the PostgreSQL that the settings name. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    @Bean
    HikariDataSource dataSource(Settings settings, ApplicationContext context) {
        Settings.Database database = settings.database();
        HikariConfig pool = new HikariConfig();
        pool.setMinimumIdle(2);
        pool.setConnectionTimeout(10_000);
        if (!database.isEmbedded()) {
            if (!database.url().startsWith("jdbc:postgresql:")) {
                throw new BadInputException(
                        "rectangularia.database.url must start with jdbc:postgresql:, or be empty.");
            }
            pool.setJdbcUrl(database.url());
            pool.setUsername(database.user());
            pool.setPassword(database.password());
            pool.addDataSourceProperty("reWriteBatchedInserts", "true");
            TimeLimits.applyTo(pool);
        } else if (context instanceof WebApplicationContext) {
            pool.setJdbcUrl(new DataFolder(settings.dataFolder()).open());
        } else {
            throw new BadInputException(
                    "A worker needs the server's PostgreSQL address: set rectangularia.database.url.");
        }
        return new HikariDataSource(pool);
    }
}
