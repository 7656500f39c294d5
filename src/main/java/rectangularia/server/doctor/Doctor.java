package rectangularia.server.doctor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import rectangularia.hosting.process.Runtimes;
import rectangularia.hosting.process.Sandbox;
import rectangularia.server.settings.Settings;

/** The checks, in the order in which they are shown. */
public final class Doctor {
    private Doctor() {}

    /** Whether a server with these settings could start now, and play every kind of bot. */
    public static List<Diagnosis> beforeStart(Settings settings, ServerProperties server) {
        List<Diagnosis> all = ofMachine(settings);
        all.add(DatabaseCheck.of(settings));
        all.add(PortCheck.of(settings, server));
        return all;
    }

    /** The checks that are the same whether or not the server is running. */
    static List<Diagnosis> ofMachine(Settings settings) {
        Sandbox sandbox = settings.sandbox() ? Sandbox.detect() : Sandbox.none("the settings turn it off");
        return new ArrayList<>(List.of(
                RuntimeChecks.java(sandbox, Path.of(System.getProperty("java.home"))),
                settings.sandbox() ? new SandboxCheck(Path.of("/")).of(sandbox) : SandboxCheck.TURNED_OFF,
                RuntimeChecks.python(sandbox, Runtimes.find("python3")),
                FolderCheck.of(settings.dataFolder())));
    }
}
