package rectangularia.hosting.guest;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.LogManager;

/** Records this process's state before its first game, and restores that state after each game. */
final class ProcessReset {
    /** Room for what the JDK opens once and keeps, such as its source of random bytes. */
    private static final int SPARE_OPEN_FILES = 16;

    /** A heap that has grown past this is worth shrinking before the process waits for its next game. */
    private static final long IDLE_HEAP_BYTES = 48L << 20;

    /** How long a thread of the common pool may take to find that it has nothing to do, on a busy machine. */
    private static final long SETTLING_NANOS = 500_000_000;

    private static final long GLANCE_NANOS = 1_000_000;

    private final Console console;
    private final Properties properties = (Properties) System.getProperties().clone();
    private final Locale locale = Locale.getDefault();
    private final Set<Thread> threads = threads();
    private final List<Path> folders =
            new ArrayList<>(List.of(Path.of("").toAbsolutePath(), Path.of(System.getenv("TMPDIR"))));
    private final Map<Path, String> files;
    private final int openFiles;

    ProcessReset(Console console) throws IOException {
        this.console = console;
        // Only the sandbox gives a bot /tmp, and with it /dev/shm, to itself.
        if (folders.get(1).equals(Path.of("/tmp"))) {
            folders.add(Path.of("/dev/shm"));
        }
        files = files();
        openFiles = openFiles();
    }

    /** Whether any of the bot's code may still run. */
    @SuppressWarnings("removal") // A bot may set a security manager on the JDKs that still have one.
    boolean isOccupied() {
        return System.getSecurityManager() != null || hasWorkLeft();
    }

    /** False if the game left something that cannot be undone. */
    boolean restore(boolean usedLogging) {
        System.setProperties((Properties) properties.clone());
        Locale.setDefault(locale);
        TimeZone.setDefault(null);
        Thread.setDefaultUncaughtExceptionHandler(null);
        console.takeStreams();
        try {
            if (usedLogging) {
                LogManager.getLogManager().readConfiguration();
            }
            if (Runtime.getRuntime().totalMemory() > IDLE_HEAP_BYTES || openFiles() > openFiles + SPARE_OPEN_FILES) {
                // This also closes the files that the bot left open.
                System.gc();
            }
            return removeNewFiles() && openFiles() <= openFiles + SPARE_OPEN_FILES;
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    /**
     * The common pool's workers may stay once it is idle, since every parallel stream leaves some. Virtual threads and
     * delayed tasks cannot be listed, but the threads that would run them can.
     */
    private boolean hasWorkLeft() {
        ForkJoinPool pool = ForkJoinPool.commonPool();
        long began = System.nanoTime();
        while (!pool.isQuiescent()) {
            if (System.nanoTime() - began > SETTLING_NANOS
                    || newThreads().stream().noneMatch(thread -> thread.getState() == Thread.State.RUNNABLE)) {
                break;
            }
            LockSupport.parkNanos(GLANCE_NANOS);
        }
        // The pool is checked twice, because an ending task may start a thread, and an ending thread a task.
        return !pool.isQuiescent() || hasThreadsOutside(pool) || !pool.isQuiescent();
    }

    private boolean hasThreadsOutside(ForkJoinPool pool) {
        for (Thread thread : newThreads()) {
            if (!(thread instanceof ForkJoinWorkerThread worker
                    && worker.getPool().equals(pool))) {
                return true;
            }
        }
        return false;
    }

    private Set<Thread> newThreads() {
        Set<Thread> found = threads();
        found.removeAll(threads);
        return found;
    }

    private boolean removeNewFiles() throws IOException {
        Map<Path, String> now = files();
        if (!now.entrySet().containsAll(files.entrySet())) {
            return false;
        }
        List<Path> innermostFirst = new ArrayList<>(now.keySet());
        Collections.reverse(innermostFirst);
        for (Path file : innermostFirst) {
            if (!files.containsKey(file)) {
                // Truncated first, because a deleted file that is still open keeps its disk space.
                truncate(file);
                Files.delete(file);
            }
        }
        return true;
    }

    private static void truncate(Path file) throws IOException {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            Files.write(file, new byte[0]);
        }
    }

    /** Each file with its size and time, folders before what they hold. */
    private Map<Path, String> files() throws IOException {
        Map<Path, String> found = new LinkedHashMap<>();
        for (Path folder : folders) {
            list(folder, found);
        }
        return found;
    }

    private static void list(Path folder, Map<Path, String> found) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                BasicFileAttributes about =
                        Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                found.put(
                        entry,
                        about.isDirectory()
                                ? ""
                                : List.of(about.size(), about.lastModifiedTime().toMillis())
                                        .toString());
                // The sandbox shows read-only folders below /tmp too, and they may be large.
                if (about.isDirectory() && Files.isWritable(entry)) {
                    list(entry, found);
                }
            }
        }
    }

    private static Set<Thread> threads() {
        // Newer JDKs keep their pools' threads outside the program's group.
        ThreadGroup all = Thread.currentThread().getThreadGroup();
        while (all.getParent() != null) {
            all = all.getParent();
        }
        Thread[] found = new Thread[2 * all.activeCount() + 1];
        return new HashSet<>(Arrays.asList(found).subList(0, all.enumerate(found)));
    }

    private static int openFiles() {
        String[] open = new File("/proc/self/fd").list();
        return open == null ? 0 : open.length;
    }
}
