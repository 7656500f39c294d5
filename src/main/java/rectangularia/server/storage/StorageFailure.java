package rectangularia.server.storage;

import java.sql.SQLException;
import java.util.Optional;
import org.h2.api.ErrorCode;

/** The failures of storage that an operator can put right. */
public final class StorageFailure {
    static final String IN_USE = "Another Rectangularia is using this data folder; stop it, or choose another"
            + " folder with --rectangularia.data-dir=DIR.";

    private static final String DISK_FULL = "The disk is full; free some space. Nothing that was stored is lost.";
    private static final String POSTGRESQL_DISK_FULL = "53100";

    private StorageFailure() {}

    /** A sentence for the operator, or empty if the failure is of another kind. */
    public static Optional<String> explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (FullDisk.isMeantBy(cause)
                    || (cause instanceof SQLException sql && POSTGRESQL_DISK_FULL.equals(sql.getSQLState()))) {
                return Optional.of(DISK_FULL);
            }
            if (cause instanceof RefusedWriteException refused) {
                return Optional.of(
                        refused.isDiskFull()
                                ? DISK_FULL
                                : "The database's file cannot be written: " + refused.getReason() + ".");
            }
            if (cause instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                return Optional.of(IN_USE);
            }
        }
        return Optional.empty();
    }
}
