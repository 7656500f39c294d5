package rectangularia.server.operations;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Statements about the database as a whole. */
@Repository
class DatabaseRepository {
    private final JdbcClient jdbc;

    DatabaseRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Throws unless the database can read a table. */
    void probe() {
        jdbc.sql("SELECT COUNT(*) FROM \"flyway_schema_history\"")
                .query(Long.class)
                .single();
    }
}
