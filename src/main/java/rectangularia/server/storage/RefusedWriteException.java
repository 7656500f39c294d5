package rectangularia.server.storage;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** The system would not write to the database's file, and the write is waiting to be tried again. */
final class RefusedWriteException extends FileSystemException {
    private static final long serialVersionUID = 1;
    private static final long NEXT_TO_NOTHING = 1 << 20;

    private final boolean diskFull;

    RefusedWriteException(Path file, IOException cause) {
        super(file.toString(), null, cause.getMessage());
        initCause(cause);
        diskFull = file.toFile().getUsableSpace() < NEXT_TO_NOTHING;
    }

    /** Judged by the free space, for systems whose message {@link FullDisk} does not know. */
    boolean isDiskFull() {
        return diskFull;
    }
}
