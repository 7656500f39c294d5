package rectangularia.server.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;

/** Reads a TIMESTAMP WITH TIME ZONE in the one way that both H2 and PostgreSQL support. */
public final class Times {
    private Times() {}

    public static Instant of(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }
}
