package rectangularia.server.storage;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import rectangularia.server.settings.Settings;

/**
 * Bounds every wait for PostgreSQL. Its own timeouts are shorter than the socket's, so a connection is dropped only
 * when the database does not answer at all. Migrations and work on a whole tournament get longer limits.
 */
@Component
public class TimeLimits implements Callback {
    private static final int CONNECT_SECONDS = 5;
    private static final int LOGIN_SECONDS = 10;
    private static final int LONG_STATEMENT_SECONDS = 30 * 60;
    private static final int SILENCE_MARGIN_SECONDS = 5;

    /**
     * The limits of everyday work, in seconds.
     *
     * @param idleTransaction ends the transaction of a frozen process, so that another can take over its game
     */
    record Everyday(int lock, int statement, int silence, int idleTransaction) {
        static final Everyday USUAL = new Everyday(20, 25, 25 + SILENCE_MARGIN_SECONDS, 30);
    }

    private final JdbcTemplate jdbc;
    private final boolean embedded;

    /** Not given a JdbcTemplate, because Spring makes that only after Flyway has run. */
    TimeLimits(DataSource database, Settings settings) {
        jdbc = new JdbcTemplate(database);
        embedded = settings.database().isEmbedded();
    }

    static void applyTo(HikariConfig pool, Everyday limits) {
        pool.addDataSourceProperty("connectTimeout", String.valueOf(CONNECT_SECONDS));
        pool.addDataSourceProperty("loginTimeout", String.valueOf(LOGIN_SECONDS));
        pool.addDataSourceProperty("socketTimeout", String.valueOf(limits.silence()));
        pool.addDataSourceProperty("socketFactory", TimedSockets.class.getName());
        pool.setConnectionInitSql("SET lock_timeout = '" + limits.lock() + "s'; SET statement_timeout = '"
                + limits.statement() + "s'; SET idle_in_transaction_session_timeout = '" + limits.idleTransaction()
                + "s'");
    }

    /** For the rest of the caller's transaction. */
    public void allowLongStatements() {
        jdbc.execute((ConnectionCallback<Boolean>) connection -> {
            lengthen(connection);
            return true;
        });
    }

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.BEFORE_EACH_MIGRATE;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public void handle(Event event, Context context) {
        try {
            lengthen(context.getConnection());
        } catch (SQLException e) {
            throw new UncategorizedSQLException("Preparing a migration", null, e);
        }
    }

    @Override
    public String getCallbackName() {
        return "time limits";
    }

    /** The pool restores the socket's limit when it gets the connection back. */
    private void lengthen(Connection connection) throws SQLException {
        if (embedded) {
            return;
        }
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET LOCAL statement_timeout = '" + LONG_STATEMENT_SECONDS + "s'");
        }
        connection.setNetworkTimeout(Runnable::run, 1000 * (LONG_STATEMENT_SECONDS + SILENCE_MARGIN_SECONDS));
    }
}
