package rectangularia.server;

import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        description = "Start the web server (the default).",
        footer = "Any setting of application.yml is a flag: --server.port=N, --rectangularia.data-dir=DIR.")
public final class ServeCommand extends SpringCommand {
    @Override
    ConfigurableApplicationContext start() {
        return ServerApplication.serve(flags);
    }

    @Override
    String greeting(ConfigurableApplicationContext context) {
        return "Rectangularia is running at " + ServerApplication.address(context) + "/";
    }
}
