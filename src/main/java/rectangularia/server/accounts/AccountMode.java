package rectangularia.server.accounts;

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
        boolean loopback = server.getAddress() != null && server.getAddress().isLoopbackAddress();
        if (on) {
            accounts.setInstructorPassword(settings.instructorPassword());
        } else if (!loopback || settings.behindProxy()) {
            throw new BadInputException("A server that " + (loopback ? "is behind a proxy" : "listens beyond loopback")
                    + " needs an instructor password; set RECTANGULARIA_INSTRUCTOR_PASSWORD.");
        }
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
