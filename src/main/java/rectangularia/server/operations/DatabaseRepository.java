package rectangularia.server.operations;

import java.nio.file.Path;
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

    /** H2 only. */
    void backUpTo(Path zip) {
        jdbc.sql("BACKUP TO ?").param(zip.toString()).update();
    }
}
