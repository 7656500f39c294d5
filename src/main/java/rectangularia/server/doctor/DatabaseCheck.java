package rectangularia.server.doctor;

import java.nio.file.Files;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationState;
import org.h2.api.ErrorCode;
import org.jspecify.annotations.Nullable;
import rectangularia.server.doctor.Diagnosis.Remedy;
import rectangularia.server.settings.Settings;
import rectangularia.server.storage.DataFolder;
import rectangularia.server.storage.Inspection;

/** Whether the server could open its database. It neither makes nor migrates one. */
final class DatabaseCheck {
    static final String SUBJECT = "Database";

    private static final String RESTORE = "If the server cannot open it either, move it away and restore a backup.";

    private DatabaseCheck() {}

    static Diagnosis of(Settings settings) {
        return settings.database().isEmbedded() ? ofH2(settings) : ofPostgresql(settings);
    }

    /** The database's file or URL, for messages. The URL's query is dropped, because it may hold a password. */
    static String place(Settings settings) {
        return settings.database().isEmbedded()
                ? new DataFolder(settings.dataFolder()).database().toString()
                : settings.database().url().replaceFirst("(?s)\\?.*", "");
    }

    private static Diagnosis ofH2(Settings settings) {
        DataFolder folder = new DataFolder(settings.dataFolder());
        String place = place(settings);
        if (place.contains(";")) {
            return Diagnosis.problem(
                    SUBJECT,
                    "H2 cannot open a path that holds a semicolon: " + place,
                    "Choose another folder with --rectangularia.data-dir=DIR.");
        }
        if (!Files.exists(folder.database())) {
            return Diagnosis.ok(SUBJECT, "There is none yet. The first start makes " + place + ".");
        }
        if (!Files.isReadable(folder.database())) {
            return Diagnosis.problem(SUBJECT, place + " cannot be read.", "Give the data folder to the server's user.");
        }
        try {
            return judge(Inspection.of(folder), place);
        } catch (SQLException | FlywayException e) {
            return e instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1
                    ? Diagnosis.problem(
                            SUBJECT,
                            "A running Rectangularia is using " + place + ".",
                            "Its page /doctor checks it. To start another, stop that one, or choose another folder with"
                                    + " --rectangularia.data-dir=DIR.")
                    : Diagnosis.problem(SUBJECT, cannotOpen(place, e.getMessage()), RESTORE);
        }
    }

    private static Diagnosis ofPostgresql(Settings settings) {
        String url = settings.database().url();
        if (!url.startsWith("jdbc:postgresql:")) {
            return Diagnosis.problem(
                    SUBJECT,
                    "rectangularia.database.url is not an address of PostgreSQL.",
                    "Write it as jdbc:postgresql://HOST/DATABASE, or leave it empty for H2.");
        }
        String place = place(settings);
        try {
            return judge(Inspection.of(settings.database()), place);
        } catch (SQLException | FlywayException e) {
            String state = e instanceof SQLException sql ? String.valueOf(sql.getSQLState()) : "";
            return Diagnosis.problem(
                    SUBJECT,
                    cannotOpen(place, String.valueOf(e.getMessage()).replace(url, place)),
                    List.of(remedyFor(state)));
        }
    }

    private static Remedy remedyFor(String sqlState) {
        if (sqlState.equals("3D000")) {
            return new Remedy(
                    "Make the database, on PostgreSQL's machine:", "sudo -u postgres createdb --owner=USER DATABASE");
        }
        // The driver gives 08004 when it is asked for a password and has none.
        return sqlState.startsWith("28") || sqlState.equals("08004")
                ? new Remedy(
                        "Check rectangularia.database.user and password, and that pg_hba.conf admits this machine.")
                : new Remedy("Check rectangularia.database.url, that PostgreSQL is running, and that its"
                        + " listen_addresses and the firewall admit this machine.");
    }

    private static Diagnosis judge(Inspection found, String place) {
        String which = found.product() + " at " + place;
        List<MigrationState> states = found.migrations();
        if (states.contains(MigrationState.FUTURE_SUCCESS) || states.contains(MigrationState.FUTURE_FAILED)) {
            return Diagnosis.problem(
                    SUBJECT,
                    which + " belongs to a newer release.",
                    "Use that release's jar, or restore a backup from before the upgrade.");
        }
        if (states.stream().anyMatch(MigrationState::isFailed)) {
            return Diagnosis.problem(SUBJECT, which + " was left half-way through an upgrade.", RESTORE);
        }
        if (!states.contains(MigrationState.PENDING)) {
            return Diagnosis.ok(SUBJECT, which + " is up to date.");
        }
        if (!found.mayCreateTables()) {
            return Diagnosis.problem(
                    SUBJECT,
                    which + " does not let this user make tables.",
                    List.of(new Remedy(
                            "Make the user its owner, on PostgreSQL's machine:",
                            "sudo -u postgres psql -c 'ALTER DATABASE name OWNER TO username'")));
        }
        return Diagnosis.ok(
                SUBJECT,
                which
                        + (states.contains(MigrationState.SUCCESS)
                                ? " is from an earlier release. The next start upgrades it."
                                : " has none of the server's tables yet. The first start makes them."));
    }

    private static String cannotOpen(String place, @Nullable String message) {
        return place + " cannot be opened: " + String.valueOf(message).strip().replaceAll("\\s+", " ");
    }
}
