package rectangularia.server.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionSystemException;

/** Tells a failure of storage, after which the same work is worth trying again, from a fault in the work itself. */
public final class Outage {
    public static final String NO_ANSWER = "The database does not answer.";

    /** The classes of SQLSTATE that refuse the data itself: a bad value, a broken key, or a limit on size. */
    private static final String REFUSED_DATA = "(22|23|54)...";

    /** A lost connection, too many of them, a server that is starting or stopping, or a time-out. */
    private static final String UNANSWERED = "08...|53300|57...|55P03|25P03";

    private Outage() {}

    /** Whether the database or the disk failed, however the failure has been wrapped since. */
    public static boolean caused(Throwable failure) {
        return ofDatabase(failure) || anyCause(failure, Outage::isOfDisk);
    }

    public static boolean ofDatabase(Throwable failure) {
        return anyCause(
                failure,
                cause -> cause instanceof SQLException sql && !state(sql).matches(REFUSED_DATA));
    }

    /** Whether the database could not be reached or took too long. {@link #NO_ANSWER} is the message for that. */
    public static boolean isSilence(Throwable failure) {
        return anyCause(
                failure,
                cause -> cause instanceof SQLTransientException
                        || (cause instanceof SQLException sql && state(sql).matches(UNANSWERED)));
    }

    /** The other kinds of IOException are about what a file holds, such as a broken zip. */
    private static boolean isOfDisk(Throwable cause) {
        return cause instanceof FileSystemException
                || cause instanceof FileNotFoundException
                || cause.getClass() == IOException.class;
    }

    private static String state(SQLException failure) {
        return Objects.requireNonNullElse(failure.getSQLState(), "");
    }

    private static boolean anyCause(@Nullable Throwable failure, Predicate<Throwable> test) {
        // If a rollback fails too, Spring throws that failure, and keeps the first as its application exception.
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> test.test(cause)
                        || (cause instanceof TransactionSystemException rollback
                                && anyCause(rollback.getApplicationException(), test)));
    }
}
