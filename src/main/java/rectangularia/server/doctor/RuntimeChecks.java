package rectangularia.server.doctor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rectangularia.hosting.process.Sandbox;
import rectangularia.hosting.process.Tryout;
import rectangularia.server.doctor.Diagnosis.Remedy;

/** Starts Java and Python where bots will start them: in the sandbox, if there is one. */
final class RuntimeChecks {
    private static final String JAVA = "Java";
    private static final String PYTHON = "Python";
    private static final Pattern PYTHON_3 = Pattern.compile("Python 3\\.(\\d+).*");
    private static final int OLDEST_PYTHON_3 = 9;

    private RuntimeChecks() {}

    static Diagnosis java(Sandbox sandbox, Path home) {
        String which = "Java " + System.getProperty("java.version") + " in " + home;
        // Debian's JRE has the compiler's module, but not the file that it needs for code of older releases.
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty() || !Files.exists(home.resolve("lib/ct.sym"))) {
            return Diagnosis.problem(
                    JAVA,
                    which + " is not a full JDK, which compiling Java bots needs.",
                    List.of(new Remedy(
                            "Install a JDK, 17 or later, and start the server with its java. On Debian and Ubuntu:",
                            "sudo apt install openjdk-17-jdk-headless")));
        }
        Tryout run = Tryout.of(sandbox, home.resolve("bin/java").toString(), "-Xmx32m", "-version");
        return run.worked()
                ? Diagnosis.ok(JAVA, which + " is a full JDK" + (sandbox.works() ? ", and runs in the sandbox." : "."))
                : Diagnosis.problem(
                        JAVA,
                        which + " does not start for a bot (" + run.said() + ").",
                        "Use the system's JDK, or one that is all in one folder: the sandbox shows little else.");
    }

    static Diagnosis python(Sandbox sandbox, Optional<Path> python) {
        List<Remedy> install = List.of(new Remedy(
                "Install Python 3." + OLDEST_PYTHON_3 + " or later, so that it is the first python3 on the server's"
                        + " PATH. On Debian and Ubuntu:",
                "sudo apt install python3"));
        if (python.isEmpty()) {
            return Diagnosis.problem(PYTHON, "There is no python3, so Python bots cannot play.", install);
        }
        Tryout run = Tryout.of(
                sandbox, python.get().toString(), "-c", "import json, sys; print('Python ' + sys.version.split()[0])");
        if (!run.worked()) {
            return Diagnosis.problem(PYTHON, python.get() + " does not start for a bot (" + run.said() + ").", install);
        }
        String which = run.said() + " at " + python.get();
        Matcher version = PYTHON_3.matcher(run.said());
        return version.matches() && Integer.parseInt(version.group(1)) >= OLDEST_PYTHON_3
                ? Diagnosis.ok(PYTHON, which + (sandbox.works() ? " runs in the sandbox." : " runs."))
                : Diagnosis.problem(PYTHON, which + " is too old for the bots' library.", install);
    }
}
