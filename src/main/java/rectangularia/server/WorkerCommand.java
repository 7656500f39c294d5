package rectangularia.server;

import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;

@Command(
        name = "worker",
        description = "Play the games of a server that keeps its data in PostgreSQL.",
        footer = "Give it the server's --rectangularia.database.url, user and password.")
public final class WorkerCommand extends SpringCommand {
    @Override
    ConfigurableApplicationContext start() {
        return ServerApplication.work(flags);
    }

    @Override
    String greeting(ConfigurableApplicationContext context) {
        return "The worker is taking games.";
    }
}
