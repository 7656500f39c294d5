package rectangularia.server;

import java.net.BindException;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Supplier;
import org.flywaydb.core.api.FlywayException;
import org.springframework.boot.web.server.PortInUseException;
import rectangularia.server.storage.StorageFailure;
import rectangularia.support.BadInputException;

/** Turns Spring's long account of a failure to start into one plain sentence, where the cause is a known one. */
final class StartFailure {
    private StartFailure() {}

    static <T> T explaining(Supplier<T> start) {
        try {
            return start.get();
        } catch (RuntimeException failure) {
            throw StorageFailure.explain(failure)
                    .or(() -> explain(failure))
                    .<RuntimeException>map(BadInputException::new)
                    .orElse(failure);
        }
    }

    private static Optional<String> explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof PortInUseException busy) {
                return Optional.of("Port " + busy.getPort() + " is in use; choose another with --server.port=N.");
            }
            if (cause instanceof BindException refused) {
                return Optional.of("The server cannot listen on that address and port: " + refused.getMessage() + ".");
            }
            if (cause instanceof org.springframework.boot.context.properties.bind.BindException setting) {
                return Optional.of("The setting " + setting.getName() + " has a value that cannot be used.");
            }
            if (cause instanceof BadInputException bad) {
                return Optional.of(bad.getMessage());
            }
            if (cause instanceof SQLException || cause instanceof FlywayException) {
                return Optional.of("The database cannot be opened: "
                        + String.valueOf(cause.getMessage()).strip().replaceAll("\\s+", " "));
            }
        }
        return Optional.empty();
    }
}
