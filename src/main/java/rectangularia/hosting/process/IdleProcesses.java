package rectangularia.hosting.process;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Keeps bots' processes from one game to their next, for a short while and within a cap on memory. */
public final class IdleProcesses {
    public static final long MAX_BYTES = 1L << 30;
    public static final Duration KEPT_FOR = Duration.ofSeconds(10);

    /** What a process is taken to hold where the system does not tell. */
    private static final long UNMEASURED_BYTES = 96L << 20;

    private static final ScheduledExecutorService REAPER =
            Executors.newSingleThreadScheduledExecutor(BotProcess.daemons("idle-bots"));

    private static final IdleProcesses SHARED = new IdleProcesses(MAX_BYTES, KEPT_FOR);

    static {
        // Without a shell there is no CleanupShell to remove their folders.
        if (!Platform.current().hasShell()) {
            Runtime.getRuntime().addShutdownHook(new Thread(SHARED::closeAll));
        }
    }

    private record Idle(Object bot, Conversation process, long bytes, long since) {}

    private final long maxBytes;
    private final Duration keptFor;

    /** Oldest first. */
    private final Deque<Idle> idle = new ArrayDeque<>();

    public IdleProcesses(long maxBytes, Duration keptFor) {
        this.maxBytes = maxBytes;
        this.keptFor = keptFor;
    }

    /** The one that commands and servers use, so that the cap holds for all their games together. */
    public static IdleProcesses shared() {
        return SHARED;
    }

    /** @param bot equal for two games only if one and the same bot plays them */
    public Optional<Conversation> take(Object bot) {
        while (true) {
            Optional<Conversation> found = remove(bot);
            if (found.isEmpty() || found.get().isAlive()) {
                return found;
            }
            found.get().close();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Closing a process throws nothing.
    public void put(Object bot, Conversation process) {
        long bytes = Platform.current().showsThreads() ? process.heldBytes() : process.heldBytes() + UNMEASURED_BYTES;
        List<Conversation> unwanted = new ArrayList<>();
        synchronized (this) {
            idle.add(new Idle(bot, process, bytes, System.nanoTime()));
            while (bytes() > maxBytes) {
                unwanted.add(idle.remove().process());
            }
        }
        unwanted.forEach(Conversation::close);
        REAPER.schedule(() -> closeOlderThan(keptFor), keptFor.toNanos(), TimeUnit.NANOSECONDS);
    }

    public synchronized long bytes() {
        return idle.stream().mapToLong(Idle::bytes).sum();
    }

    public void closeAll() {
        closeOlderThan(Duration.ZERO);
    }

    private synchronized Optional<Conversation> remove(Object bot) {
        for (Iterator<Idle> newestFirst = idle.descendingIterator(); newestFirst.hasNext(); ) {
            Idle each = newestFirst.next();
            if (each.bot().equals(bot)) {
                newestFirst.remove();
                return Optional.of(each.process());
            }
        }
        return Optional.empty();
    }

    private void closeOlderThan(Duration age) {
        List<Conversation> old = new ArrayList<>();
        synchronized (this) {
            while (!idle.isEmpty() && System.nanoTime() - idle.element().since() >= age.toNanos()) {
                old.add(idle.remove().process());
            }
        }
        // All are killed before any is waited for, so that they exit in parallel.
        old.forEach(process -> process.stop("no game needed it"));
        old.forEach(Conversation::close);
    }
}
