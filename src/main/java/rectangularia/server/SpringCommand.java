package rectangularia.server;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;
import rectangularia.support.BadInputException;

/** A command that starts Spring and runs until the process is stopped. Its flags are settings. */
abstract class SpringCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Unmatched
    List<String> flags = new ArrayList<>();

    abstract ConfigurableApplicationContext start();

    abstract String greeting(ConfigurableApplicationContext context);

    @Override
    public Integer call() throws InterruptedException {
        requireSettings(flags);
        ConfigurableApplicationContext context = StartFailure.explaining(this::start);
        command.commandLine().getOut().println(greeting(context));
        command.commandLine().getOut().flush();
        waitUntilStopped();
        return ExitCode.OK;
    }

    static void requireSettings(List<String> flags) {
        for (String flag : flags) {
            if (!flag.matches("(?s)--[\\w-]+\\..+")) {
                throw new BadInputException(
                        "\"" + flag + "\" is not a setting. A setting looks like --server.port=9000.");
            }
        }
    }

    /** Blocks until the process exits. Spring's shutdown hook closes the context. */
    static void waitUntilStopped() throws InterruptedException {
        new CountDownLatch(1).await();
    }
}
