package rectangularia.server.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.flywaydb.core.api.MigrationVersion;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import rectangularia.support.BadInputException;

/** How far a database has been migrated. Flyway alone would silently open a newer release's database. */
final class SchemaVersion {
    static final String NEWER =
            "This data comes from a newer release of Rectangularia; use that release or a later one.";

    private static final String HISTORY = "flyway_schema_history";

    /** This release's last migration. */
    static final MigrationVersion LATEST = lastMigration();

    private SchemaVersion() {}

    /** Refuses a database that is ahead of this release. */
    static MigrationVersion check(Connection database) throws SQLException {
        MigrationVersion version = MigrationVersion.fromVersion("0");
        try (ResultSet table = database.getMetaData().getTables(null, database.getSchema(), HISTORY, null)) {
            if (!table.next()) {
                return version;
            }
        }
        try (Statement sql = database.createStatement();
                ResultSet row = sql.executeQuery("SELECT \"version\" FROM \"" + HISTORY + "\"")) {
            while (row.next()) {
                MigrationVersion applied = MigrationVersion.fromVersion(row.getString(1));
                version = applied.isNewerThan(version) ? applied : version;
            }
        }
        if (version.isNewerThan(LATEST)) {
            throw new BadInputException(NEWER);
        }
        return version;
    }

    private static MigrationVersion lastMigration() {
        try {
            return Arrays.stream(
                            new PathMatchingResourcePatternResolver().getResources("classpath*:db/migration/V*__*"))
                    .map(file -> Objects.requireNonNull(file.getFilename()))
                    .map(name -> MigrationVersion.fromVersion(name.substring(1, name.indexOf("__"))))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
