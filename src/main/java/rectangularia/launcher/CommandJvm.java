package rectangularia.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A JVM that runs one command on this process's streams. The first run of each kind of command lists the classes that it
 * loads, and those are then saved in an archive for later runs to map.
 */
public final class CommandJvm {
    /** The system properties that tell the command of its launcher. */
    public static final String LAUNCHER_PID = "rectangularia.launcher.pid";

    public static final String JAR_AS_TYPED = "rectangularia.launcher.jar";
    public static final String CACHE_ENTRY = "rectangularia.launcher.entry";
    public static final String HOSTS_BOTS = "rectangularia.launcher.hosting";

    private static final String HOSTING = "hosting";

    private static final List<String> FLAGS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            // Higher JIT thresholds, since most of a command's work is over before compiling it would pay.
            "-XX:Tier3InvocationThreshold=1000",
            "-XX:Tier3MinInvocationThreshold=500",
            "-XX:Tier3CompileThreshold=6000",
            "-XX:Tier4InvocationThreshold=100000",
            "-XX:Tier4MinInvocationThreshold=20000",
            "-XX:Tier4CompileThreshold=200000",
            "-XX:Tier4BackEdgeThreshold=200000",
            "-XX:-UsePerfData",
            // Standard output is for results, and an archive that does not fit is simply not used.
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable");

    private static final Set<String> TAKE_BOTS = Set.of("play", "branch", "tournament", "compare", "bot");
    private static final int PATIENCE_SECONDS = 60;

    /** Higher statuses come from signals. */
    private static final int LAST_OWN_STATUS = 127;

    private final UnpackedProgram program;
    private final Path archive;
    private final @Nullable Path classList;
    private volatile Process running;

    CommandJvm(UnpackedProgram program, String jarAsTyped, List<String> args) throws IOException {
        this.program = program;
        String jdk = System.getProperty("java.home") + System.getProperty("java.vm.version");
        String kind = kindOf(args);
        archive = program.folder().resolve(kind + "-" + Integer.toHexString(jdk.hashCode()) + ".jsa");
        boolean learns = !Files.exists(archive) && !args.contains("-h") && !args.contains("--help");
        classList = learns ? Files.createTempFile(program.folder(), "classes", ".txt") : null;
        List<String> command = java();
        if (classList != null) {
            command.add("-XX:DumpLoadedClassList=" + classList);
        } else if (archive.toFile().length() > 0) {
            command.add("-XX:SharedArchiveFile=" + archive);
        }
        command.add("-D" + LAUNCHER_PID + "=" + ProcessHandle.current().pid());
        command.add("-D" + JAR_AS_TYPED + "=" + jarAsTyped);
        command.add("-D" + CACHE_ENTRY + "=" + program.folder());
        command.add("-D" + HOSTS_BOTS + "=" + kind.equals(HOSTING));
        command.add("rectangularia.Main");
        command.addAll(args);
        running = new ProcessBuilder(command).inheritIO().start();
    }

    /** Commands of one kind load much the same classes. Most are loaded to host a bot, or to write JSON. */
    static String kindOf(List<String> args) {
        if (TAKE_BOTS.contains(args.get(0))) {
            String flag = "";
            for (String word : args) {
                flag = word.startsWith("-") ? word : flag;
                if (!Set.of("-m", "--map", "--maps", "--save", "--csv").contains(flag)
                        && (word.contains("@") || new File(word).exists())) {
                    return HOSTING;
                }
            }
        }
        return args.get(0) + (args.contains("--json") ? "-json" : "");
    }

    /** Waits for the command, and gives its exit status. */
    int finish() throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread() {
            @Override
            public void run() {
                leave();
            }
        });
        int status = running.waitFor();
        if (status == 0 && classList != null) {
            try {
                saveArchive(classList);
            } catch (IOException noRoom) {
                // The command has done its work, and the next one tries again.
            }
        }
        return status;
    }

    /** An empty archive says that this JVM cannot make one. */
    private void saveArchive(Path classes) throws IOException, InterruptedException {
        Path unfinished = unfinishedArchiveOf(classes);
        List<String> command = java();
        command.addAll(
                List.of("-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-XX:SharedArchiveFile=" + unfinished));
        running = new ProcessBuilder(command)
                .directory(program.folder().toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
        if (!running.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            running.destroyForcibly();
        } else if (running.exitValue() == 0) {
            Files.move(unfinished, archive, StandardCopyOption.ATOMIC_MOVE);
        } else if (running.exitValue() <= LAST_OWN_STATUS) {
            Files.createFile(archive);
        }
    }

    private static Path unfinishedArchiveOf(Path classes) {
        return Path.of(classes + ".jsa");
    }

    private List<String> java() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(FLAGS);
        command.addAll(List.of("-cp", program.classPath()));
        return command;
    }

    /** The shutdown hook: stops the command's JVM, and removes temporary files. */
    private void leave() {
        try {
            if (running.isAlive()) {
                running.destroy();
            }
            running.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (classList != null) {
                Files.deleteIfExists(classList);
                Files.deleteIfExists(unfinishedArchiveOf(classList));
            }
        } catch (InterruptedException | IOException e) {
            // The command ends with this process, and its files go with the cache's entry.
        }
    }
}
