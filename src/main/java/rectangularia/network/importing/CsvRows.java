package rectangularia.network.importing;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;
import rectangularia.support.TextDecoder;

/** The rows of a CSV file of any size, in any usual encoding and with any usual separator. */
final class CsvRows implements Closeable {
    /** The encoding is told from this much, which is all of most files that hold names. */
    private static final int HEAD_BYTES = 4 << 20;

    private static final int SAMPLE_LINES = 30;
    private static final int LONGEST_ROW = 1 << 20;

    private final String file;
    private final char separator;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private int charactersInRow;
    private long line;

    /** Closes the stream when it is closed. */
    CsvRows(String file, InputStream in) throws IOException {
        this.file = file;
        byte[] head = in.readNBytes(HEAD_BYTES);
        Charset charset = new TextDecoder(head).charset();
        separator = likeliestSeparator(
                TextDecoder.decode(head).lines().limit(SAMPLE_LINES).toList());
        byte[] mark = "\uFEFF".getBytes(charset);
        int start = mark.length > 1 && TextDecoder.startsWith(head, mark) ? mark.length : 0;
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head, start, head.length - start), in);
        parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(bounded(new InputStreamReader(whole, charset)));
        records = parser.iterator();
    }

    char separator() {
        return separator;
    }

    /** The next row that holds anything, without empty cells at its end. Null after the last. */
    @Nullable
    TableRow next() throws IOException {
        try {
            while (records.hasNext()) {
                String[] values = records.next().values();
                charactersInRow = 0;
                line = parser.getCurrentLineNumber();
                List<String> cells = new ArrayList<>(values.length);
                int filled = 0;
                for (String value : values) {
                    String cell = value.replace('\u00A0', ' ').strip();
                    cells.add(cell);
                    filled = cell.isEmpty() ? filled : cells.size();
                }
                if (filled > 0) {
                    return new TableRow(line, cells.subList(0, filled));
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw endlessRow();
            }
            throw e.getCause();
        }
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    /** One stray quote would otherwise draw the rest of a huge file into memory. */
    private Reader bounded(Reader text) {
        return new FilterReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                charactersInRow += read;
                if (charactersInRow > LONGEST_ROW) {
                    throw endlessRow();
                }
                return read;
            }
        };
    }

    private BadInputException endlessRow() {
        return new BadInputException(file + ":" + (line + 1)
                + ": the row does not end. Close or remove its quote, and save the file as CSV.");
    }

    /** The one in the most lines. Commas come last, because they also occur in names and numbers. */
    private static char likeliestSeparator(List<String> lines) {
        List<String> unquoted =
                lines.stream().map(each -> each.replaceAll("\"[^\"]*\"", "")).toList();
        return Stream.of('\t', ';', '|', ',')
                .min(Comparator.comparingLong(candidate -> unquoted.stream()
                        .filter(each -> each.indexOf(candidate) < 0)
                        .count()))
                .orElseThrow();
    }
}
