package rectangularia.network.importing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.MapLimits;
import rectangularia.network.files.MapFile;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Workbook;
import rectangularia.support.BadInputException;
import rectangularia.support.Zips;

/** A user's table, with or without a header. Its first rows are kept, to guess from; the rest stream by. */
final class SourceTable {
    static final int NO_COLUMN = -1;

    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_CELLS = 100_000;
    private static final int MOST_TITLES = 10;
    private static final int MOST_COLUMNS = 2 * MapLimits.MAX_TOWNS;

    private final String name;
    private final byte[] text;
    private final char separator;
    private final List<String> headings;
    private final List<TableRow> sample;

    /**
     * @param isHeader whether a row is beyond doubt the header
     * @param isData whether a row that is not has the look of data
     */
    SourceTable(String name, MapFile kind, byte[] bytes, Predicate<TableRow> isHeader, Predicate<TableRow> isData) {
        this.name = name;
        text = Zips.isZip(bytes) ? Workbook.sheetFor(kind, bytes) : bytes;
        List<TableRow> top = new ArrayList<>();
        try (CsvRows rows = open()) {
            separator = rows.separator();
            int cells = 0;
            for (TableRow row = rows.next();
                    row != null && top.size() < SAMPLE_ROWS && cells < SAMPLE_CELLS;
                    row = rows.next()) {
                if (!isComment(row)) {
                    top.add(row);
                    cells += row.cells().size();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int start = firstDataRow(top, isHeader, isData);
        sample = top.subList(start, top.size());
        if (sample.isEmpty()) {
            throw new BadInputException(name + ": the table is empty.");
        }
        if (top.stream()
                .anyMatch(
                        row -> row.cells().size() > MOST_COLUMNS || row.cell(0).indexOf(0) >= 0)) {
            throw new BadInputException(name + ": the file is not a table. Save it as CSV or .xlsx.");
        }
        headings = headingsOf(start == 0 ? null : top.get(start - 1));
    }

    /** Without a sure header, the first row is taken for one unless it looks like data. */
    private static int firstDataRow(List<TableRow> top, Predicate<TableRow> isHeader, Predicate<TableRow> isData) {
        for (int row = 0; row < Math.min(top.size(), MOST_TITLES); row++) {
            if (isHeader.test(top.get(row)) || top.get(row).cells().equals(List.of("", "0", "1", "2"))) {
                return row + 1;
            }
            if (isData.test(top.get(row))) {
                return row;
            }
        }
        return Math.min(1, top.size());
    }

    private List<String> headingsOf(@Nullable TableRow header) {
        int width = sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<String> all = new ArrayList<>(header == null || header.cells().size() < 2 ? List.of() : header.cells());
        // R gives its column of row numbers no heading, not even an empty one.
        if (all.size() + 1 == width
                && sample.stream()
                        .allMatch(row ->
                                row.cells().size() == width && row.cell(0).matches("\\d+"))
                && !all.isEmpty()
                && !all.get(0).isEmpty()) {
            all.add(0, "");
        }
        while (all.size() < width) {
            all.add("");
        }
        return all;
    }

    /** A heading as lower-case words with single spaces, so that stop_lat, stopLat and "Stop lat." are alike. */
    static String words(String heading) {
        return heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)", " ")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    String name() {
        return name;
    }

    char separator() {
        return separator;
    }

    /** One for each column, and empty where there is none. */
    List<String> headings() {
        return headings;
    }

    List<TableRow> sample() {
        return sample;
    }

    IntStream columns() {
        return IntStream.range(0, headings.size());
    }

    /** The columns whose heading's {@link #words} match, those of the first pattern first. */
    IntStream headed(String... patterns) {
        return Arrays.stream(patterns)
                .flatMapToInt(pattern ->
                        columns().filter(column -> words(headings.get(column)).matches(pattern)));
    }

    /** The share of the sample's rows whose cell in the column fits. */
    double share(int column, Predicate<String> fits) {
        return (double) sample.stream()
                        .filter(row -> fits.test(row.cell(column)))
                        .count()
                / sample.size();
    }

    boolean isNumeric(int column) {
        return share(column, cell -> Numeral.of(cell) != null) > share(column, cell -> !cell.isEmpty()) / 2;
    }

    String label(int column) {
        return headings.get(column).isEmpty() ? "column " + (column + 1) : Phrases.quote(headings.get(column));
    }

    void forEachRow(Consumer<TableRow> action) {
        try (CsvRows rows = open()) {
            for (TableRow row = rows.next(); row != null; row = rows.next()) {
                if (row.line() >= sample.get(0).line() && !isComment(row)) {
                    action.accept(row);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    BadInputException error(TableRow row, String message) {
        return new BadInputException(name + ":" + row.line() + ": " + message);
    }

    private CsvRows open() throws IOException {
        return new CsvRows(name, new ByteArrayInputStream(text));
    }

    private static boolean isComment(TableRow row) {
        return row.cell(0).startsWith("# ")
                || (row.cell(0).startsWith("#") && row.cells().size() == 1);
    }
}
