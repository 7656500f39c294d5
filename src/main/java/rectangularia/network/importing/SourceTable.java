package rectangularia.network.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.MapLimits;
import rectangularia.network.files.MapFile;
import rectangularia.network.files.NumberReader;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Row;
import rectangularia.network.files.Table;
import rectangularia.network.files.WrongFiles;
import rectangularia.support.BadInputException;
import rectangularia.support.TextDecoder;

/** A user's table, with or without a header. Rows from all over it are kept, to guess from; the rest stream by. */
final class SourceTable {
    static final int NO_COLUMN = -1;

    private static final int SAMPLE_ROWS = 5000;
    private static final int SAMPLE_CELLS = 200_000;
    private static final int MOST_TITLES = 10;
    private static final int MOST_COLUMNS = 2 * MapLimits.MAX_TOWNS;
    private static final Set<String> BLANKS = Set.of("", "-", "–", "—", "na", "n/a", "nan", "null", "none", "\\n");

    private final String name;
    private final Table table;
    private final ImportReport report;
    private final int firstLine;
    private final List<String> headings = new ArrayList<>();
    private final List<Row> sample = new ArrayList<>();
    private final BitSet filled = new BitSet();
    private @Nullable Row overflowing;
    private int size;
    private int stride = 1;

    /**
     * @param isHeader whether a row is beyond doubt the header
     * @param isData whether a row that is not has the look of data
     */
    SourceTable(
            String name,
            MapFile kind,
            byte[] bytes,
            Predicate<Row> isHeader,
            Predicate<Row> isData,
            ImportReport report) {
        this.name = name;
        this.report = report;
        table = Table.of(new TextDecoder(WrongFiles.textOf(name, kind, bytes))::reader);
        List<Row> top = Table.top(rowsFrom(1));
        int start = firstDataRow(top, isHeader, isData);
        if (start == top.size()) {
            throw new BadInputException(name + ": the table is empty.");
        }
        if (top.stream().allMatch(row -> row.size() == 1)) {
            throw noTable();
        }
        firstLine = top.get(start).line();
        if (start > 0 && top.get(start - 1).cells().size() > 1) {
            readHeader(top.get(start - 1), top.subList(start, top.size()));
        }
        report.note(
                "Skipped %s above the table of " + name,
                "line",
                top.stream()
                        .limit(headings.isEmpty() ? start : start - 1)
                        .map(Row::text)
                        .toList());
        rows().forEach(this::survey);
        headings.addAll(Collections.nCopies(Math.max(0, filled.length() - headings.size()), ""));
    }

    /** Without a sure header, the first row is taken for one unless it looks like data. */
    private static int firstDataRow(List<Row> top, Predicate<Row> isHeader, Predicate<Row> isData) {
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

    /** R gives its column of row numbers no heading, not even an empty one, and as a rule puts them in quotes. */
    private void readHeader(Row header, List<Row> below) {
        if (!header.cell(0).isEmpty()
                && below.stream()
                        .allMatch(row -> row.cells().size() == header.cells().size() + 1
                                && row.cell(0).matches("\\d+"))) {
            headings.add("");
            if (!below.get(0).text().startsWith("\"")) {
                warn("the header is a cell short, so the first column was taken for row numbers.", header.line());
            }
        }
        headings.addAll(header.cells());
    }

    private void survey(Row row) {
        int width = row.cells().size();
        if (Math.max(width, headings.size()) > MOST_COLUMNS || row.cell(0).indexOf(0) >= 0) {
            throw noTable();
        }
        for (int column = filled.nextClearBit(0); column < width; column = filled.nextClearBit(column + 1)) {
            filled.set(column, !row.cell(column).isEmpty());
        }
        if (overflowing == null
                && isHeaded()
                && width > headings.size()
                && !row.cell(headings.size()).startsWith("#")) {
            overflowing = row;
        }
        if (size++ % stride == 0) {
            sample.add(row);
        }
        if (sample.size() > Math.min(SAMPLE_ROWS, SAMPLE_CELLS / width)) {
            int[] index = {0};
            sample.removeIf(each -> index[0]++ % 2 == 1);
            stride *= 2;
        }
    }

    private BadInputException noTable() {
        return new BadInputException(name
                + ": the file is no table. Save it as .xlsx, or with commas, semicolons or tabs between its cells.");
    }

    /** A heading as lower-case words with single spaces, so that stop_lat, stopLat and "Stop lat." are alike. */
    static String words(String heading) {
        return heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)", " ")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    static boolean isBlank(String cell) {
        return BLANKS.contains(cell.toLowerCase(Locale.ROOT));
    }

    String name() {
        return name;
    }

    int size() {
        return size;
    }

    /** One for each column, and empty where there is none. */
    List<String> headings() {
        return headings;
    }

    boolean isHeaded() {
        return headings.stream().anyMatch(heading -> !heading.isEmpty());
    }

    /** The first row with more cells than the header has. */
    Optional<Row> overflowing() {
        return Optional.ofNullable(overflowing);
    }

    /** Every row of a small table, and an even spread of a large one. */
    List<Row> sample() {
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
                        .map(row -> row.cell(column))
                        .filter(fits)
                        .count()
                / sample.size();
    }

    /** Whether most of the column's cells fit, of those that hold anything. */
    boolean mostly(int column, Predicate<String> fits) {
        return share(column, fits) > share(column, cell -> !isBlank(cell)) / 2;
    }

    boolean isNumeric(int column) {
        return mostly(column, cell -> Numeral.of(cell) != null);
    }

    boolean isEmpty(int column) {
        return !filled.get(column) || (stride == 1 && share(column, SourceTable::isBlank) == 1);
    }

    String label(int column) {
        return headings.get(column).isEmpty() ? "column " + (column + 1) : Phrases.quote(headings.get(column));
    }

    Stream<Row> rows() {
        return rowsFrom(firstLine);
    }

    private Stream<Row> rowsFrom(int line) {
        return table.wholeRows(name)
                .filter(row -> row.line() >= line && !row.cell(0).startsWith("# "))
                .filter(row -> row.cells().size() > 1 || !row.cell(0).startsWith("#"));
    }

    NumberReader numbers(boolean coordinates, int... columns) {
        return new NumberReader(
                table.separator(),
                coordinates,
                () -> rows().flatMap(row -> Arrays.stream(columns).mapToObj(row::cell)),
                this::refuse,
                this::warn);
    }

    /** A number of people, of whom a blank has none. */
    double people(NumberReader numbers, Row row, int column) {
        String cell = row.cell(column);
        double people = isBlank(cell) ? 0 : Numeral.of(cell) == null ? -1 : numbers.read(cell, row.line(), "it");
        if (people < 0 || people > MapLimits.MAX_TRAVELLERS) {
            refuse(row, column, "a number of people");
        }
        return people;
    }

    void refuse(Row row, int column, String wanted) {
        refuse(
                Phrases.quote(row.cell(column)) + " in " + label(column) + " is not " + wanted
                        + ". Correct it, or choose another column.",
                row.line());
    }

    void refuse(String message, int line) {
        throw new BadInputException(name + ":" + line + ": " + message);
    }

    void warn(String message, int line) {
        report.warn(name + ":" + line + ": " + message);
    }
}
