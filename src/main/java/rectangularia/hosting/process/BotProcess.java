package rectangularia.hosting.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** A running program and all that it starts, kept within the {@link BotLimits} and never left behind. */
final class BotProcess {
    private static final long WATCH_MILLIS = 100;
    private static final long STUCK_WRITE_NANOS = 2_000_000_000L;

    /** Linux kills a sandbox when the thread that started it ends, so one thread starts them all, and stays. */
    private static final Executor LAUNCHER = Executors.newSingleThreadExecutor(daemons("bot-launcher"));

    private static final Map<String, String> ENVIRONMENT = Map.of(
            "PYTHONUTF8", "1",
            "PYTHONUNBUFFERED", "1",
            "PYTHONDONTWRITEBYTECODE", "1",
            // So that the order of a set, and with it the game, can be repeated.
            "PYTHONHASHSEED", "0",
            // Idle workers of numerical libraries spin, and would use up the bot's time.
            "OMP_NUM_THREADS", "1",
            "OPENBLAS_NUM_THREADS", "1");

    private final WorkFolder folder;

    /** The working folder, as the program sees it. */
    private final Path startedIn;

    /** The size of the files that stand in for {@link MissingLinks}, which does not count against the bot's limits. */
    private final long lentBytes;

    private final Process process;
    private final LogPump pump;
    private final @Nullable Path scratch;
    private final CleanupShell cleanupShell;
    private final ProcessTree tree;
    private final Pipes pipes;
    private final Thread logger;
    private final Thread watch;
    private final AtomicReference<@Nullable String> stoppedFor = new AtomicReference<>();
    private volatile Reading usage = Reading.NONE;

    BotProcess(Launch launch, Sandbox sandbox, BotLog log, int maxLine) throws IOException {
        folder = launch.folder();
        scratch = sandbox.works()
                ? null
                : Files.createTempDirectory("rectangularia-bot").toRealPath();
        cleanupShell = new CleanupShell(scratch);
        try {
            startedIn = scratch == null
                    ? Sandbox.WORK
                    : folder.inPlace() ? folder.path() : folder.copyInto(scratch.resolve("work"));
            // Nothing is lent to a copy inside the sandbox, where the missing links are mounted instead.
            lentBytes = scratch == null && !folder.inPlace()
                    ? 0
                    : folder.missingLinks().lend(folder.original(), scratch == null ? folder.path() : startedIn);
            process = start(builder(launch, sandbox));
        } catch (IOException e) {
            cleanupShell.release();
            removeScratch();
            throw e;
        }
        cleanupShell.watch(process.pid(), List.of(process.toHandle()));
        tree = ProcessTree.of(process.toHandle(), sandbox.works());
        pipes = new Pipes(process, maxLine);
        pump = new LogPump(folder.inPlace() ? process.getInputStream() : process.getErrorStream(), log);
        logTo(log);
        logger = daemons("bot-log").newThread(() -> pump.run(process::isAlive));
        watch = daemons("bot-watch").newThread(this::watch);
        logger.start();
        watch.start();
    }

    private ProcessBuilder builder(Launch launch, Sandbox sandbox) throws IOException {
        List<String> command = new ArrayList<>(sandbox.command(launch));
        if (scratch != null) {
            command.replaceAll(folder::argumentFor);
        }
        // Windows would look for a relative program in this JVM's working folder.
        if (command.get(0).startsWith("./")) {
            command.set(0, startedIn.resolve(command.get(0)).toString());
        }
        ProcessBuilder builder = new ProcessBuilder(CleanupShell.inOwnSession(command))
                .directory((scratch == null ? folder.path() : startedIn).toFile())
                .redirectErrorStream(folder.inPlace());
        setEnvironment(
                builder.environment(),
                launch,
                scratch == null ? Sandbox.SCRATCH : Files.createDirectory(scratch.resolve("tmp")));
        if (scratch != null) {
            folder.missingLinks().showPackages(builder.environment(), folder.original(), startedIn, scratch);
        }
        return builder;
    }

    private static Process start(ProcessBuilder builder) throws IOException {
        try {
            return CompletableFuture.supplyAsync(
                            () -> {
                                try {
                                    return builder.start();
                                } catch (IOException e) {
                                    throw new CompletionException(e);
                                }
                            },
                            LAUNCHER)
                    .join();
        } catch (CompletionException e) {
            throw new IOException(e.getCause());
        }
    }

    static void setEnvironment(Map<String, String> variables, Launch launch, Path scratch) {
        variables.clear();
        variables.putAll(Platform.current().variables(scratch));
        variables.putAll(ENVIRONMENT);
        variables.put("PATH", Runtimes.searchPath());
        List.of("HOME", "TMPDIR", "TEMP", "TMP").forEach(name -> variables.put(name, scratch.toString()));
        variables.putAll(launch.environment());
    }

