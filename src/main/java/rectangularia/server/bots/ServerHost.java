package rectangularia.server.bots;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Component;
import org.springframework.web.context.WebApplicationContext;
import rectangularia.hosting.BotHost;
import rectangularia.hosting.process.IdleProcesses;
import rectangularia.hosting.process.Sandbox;
import rectangularia.server.settings.Settings;

/** This process's {@link BotHost}. Detecting the sandbox takes a moment, so the host is made on first use. */
@Component
class ServerHost {
    private static final Logger LOG = LoggerFactory.getLogger(ServerHost.class);

    private final Settings settings;
    private final boolean noAccounts;
    private @Nullable BotHost host;

    ServerHost(Settings settings, ApplicationContext context) {
        this.settings = settings;
        // A worker has no password either, but it plays other people's bots.
        noAccounts = context instanceof WebApplicationContext
                && settings.instructorPassword().isBlank();
    }

    /** Whether this is a server with no accounts, which only its owner can reach. */
    boolean hasNoAccounts() {
        return noAccounts;
    }

    synchronized BotHost get() {
        if (host == null) {
            Sandbox sandbox = settings.sandbox() ? Sandbox.detect() : Sandbox.none("the settings turn it off");
            sandbox.problem()
                    .ifPresent(problem -> LOG.warn(
                            "There is no sandbox, because {}. Bots in {} run unconfined, and uploaded bots do not run.",
                            problem,
                            settings.botsFolder()));
            host = new BotHost(
                    settings.dataFolder().resolve("bot-cache"),
                    sandbox.hiding(secrets()),
                    settings.newProcesses() ? null : IdleProcesses.shared());
        }
        return host;
    }

    /** Paths to hide from bots, in case the server is installed in a system folder such as /usr/local. */
    private List<Path> secrets() {
        return List.of(settings.dataFolder(), settings.botsFolder(), Path.of("application.yml"), Path.of("config"));
    }
}
