package rectangularia.hosting.process;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Splits a program's output into lines, in bounded memory. One thread uses it at a time. */
final class LineReader {
    private final InputStream in;
    private final int maxLine;
    private byte[] buffer = new byte[8192];
    private int start;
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
        byte[] line = take();
        for (int waiting; line == null && (waiting = in.available()) > 0; line = take()) {
            fill(waiting);
        }
        return line;
    }

    /** Whether nothing has come since the last {@link #poll}. */
    boolean isSilent() {
        try {
            return in.available() == 0;
        } catch (IOException closed) {
            return false;
        }
    }

    /** Hands over all that has come so far, a last unfinished line included, unless it is told to give up. */
    void drain(Consumer<byte[]> lines, BooleanSupplier giveUp) throws IOException {
        long drained = 0;
        for (byte[] line = poll(); line != null; line = poll()) {
            lines.accept(line);
            if (giveUp.getAsBoolean()) {
                return;
            }
            drained += line.length + 1;
            if (drained > BotLimits.FLOOD_BYTES) {
                throw new FloodException();
            }
        }
        if (size > start) {
            lines.accept(Arrays.copyOfRange(buffer, start, size));
        }
        start = 0;
        size = 0;
        scanned = 0;
    }

    private void fill(int most) throws IOException {
        System.arraycopy(buffer, start, buffer, 0, size - start);
        size -= start;
        scanned -= start;
        start = 0;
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
            byte[] line = Arrays.copyOfRange(buffer, start, Math.min(scanned, start + maxLine + 1));
            start = ++scanned;
            skipped = 0;
            return line;
        }
        if (size - start > maxLine + 1) {
            skipped += size - start - (maxLine + 1);
            size = start + maxLine + 1;
            scanned = size;
            if (skipped + maxLine + 1 > BotLimits.FLOOD_BYTES) {
                throw new FloodException();
            }
        }
        return null;
    }
}