    static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    Pipes pipes() {
        return pipes;
    }

    /** The latest reading, which costs nothing and is at most about a tenth of a second old. */
    Reading lastUsage() {
        return usage;
    }

    Reading measure() {
        return measure(false);
    }

    synchronized Reading measure(boolean thoroughly) {
        Reading now = tree.measure(thoroughly);
        cleanupShell.watch(process.pid(), tree.members());
        usage = now;
        return now;
    }

    boolean isAlive() {
        return process.isAlive() && stoppedFor.get() == null;
    }

    ProcessTree tree() {
        return tree;
    }

    LogPump pump() {
        return pump;
    }

    void logTo(BotLog log) {
        log.shorten(startedIn);
        log.shorten(folder.original());
        pump.switchTo(log);
    }

    /** The memory that the process holds while idle, its copy of the folder included. */
    long heldBytes() {
        return usage.memoryBytes() + folder.bytes();
    }

    boolean awaitExit(long nanos) {
        try {
            return process.waitFor(nanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("The wait for a bot was interrupted");
    }

    /** How it ended, or null if it exited with status 0. */
    @Nullable
    String failure() {
        return stoppedFor.get() == null && !process.isAlive() && process.exitValue() == 0 ? null : fate("it");
    }

    /** Empty while it runs, and if {@link #stop} ended it. */
    OptionalInt exitStatus() {
        return stoppedFor.get() != null || process.isAlive()
                ? OptionalInt.empty()
                : OptionalInt.of(process.exitValue());
    }

    /** A sentence on why the program has stopped answering. */
    String fate(String subject) {
        String reason = stoppedFor.get();
        if (reason != null) {
            return subject + " was stopped, because " + reason;
        }
        return subject + (process.isAlive() ? " closed its output" : " exited with status " + process.exitValue());
    }

    private void watch() {
        try {
            Pipes.Write earlier = null;
            while (!process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
                Reading now = measure();
                Pipes.Write write = pipes.write();
                if (now.memoryBytes() > BotLimits.MEMORY_BYTES) {
                    stop("it used more than " + BotLimits.mebibytes(BotLimits.MEMORY_BYTES) + " of memory");
                } else if (now.threads() > BotLimits.THREADS) {
                    stop("it ran more than " + BotLimits.THREADS + " processes and threads");
                } else if (folder.inPlace() && exceeds(folder.path(), lentBytes + BotLimits.BUILD_BYTES)) {
                    stop("it made more than " + BotLimits.mebibytes(BotLimits.BUILD_BYTES) + " of files");
                } else if (scratch != null
                        && (exceeds(scratch.resolve("tmp"), BotLimits.SCRATCH_BYTES)
                                || exceeds(
                                        scratch.resolve("work"),
                                        folder.bytes() + lentBytes + BotLimits.SCRATCH_BYTES))) {
                    stop("it put more than " + BotLimits.mebibytes(BotLimits.SCRATCH_BYTES)
                            + " in its folder or its scratch folder");
                } else if (write != null && write.equals(earlier) && isStuck(write)) {
                    stop("it answers without reading its input");
                }
                earlier = write;
            }
            // Child processes that it left behind may hold its pipes open.
            kill();
        } catch (InterruptedException closed) {
            // Whoever closes the process kills it.
        }
    }

    private static boolean exceeds(Path files, long limit) {
        return FolderSize.upTo(limit, files) > limit;
    }

    private static boolean isStuck(Pipes.Write write) {
        return write.thread().isInterrupted() || System.nanoTime() - write.beganAt() > STUCK_WRITE_NANOS;
    }

    void stop(String reason) {
        stoppedFor.compareAndSet(null, reason);
        kill();
    }

    void kill() {
        measure(true);
        cleanupShell.release();
        tree.members().forEach(ProcessHandle::destroyForcibly);
    }

    /** Kills it, and waits until it is gone and its log is complete, even on an interrupted thread. */
    void close() {
        boolean interrupted = Thread.interrupted();
        watch.interrupt();
        kill();
        pipes.close();
        try {
            cleanupShell.awaitEnd();
            process.waitFor(5, TimeUnit.SECONDS);
            pump.wake();
            logger.join(2000);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        tree.close();
        removeScratch();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void removeScratch() {
        if (folder.inPlace()) {
            folder.missingLinks().takeBack(folder.path());
        }
        if (scratch != null) {
            FileUtils.deleteQuietly(scratch.toFile());
        }
    }
}
