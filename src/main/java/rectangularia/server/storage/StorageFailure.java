package rectangularia.server.storage;

import java.sql.SQLException;
import java.util.Optional;
import org.h2.api.ErrorCode;

/** The failures of storage that an operator can put right. */
public final class StorageFailure {
    private static final String POSTGRESQL_DISK_FULL = "53100";

    private StorageFailure() {}

    /** One plain sentence, if the failure is such a one. */
    public static Optional<String> explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (message.contains("No space left on device")
                    || message.contains("not enough space on the disk")
                    || message.contains("Disk quota exceeded")
                    || (cause instanceof SQLException sql && POSTGRESQL_DISK_FULL.equals(sql.getSQLState()))) {
                return Optional.of(
                        "The disk is full; free some space and start the server again, with all that it had stored.");
            }
            if (cause instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                return Optional.of("Another Rectangularia is using this data folder; stop it, or choose another"
                        + " folder with --rectangularia.data-dir=DIR.");
            }
        }
        return Optional.empty();
    }
}
