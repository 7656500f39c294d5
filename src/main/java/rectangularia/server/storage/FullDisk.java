package rectangularia.server.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** Recognises a full disk. Java has no error code for it, only the system's message, which is localized. */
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

    /** Learns the localized message by writing to Linux's /dev/full, which is always full. */
    private static Stream<String> localWords() {
        try {
            Files.write(Path.of("/dev/full"), new byte[1], StandardOpenOption.WRITE);
            return Stream.empty();
        } catch (IOException e) {
            // A subclass of IOException means that the device could not be opened.
            return e.getClass() == IOException.class ? Stream.ofNullable(e.getMessage()) : Stream.empty();
        }
    }
}
