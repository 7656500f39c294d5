package rectangularia.server.storage;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import rectangularia.server.settings.Settings;

/**
 * The state of a database, as found through a read-only connection.
 *
 * @param product such as "PostgreSQL 15.8"
 * @param migrations the state of each migration that the database or this release has
 * @param mayCreateTables whether this user could migrate it
 */
public record Inspection(String product, List<MigrationState> migrations, boolean mayCreateTables) {
    private static final String PATIENCE_SECONDS = "10";

    /** Never for a file that this process has open: closing it here would drop the lock on it. */
    public static Inspection of(DataFolder folder) throws SQLException {
        String name = folder.database().toString().replaceFirst("\\.mv\\.db$", "");
        try (Connection connection = DriverManager.getConnection(
                "jdbc:h2:file:" + name + ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE;TRACE_LEVEL_FILE=0")) {
            return of(connection, true);
        }
    }

    public static Inspection of(Settings.Database postgresql) throws SQLException {
        Properties options = new Properties();
        options.setProperty("user", postgresql.user());
        options.setProperty("password", postgresql.password());
        options.setProperty("readOnlyMode", "always");
        List.of("connectTimeout", "loginTimeout", "socketTimeout")
                .forEach(limit -> options.setProperty(limit, PATIENCE_SECONDS));
        try (Connection connection = DriverManager.getConnection(postgresql.url(), options);
                Statement statement = connection.createStatement()) {
            connection.setReadOnly(true);
            try (ResultSet row = statement.executeQuery("SELECT has_schema_privilege(current_schema(), 'CREATE')")) {
                return of(connection, row.next() && row.getBoolean(1));
            }
        }
    }

    private static Inspection of(Connection connection, boolean mayCreateTables) throws SQLException {
        String product = connection.getMetaData().getDatabaseProductName() + " "
                + connection.getMetaData().getDatabaseProductVersion().replaceFirst(" .*", "");
        MigrationInfo[] all = Flyway.configure()
                .dataSource(new SingleConnectionDataSource(connection, true))
                .load()
                .info()
                .all();
        return new Inspection(
                product, Stream.of(all).map(MigrationInfo::getState).toList(), mayCreateTables);
    }
}
