package rectangularia.server.doctor;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import rectangularia.server.accounts.AccountMode;
import rectangularia.server.settings.Settings;

/** Whether the server could listen where the settings say. It binds the port briefly and accepts no connection. */
final class PortCheck {
    static final String SUBJECT = "Port";

    private static final int FIRST_UNPRIVILEGED = 1024;
    private static final int LAST = 65_535;

    private PortCheck() {}

    static Diagnosis of(Settings settings, ServerProperties server) {
        int port = Objects.requireNonNullElse(server.getPort(), 0);
        if (port < 0 || port > LAST) {
            return Diagnosis.problem(
                    SUBJECT, "There is no port " + port + ".", "Set server.port to one up to " + LAST + ".");
        }
        Optional<String> refusal = refusal(server.getAddress(), port);
        if (refusal.isPresent()) {
            return Diagnosis.problem(
                    SUBJECT,
                    "The server cannot listen on " + place(server, port) + " (" + refusal.get() + ").",
                    advice(server.getAddress(), port));
        }
        return AccountMode.needOfPassword(settings, server)
                .map(need -> Diagnosis.problem(
                        SUBJECT,
                        need + ".",
                        "Set RECTANGULARIA_INSTRUCTOR_PASSWORD, for this command as for the server."))
                .orElse(Diagnosis.ok(SUBJECT, "The server can listen on " + place(server, port) + "."));
    }

    static String place(ServerProperties server, int port) {
        InetAddress address = server.getAddress();
        return (port == 0 ? "any free port" : "port " + port) + " of "
                + (address == null || address.isAnyLocalAddress() ? "every address" : address.getHostAddress());
    }

    /** The system's error message is localized, so the cause is found by trying another port on the same address. */
    private static String advice(@Nullable InetAddress address, int port) {
        if (refusal(address, 0).isPresent()) {
            return "Set server.address to an address of this machine.";
        }
        return port < FIRST_UNPRIVILEGED
                ? "A port below " + FIRST_UNPRIVILEGED
                        + " is for root. Leave it to a proxy, and choose another with --server.port=N."
                : "If the server is running already, its page /doctor checks it. Otherwise stop the program that has"
                        + " the port, or choose another with --server.port=N.";
    }

    private static Optional<String> refusal(@Nullable InetAddress address, int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
