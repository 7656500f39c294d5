package rectangularia.hosting.files;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** The entries of a cache that one bot needs. */
public record CacheEntries(List<Path> paths) {
    /**
     * Keeps every process from removing them, until the returned action is run or this process ends.
     *
     * @throws NoSuchFileException if one has gone since the bot was loaded
     */
    public Runnable hold() throws NoSuchFileException {
        List<Runnable> shares = paths.stream().map(CacheLocks::share).toList();
        AtomicBoolean held = new AtomicBoolean(true);
        Runnable release = () -> {
            if (held.getAndSet(false)) {
                paths.forEach(CacheSweeper::markUsed);
                shares.forEach(Runnable::run);
            }
        };
        for (Path path : paths) {
            if (!Files.exists(path)) {
                release.run();
                throw new NoSuchFileException(path.toString(), null, "it has been removed from the cache");
            }
        }
        return release;
    }
}
