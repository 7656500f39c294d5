package rectangularia.hosting.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import rectangularia.hosting.process.FolderSize;

/** Bounds a cache, by removing what has gone unused for longest. An entry's date is that of its last use. */
final class CacheSweeper {
    /** Starts the name of what is being made or deleted. */
    static final String UNFINISHED = "unfinished-";

    private static final long MAX_BYTES = 512L << 20;

    /** Keeps a sweep quick. */
    private static final int MAX_ENTRIES = 2_000;

    /**
     * Entries used this recently are kept, since none is held between a bot's loading and its game, or between games.
     */
    private static final Duration SPARED_FOR = Duration.ofMinutes(30);

    private static final Duration BETWEEN_SWEEPS = Duration.ofMinutes(1);
    private static final String LAST_SWEEP = "last-sweep";
    private static final Pattern ENTRY = Pattern.compile("[a-z]+-[0-9a-f-]+(\\.jar)?");

    private record Sized(Path path, long usedAt, long bytes) {}

    private CacheSweeper() {}

    static void markUsed(Path entry) {
        entry.toFile().setLastModified(System.currentTimeMillis());
    }

    /** Does nothing if any process has swept within the last minute. */
    static void sweep(Path root) {
        Path stamp = root.resolve(LAST_SWEEP);
        if (!isOlder(stamp, BETWEEN_SWEEPS)) {
            return;
        }
        try {
            FileUtils.touch(stamp.toFile());
        } catch (IOException diskFull) {
            // The disk may be full, so sweep anyway.
        }
        List<Sized> entries = new ArrayList<>();
        for (Path path : list(root)) {
            String name = String.valueOf(path.getFileName());
            if (name.startsWith(UNFINISHED)) {
                removeIfStale(path);
            } else if (ENTRY.matcher(name).matches()) {
                entries.add(new Sized(path, path.toFile().lastModified(), FolderSize.upTo(Long.MAX_VALUE, path)));
            }
        }
        entries.sort(Comparator.comparingLong(Sized::usedAt));
        long bytes = entries.stream().mapToLong(Sized::bytes).sum();
        int count = entries.size();
        for (Sized entry : entries) {
            if ((bytes > MAX_BYTES || count > MAX_ENTRIES) && removeIfStale(entry.path)) {
                bytes -= entry.bytes;
                count--;
            }
        }
    }

    /** Removes the entries with this prefix, however recently they were used, except those in use. */
    static void removeAll(Path root, String prefix) {
        list(root).stream()
                .filter(entry -> String.valueOf(entry.getFileName()).startsWith(prefix))
                .forEach(entry -> remove(entry, () -> true));
    }

    private static boolean removeIfStale(Path entry) {
        return remove(entry, () -> isOlder(entry, SPARED_FOR));
    }

    /** It is renamed first, so that a process that dies while deleting leaves no half of an entry under its name. */
    private static boolean remove(Path entry, BooleanSupplier unwanted) {
        Path doomed = entry.resolveSibling(UNFINISHED + UUID.randomUUID());
        boolean moved = CacheLocks.ifUnused(entry, () -> {
            if (!unwanted.getAsBoolean()) {
                return false;
            }
            Files.move(entry, doomed, StandardCopyOption.ATOMIC_MOVE);
            return true;
        });
        try {
            // Deletes by Path, not File: under a POSIX locale, a name beyond ASCII does not survive as a string.
            PathUtils.delete(doomed);
        } catch (IOException goneOrReadOnly) {
            FileUtils.deleteQuietly(doomed.toFile());
        }
        return moved;
    }

    /** A date far in the future counts as old: it comes from a wrong clock, and must not keep an entry until then. */
    private static boolean isOlder(Path path, Duration age) {
        return Math.abs(System.currentTimeMillis() - path.toFile().lastModified()) > age.toMillis();
    }

    private static List<Path> list(Path root) {
        File[] files = root.toFile().listFiles();
        return files == null
                ? List.of()
                : Arrays.stream(files).map(File::toPath).toList();
    }
}
