package rectangularia.hosting.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.io.FileUtils;

/** Files and folders named by their content. Each appears whole or not at all, so processes can share the cache. */
public final class BotCache {
    private final Path root;
    private final Map<String, Lock> locks = new ConcurrentHashMap<>();

    public interface Maker {
        void make(Path at) throws IOException;
    }

    public BotCache(Path root) {
        this.root = root;
    }

    /** The user's usual place for caches, or a temporary folder if that cannot be written. */
    public static Path usersFolder() throws IOException {
        String base = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        Path folder = (base.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(base))
                .resolve("rectangularia");
        folder.toFile().mkdirs();
        if (Files.isDirectory(folder) && Files.isWritable(folder)) {
            return folder;
        }
        Path temporary = Files.createTempDirectory("rectangularia-cache");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(temporary.toFile())));
        return temporary;
    }

    /** The entry of that name, made now if it is not there. */
    public Path get(String name, Maker maker) throws IOException {
        Path entry = Files.createDirectories(root).toRealPath().resolve(name);
        Lock lock = locks.computeIfAbsent(name, key -> new ReentrantLock());
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The wait for a build was interrupted");
        }
        try {
            if (!Files.exists(entry)) {
                make(entry, maker);
            }
            return entry;
        } finally {
            lock.unlock();
        }
    }

    private void make(Path entry, Maker maker) throws IOException {
        Path workshop = Files.createTempDirectory(root.toRealPath(), "unfinished-");
        try {
            Path draft = workshop.resolve("draft");
            maker.make(draft);
            // Another process may have been quicker, and its games may be reading what it made.
            if (!Files.exists(entry)) {
                Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            if (!Files.exists(entry)) {
                throw e;
            }
        } finally {
            FileUtils.deleteQuietly(workshop.toFile());
        }
    }

    /** Removes every entry whose name starts so. */
    public void remove(String prefix) {
        File[] entries = root.toFile().listFiles((folder, name) -> name.startsWith(prefix));
        Arrays.stream(entries == null ? new File[0] : entries).forEach(FileUtils::deleteQuietly);
    }
}
