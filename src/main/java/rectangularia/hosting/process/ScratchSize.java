package rectangularia.hosting.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;

/** Measures the scratch folder of a bot that runs without the sandbox, where no file system bounds it. */
final class ScratchSize {
    /** Even an empty file takes room. */
    private static final long LEAST_BYTES = 4096;

    private ScratchSize() {}

    static boolean exceeds(Path folder, long limit) {
        long bytes = 0;
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Iterator<Path> files = walk.iterator(); files.hasNext() && bytes <= limit; ) {
                bytes += Math.max(LEAST_BYTES, files.next().toFile().length());
            }
        } catch (IOException | UncheckedIOException changing) {
            // A file went during the walk. The next one will see the rest.
        }
        return bytes > limit;
    }
}
