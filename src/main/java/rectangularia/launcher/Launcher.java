package rectangularia.launcher;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;

/**
 * Starts the program. A class archive and JVM flags make a command start several times as fast, but a jar cannot
 * specify them, so a command gets a {@link CommandJvm}. The server, and any command that cannot have one, runs in this
 * JVM.
 */
public final class Launcher {
    private static final String SPRING_LAUNCHER = "org.springframework.boot.loader.launch.JarLauncher";

    private static final Set<String> NEED_NO_SERVER =
            Set.of("map", "settle", "play", "branch", "tournament", "compare", "verify", "practice", "bot");

    /**
     * An argument with one of these may be altered on its way to another process, or names a file that only this one
     * has open.
     */
    private static final List<String> UNFIT_TO_PASS_ON = List.of("\"", "*", "?", "\uFFFD", "/dev/fd/", "/proc/");

    private static final char LAST_ASCII = 127;

    private Launcher() {}

    public static void main(String[] args) throws Throwable {
        CommandJvm jvm = null;
        try {
            String jar = System.getProperty("java.class.path");
            if (canPassOn(args)
                    && suits(
                            System.getProperties(),
                            String.join(
                                    " ",
                                    String.join(" ", args),
                                    jar,
                                    UnpackedProgram.usersCache().toString(),
                                    System.getProperty("java.home")))
                    && isPlainJvm()) {
                jvm = new CommandJvm(UnpackedProgram.of(Path.of(jar)), jar, List.of(args));
            }
        } catch (IOException | InvalidPathException noCache) {
            // The command runs in this JVM instead, which is only slower.
        }
        if (jvm != null) {
            System.exit(jvm.finish());
        }
        try {
            Class.forName(SPRING_LAUNCHER).getMethod("main", String[].class).invoke(null, (Object) args);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    static boolean canPassOn(String... args) {
        for (String word : args) {
            if (word.isEmpty() || word.startsWith("--gui")) {
                return false;
            }
            for (String part : UNFIT_TO_PASS_ON) {
                if (word.contains(part)) {
                    return false;
                }
            }
        }
        return args.length > 0 && NEED_NO_SERVER.contains(args[0]);
    }

    /**
     * Whether a JVM with these properties can hand that text to another. Never on Windows, whose handling of quotes,
     * code pages, Ctrl-C and open files differs and is untested. Java 17 writes a child's arguments in the encoding of
     * files, and the child reads them in that of file names. On a Mac with LANG=C, the two differ.
     */
    static boolean suits(Properties jvm, String text) {
        boolean ascii = true;
        for (int i = 0; i < text.length(); i++) {
            ascii &= text.charAt(i) <= LAST_ASCII;
        }
        return !jvm.getProperty("os.name", "").startsWith("Windows")
                && (ascii
                        || ("UTF-8".equals(jvm.getProperty("file.encoding"))
                                && "UTF-8".equals(jvm.getProperty("sun.jnu.encoding"))));
    }

    /** Whether no Java options were given. A heap size or a profiler is meant for the JVM that does the work. */
    private static boolean isPlainJvm() {
        // Asking the JVM itself would load its management classes, which takes as long as all the rest.
        for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            String options = System.getenv(variable);
            if (options != null && !options.isBlank()) {
                return false;
            }
        }
        String[] words = ProcessHandle.current().info().arguments().orElse(new String[0]);
        return System.getProperty("java.vm.name").endsWith("Server VM")
                && words.length > 1
                && words[0].equals("-jar")
                && !words[1].startsWith("-");
    }
}
