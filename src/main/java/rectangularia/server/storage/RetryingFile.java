package rectangularia.server.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.h2.jdbc.JdbcConnection;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * A file for H2 that retries a failed write until the disk accepts it. On a failed write H2 would close the database
 * and lose the commits since its last save, which running games rely on. It is public because H2 instantiates it.
 */
public final class RetryingFile extends FilePathWrapper {
    static final String SCHEME = "retrying";

    private static final Duration BETWEEN_TRIES = Duration.ofMillis(250);

    static {
        FilePath.register(new RetryingFile());
    }

    /** Passes the gate to the file. H2 opens the file by name, on the thread that first connects. */
    private static final ThreadLocal<WriteGate> OPENING = new ThreadLocal<>();

    /** Makes the first connection to a database. While writes to its file fail, the file reports that to the gate. */
    static JdbcConnection open(String url, WriteGate gate) throws SQLException {
        OPENING.set(gate);
        try {
            return H2Database.connectTo(url);
        } finally {
            OPENING.remove();
        }
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        WriteGate gate = OPENING.get();
        return gate == null
                ? super.open(mode)
                : new RetryingChannel(super.open(mode), Path.of(getBase().toString()), gate);
    }

    private static final class RetryingChannel extends FileBaseDefault {
        private final FileChannel file;
        private final Path path;
        private final WriteGate gate;

        RetryingChannel(FileChannel file, Path path, WriteGate gate) {
            this.file = file;
            this.path = path;
            this.gate = gate;
        }

        @Override
        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // A positional write needs no lock.
        public int write(ByteBuffer bytes, long position) throws IOException {
            for (boolean again = false; ; again = true) {
                try {
                    int written = file.write(bytes, position);
                    if (again) {
                        gate.setTrouble(null);
                    }
                    return written;
                } catch (IOException e) {
                    // While H2 is opening the file, do not retry: the start must fail.
                    if (e instanceof ClosedChannelException || gate.isClosed() || OPENING.get() != null) {
                        throw e;
                    }
                    gate.setTrouble(new RefusedWriteException(path, e));
                    LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
                }
            }
        }

        @Override
        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // Queries go on while a write waits.
        public int read(ByteBuffer bytes, long position) throws IOException {
            return file.read(bytes, position);
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        public void force(boolean metaData) throws IOException {
            file.force(metaData);
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return file.tryLock(position, size, shared);
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            file.truncate(size);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            file.close();
        }
    }
}
