package rectangularia.network.files;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The lines of a file, whatever they end in. Unlike a BufferedReader, it never holds a line of unbounded length. */
final class TextLines {
    /** Room for the header of the largest matrix. */
    static final int LONGEST = 500_000;

    private final Reader reader;
    private final String lineEnds;
    private final char[] buffer = new char[8192];
    private int position;
    private int end;

    /** The number of the line last returned, from 1. */
    int number;

    TextLines(Reader reader, String lineEnds) {
        this.reader = reader;
        this.lineEnds = lineEnds;
    }

    /** The next line, or null at the end. One that is too long is cut to a character more than {@link #LONGEST}. */
    @Nullable
    String next() {
        if (!fill()) {
            return null;
        }
        number++;
        StringBuilder line = new StringBuilder();
        while (fill()) {
            int start = position;
            while (position < end && !endsLine(buffer[position])) {
                position++;
            }
            line.append(buffer, start, Math.min(position - start, LONGEST + 1 - line.length()));
            if (position < end) {
                if (buffer[position++] == '\r' && fill() && buffer[position] == '\n') {
                    position++;
                }
                break;
            }
        }
        return line.toString();
    }

    private boolean endsLine(char c) {
        return (c < ' ' || c > '~') && lineEnds.indexOf(c) >= 0;
    }

    private boolean fill() {
        if (position == end) {
            try {
                position = 0;
                end = Math.max(0, reader.read(buffer));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return position < end;
    }
}
