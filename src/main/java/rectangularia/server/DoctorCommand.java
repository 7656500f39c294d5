package rectangularia.server;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;
import rectangularia.server.doctor.Diagnosis;
import rectangularia.server.doctor.Diagnosis.Grade;
import rectangularia.server.doctor.Diagnosis.Remedy;
import rectangularia.server.doctor.Doctor;
import rectangularia.server.settings.Settings;

@Command(
        name = "doctor",
        description = "Check that a server can run here, and say how to mend what is wrong. It changes nothing.",
        footer = "Run it as the server's user, in its folder, with its flags and variables.")
public final class DoctorCommand implements Callable<Integer> {
    private static final int INDENT = 22;

    /** Reads the settings as the server does. Nothing else is set up, so no database is opened or migrated. */
    @EnableConfigurationProperties({Settings.class, ServerProperties.class})
    static final class SettingsOnly {}

    @Spec
    CommandSpec command;

    @Unmatched
    List<String> flags = new ArrayList<>();

    @Override
    public Integer call() {
        SpringCommand.requireSettings(flags);
        SpringApplication application = new SpringApplication(SettingsOnly.class);
        application.setWebApplicationType(WebApplicationType.NONE);
        try (ConfigurableApplicationContext context =
                StartFailure.explaining(() -> application.run(flags.toArray(String[]::new)))) {
            List<Diagnosis> all =
                    Doctor.beforeStart(context.getBean(Settings.class), context.getBean(ServerProperties.class));
            all.forEach(this::print);
            return all.stream().anyMatch(each -> each.grade() == Grade.PROBLEM) ? ExitCode.SOFTWARE : ExitCode.OK;
        }
    }

    private void print(Diagnosis diagnosis) {
        PrintWriter out = command.commandLine().getOut();
        out.printf("%-9s%-13s%s%n", diagnosis.grade(), diagnosis.subject(), diagnosis.finding());
        for (Remedy remedy : diagnosis.remedies()) {
            out.print(remedy.advice().indent(INDENT) + remedy.commands().indent(INDENT + 2));
        }
        out.flush();
    }
}
