package rectangularia.hosting.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;

/** Measures a folder that a program may be writing to. */
public final class FolderSize {
    /** Even an empty file takes room. */
    private static final long BLOCK_BYTES = 4096;

    private FolderSize() {}

    /** Stops counting once it is past {@code limit}. */
    public static long upTo(long limit, Path folder) {
        long bytes = 0;
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Iterator<Path> files = walk.iterator(); files.hasNext() && bytes <= limit; ) {
                Path file = files.next();
                bytes += BLOCK_BYTES
                        + (Files.isSymbolicLink(file) ? 0 : file.toFile().length());
            }
        } catch (IOException | UncheckedIOException changing) {
            // A file was deleted during the walk. The next measurement will see the rest.
        }
        return bytes;
    }
}
