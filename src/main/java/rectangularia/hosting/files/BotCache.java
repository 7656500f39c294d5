package rectangularia.hosting.files;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import rectangularia.launcher.UnpackedProgram;

/**
 * Folders named by their content. Each is created and removed atomically, so processes can share the cache. One that is
 * not {@linkplain CacheEntries#hold held} may be removed half an hour after its last use.
 */
public final class BotCache {
    private final Path root;

    /** A lock for each name, which is forgotten once no thread has it. */
    private final Map<String, WeakReference<Lock>> locks = new HashMap<>();

    public interface Maker {
        void make(Path at) throws IOException;
    }

    public BotCache(Path root) {
        this.root = root;
    }

    /** The user's usual place for caches, or a temporary folder if that cannot be written. */
    public static Path usersFolder() throws IOException {
        Path folder = UnpackedProgram.usersCache();
        folder.toFile().mkdirs();
        if (Files.isDirectory(folder) && Files.isWritable(folder)) {
            return folder;
        }
        Path temporary = Files.createTempDirectory("rectangularia-cache");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(temporary.toFile())));
        return temporary;
    }

    /** The folder of that name, made now if it is not there. The name is a word, a hyphen and fingerprints. */
    public Path get(String name, Maker maker) throws IOException {
        Path entry = Files.createDirectories(root).toRealPath().resolve(name);
        Lock lock = lockOf(name);
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The wait for a build was interrupted");
        }
        Runnable release = CacheLocks.share(entry);
        try {
            if (!Files.exists(entry)) {
                CacheSweeper.sweep(root.toRealPath());
                make(entry, maker);
            }
            CacheSweeper.markUsed(entry);
            return entry;
        } finally {
            release.run();
            lock.unlock();
        }
    }

    public boolean has(String name) {
        return Files.exists(root.resolve(name));
    }

    private synchronized Lock lockOf(String name) {
        locks.values().removeIf(lock -> lock.refersTo(null));
        WeakReference<Lock> known = locks.get(name);
        Lock lock = Objects.requireNonNullElseGet(known == null ? null : known.get(), ReentrantLock::new);
        locks.put(name, new WeakReference<>(lock));
        return lock;
    }

    private void make(Path entry, Maker maker) throws IOException {
        Path workshop = Files.createTempDirectory(root.toRealPath(), CacheSweeper.UNFINISHED);
        Runnable release = CacheLocks.share(workshop);
        try {
            Path unfinished = workshop.resolve("unfinished");
            maker.make(unfinished);
            // Another process may have been quicker, and its games may be reading what it made.
            if (!Files.exists(entry)) {
                Files.move(unfinished, entry, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            if (!Files.exists(entry)) {
                throw e;
            }
        } finally {
            FileUtils.deleteQuietly(workshop.toFile());
            release.run();
        }
    }

    /** Holds an entry that another process has made until this process ends, and sweeps the cache. */
    public void keep(Path entry) throws IOException {
        new CacheEntries(List.of(entry)).hold();
        CacheSweeper.sweep(root.toRealPath());
    }

    /** The entries that any of these files are in. */
    public CacheEntries entriesWith(Stream<Path> files) throws IOException {
        Path real = root.toRealPath();
        return new CacheEntries(files.filter(file -> file.startsWith(real) && !file.equals(real))
                .map(file -> real.resolve(file.getName(real.getNameCount())))
                .distinct()
                .toList());
    }

    /** Removes every entry whose name has this prefix, unless a game is using it. */
    public void remove(String prefix) {
        try {
            CacheSweeper.removeAll(root.toRealPath(), prefix);
        } catch (IOException noCache) {
            // Then there is nothing to remove.
        }
    }
}
