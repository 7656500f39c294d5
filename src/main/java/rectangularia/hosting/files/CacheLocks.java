package rectangularia.hosting.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.IOUtils;

/**
 * Tells all processes which entries of a cache are in use. Each name stands for one byte of a lock file, so the system
 * releases the lock when a process dies. Such locks belong to the whole process, and closing any channel to the file
 * drops them all, which is why the state is static. Where files cannot be locked, bots still play, and nothing is
 * removed.
 */
final class CacheLocks {
    private static final String FILE = "in-use.lock";

    /** Another process holds an exclusive lock only while it renames the entry, so the wait is short. */
    private static final int TRIES = 1000;

    private static final Duration BETWEEN_TRIES = Duration.ofMillis(5);
    private static final Map<Path, CacheLocks> OPEN = new HashMap<>();

    private final FileChannel channel;
    private final Map<Long, Share> shares = new HashMap<>();

    private record Share(FileLock lock, int holders) {}

    interface Removal {
        boolean run() throws IOException;
    }

    private CacheLocks(Path root) throws IOException {
        channel = FileChannel.open(
                root.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /** Marks an entry as in use, whether or not it exists yet. Run the returned action once to release it. */
    static synchronized Runnable share(Path entry) {
        Path root = entry.resolveSibling("");
        long place = placeOf(entry);
        try {
            CacheLocks locks = of(root);
            Share known = locks.shares.get(place);
            locks.shares.put(
                    place,
                    known == null ? new Share(locks.awaitShared(place), 1) : new Share(known.lock, known.holders + 1));
            return () -> release(root, locks, place);
        } catch (IOException cannotLock) {
            closeIfIdle(root);
            return () -> {};
        }
    }

    /** Runs the removal under an exclusive lock and returns its result. False if the entry is in use. */
    static synchronized boolean ifUnused(Path entry, Removal removal) {
        Path root = entry.resolveSibling("");
        long place = placeOf(entry);
        try {
            CacheLocks locks = of(root);
            if (locks.shares.containsKey(place)) {
                return false;
            }
            try (FileLock alone = locks.channel.tryLock(place, 1, false)) {
                return alone != null && removal.run();
            }
        } catch (IOException cannotLockOrRemove) {
            return false;
        } finally {
            closeIfIdle(root);
        }
    }

    /** The byte of the lock file for an entry. A collision only keeps an unused entry for longer. */
    private static long placeOf(Path entry) {
        return String.valueOf(entry.getFileName()).hashCode() & Integer.MAX_VALUE;
    }

    private static CacheLocks of(Path root) throws IOException {
        CacheLocks locks = OPEN.get(root);
        if (locks == null) {
            locks = new CacheLocks(root);
            OPEN.put(root, locks);
        }
        return locks;
    }

    /** Polls for the lock, because an interrupt during a blocking call would close the channel. */
    private FileLock awaitShared(long place) throws IOException {
        for (int tries = 0; tries < TRIES; tries++) {
            FileLock lock = channel.tryLock(place, 1, true);
            if (lock != null) {
                return lock;
            }
            LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
        }
        throw new IOException("Another process does not let go of the cache");
    }

    private static synchronized void release(Path root, CacheLocks locks, long place) {
        Share share = locks.shares.remove(place);
        if (share != null && share.holders > 1) {
            locks.shares.put(place, new Share(share.lock, share.holders - 1));
        } else if (share != null) {
            IOUtils.closeQuietly(share.lock::release);
            closeIfIdle(root);
        }
    }

    /** Closes the lock file when nothing is held, so that a cache that has been deleted gets a new one. */
    private static void closeIfIdle(Path root) {
        CacheLocks locks = OPEN.get(root);
        if (locks != null && locks.shares.isEmpty()) {
            OPEN.remove(root);
            IOUtils.closeQuietly(locks.channel);
        }
    }
}
