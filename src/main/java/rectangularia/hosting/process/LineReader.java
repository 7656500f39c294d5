package rectangularia.hosting.process;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Splits a program's output into lines, in bounded memory. One thread uses it at a time. */
final class LineReader {
    private final InputStream in;
    private final int maxLine;
    private byte[] buffer = new byte[8192];
    private int size;
    private int scanned;
    private long skipped;

    /** The program wrote more in one go than any answer could need. */
    static final class FloodException extends IOException {
        private static final long serialVersionUID = 1L;
    }

    LineReader(InputStream in, int maxLine) {
        this.in = in;
        this.maxLine = maxLine;
    }

    /** Waits for a line. One that is too long comes cut to a byte more than the limit. */
    byte[] read() throws IOException {
        byte[] line = take();
        while (line == null) {
            fill(Integer.MAX_VALUE);
            line = take();
        }
        return line;
    }

    /** The next line, if it is there already. */
    byte @Nullable [] poll() throws IOException {
        int waiting = in.available();
        if (waiting > 0) {
            fill(waiting);
        }
        return take();
    }

    /** Drops all that has come so far, and says whether there was anything. */
    boolean discard() throws IOException {
        long dropped = size;
        for (int waiting = in.available(); waiting > 0; waiting = in.available()) {
            dropped += in.read(buffer, 0, Math.min(waiting, buffer.length));
            if (dropped > BotLimits.FLOOD_BYTES) {
                throw new FloodException();
            }
        }
        size = 0;
        scanned = 0;
        return dropped > 0;
    }

    private void fill(int most) throws IOException {
        if (size == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * size);
        }
        int count = in.read(buffer, size, Math.min(most, buffer.length - size));
        if (count < 0) {
            throw new EOFException();
        }
        size += count;
    }

    private byte @Nullable [] take() throws FloodException {
        while (scanned < size && buffer[scanned] != '\n') {
            scanned++;
        }
        if (scanned < size) {
            byte[] line = Arrays.copyOf(buffer, Math.min(scanned, maxLine + 1));
            size -= scanned + 1;
            System.arraycopy(buffer, scanned + 1, buffer, 0, size);
            scanned = 0;
            skipped = 0;
            return line;
        }
        if (size > maxLine + 1) {
            skipped += size - (maxLine + 1);
            size = maxLine + 1;
            scanned = size;
            if (skipped + size > BotLimits.FLOOD_BYTES) {
                throw new FloodException();
            }
        }
        return null;
    }
}
