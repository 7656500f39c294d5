package rectangularia.server.accounts;

import java.util.Optional;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.stereotype.Component;
import rectangularia.server.settings.Settings;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** Whether accounts are on. A server that others can reach does not start without them. */
@Component
@ConditionalOnWebApplication
public class AccountMode {
    private final boolean on;

    AccountMode(Settings settings, ServerProperties server, AccountRepository accounts) {
        on = !settings.instructorPassword().isBlank();
        needOfPassword(settings, server).ifPresent(need -> {
            throw new BadInputException(need + "; set RECTANGULARIA_INSTRUCTOR_PASSWORD.");
        });
        if (on) {
            accounts.setInstructorPassword(settings.instructorPassword());
        }
    }

    /** Why a server may not start with these settings, as a sentence with no full stop. */
    public static Optional<String> needOfPassword(Settings settings, ServerProperties server) {
        boolean loopback = server.getAddress() != null && server.getAddress().isLoopbackAddress();
        return settings.instructorPassword().isBlank() && (!loopback || settings.behindProxy())
                ? Optional.of("A server that " + (loopback ? "is behind a proxy" : "listens beyond loopback")
                        + " needs an instructor password")
                : Optional.empty();
    }

    boolean isOn() {
        return on;
    }

    public void requireOn() {
        if (!on) {
            throw Refusal.conflict("Accounts are off. Set RECTANGULARIA_INSTRUCTOR_PASSWORD to turn them on.");
        }
    }
}
