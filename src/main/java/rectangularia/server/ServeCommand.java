package rectangularia.server;

import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import rectangularia.server.settings.Settings;

@Command(
        name = "serve",
        description = "Start the web server (the default).",
        footer = "Any setting of application.yml is a flag: --server.port=N, --rectangularia.data-dir=DIR.")
public final class ServeCommand extends SpringCommand {
    @Override
    ConfigurableApplicationContext start() {
        ConfigurableApplicationContext context = ServerApplication.serve(flags);
        if (context.getBean(Settings.class).warmUp()) {
            new FirstVisit(context).begin();
        }
        return context;
    }

    @Override
    String greeting(ConfigurableApplicationContext context) {
        return "Rectangularia is running at " + ServerApplication.address(context) + "/";
    }
}
