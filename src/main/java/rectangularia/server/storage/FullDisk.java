package rectangularia.server.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** Recognises a full disk. Java has no code for it, only the system's words, which are in the local language. */
final class FullDisk {
    private static final List<String> WORDS = Stream.concat(
                    Stream.of("No space left on device", "not enough space on the disk", "Disk quota exceeded"),
                    localWords())
            .toList();

    private FullDisk() {}

    static boolean isMeantBy(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        return WORDS.stream().anyMatch(message::contains);
    }

    /** Linux has a device that is always full. */
    private static Stream<String> localWords() {
        try {
            Files.write(Path.of("/dev/full"), new byte[1], StandardOpenOption.WRITE);
            return Stream.empty();
        } catch (IOException e) {
            // A failure to open it is of a subclass.
            return e.getClass() == IOException.class ? Stream.ofNullable(e.getMessage()) : Stream.empty();
        }
    }
}
