package rectangularia.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.process.Sandbox;
import rectangularia.launcher.CommandJvm;

/** A command's side of running in a {@link CommandJvm}. */
public final class Launched {
    private static final long GLANCE_NANOS = 200_000_000;

    /** As after kill -9. */
    private static final int KILLED = 137;

    private Launched() {}

    /** Keeps the program in the cache while it runs, and ends it if its launcher is killed. */
    public static void followLauncher() {
        Long launcher = Long.getLong(CommandJvm.LAUNCHER_PID);
        if (launcher != null) {
            Thread thread = new Thread(() -> follow(launcher), "launcher-watch");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** If the launcher saw a bot's path among the words, tries the sandbox while they are parsed. */
    public static void prepareFor(List<String> words) {
        boolean unconfined = words.stream().anyMatch(word -> word.equals("--no-sandbox") || word.startsWith("--debug"));
        if (Boolean.getBoolean(CommandJvm.HOSTS_BOTS) && !unconfined) {
            Thread thread = new Thread(Sandbox::detect, "try-sandbox");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void follow(long launcher) {
        // The launcher has just dated the entry, so there is no hurry, and a short command is spared the work.
        LockSupport.parkNanos(GLANCE_NANOS);
        try {
            Path entry = Path.of(System.getProperty(CommandJvm.CACHE_ENTRY)).toRealPath();
            new BotCache(entry.resolveSibling("")).keep(entry);
        } catch (IOException gone) {
            // The jars that are open can still be read.
        }
        // A process that is killed loses its children at once, but looks alive until it has been waited for.
        while (ProcessHandle.current()
                .parent()
                .filter(parent -> parent.pid() == launcher && parent.isAlive())
                .isPresent()) {
            LockSupport.parkNanos(GLANCE_NANOS);
        }
        Runtime.getRuntime().halt(KILLED);
    }

    /** How the user started this program. Under {@code java -jar}, the class path is the jar as it was typed. */
    static String as() {
        String jar = System.getProperty(CommandJvm.JAR_AS_TYPED, System.getProperty("java.class.path"));
        return "java -jar " + (jar.contains(File.pathSeparator) ? "rectangularia.jar" : jar);
    }
}
