package rectangularia.network.importing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.MapLimits;
import rectangularia.network.files.Findings.Spot;
import rectangularia.network.files.MapFile;
import rectangularia.network.files.NumberReader;
import rectangularia.network.files.Row;
import rectangularia.network.files.Table;
import rectangularia.network.files.WrongFiles;
import rectangularia.support.BadInputException;
import rectangularia.support.TextDecoder;

/** A user's table, with or without a header. Rows from all over it are kept, to guess from; the rest stream by. */
final class SourceTable {
    private static final int SAMPLE_ROWS = 5000;
    private static final int SAMPLE_CELLS = 200_000;
    private static final int MOST_COLUMNS = 2 * MapLimits.MAX_TOWNS;

    final String name;
    final List<Column> columns = new ArrayList<>();

    /** The first row with more cells than the header has. */
    @Nullable
    Row overflowing;

    private final Table table;
    private final ImportReport report;
    private final int firstLine;
    private final List<String> headings = new ArrayList<>();
    private final List<Row> sample = new ArrayList<>();
    private final BitSet filled = new BitSet();
    private int size;
    private int stride = 1;

    /** The titles end at the first row that is clearly the header, or that looks like data. */
    SourceTable(MapFile kind, byte[] bytes, Predicate<Row> isHeader, Predicate<Row> isData, ImportReport report) {
        this.report = report;
        name = kind == MapFile.GEOGRAPHY ? "towns" : kind == MapFile.INFRASTRUCTURE ? "links" : "transit";
        table = Table.of(new TextDecoder(WrongFiles.textOf(bytes, kind, at(1)))::reader);
        List<Row> top = Table.top(rowsFrom(1));
        int start = firstDataRow(top, isHeader, isData);
        if (start == top.size()) {
            throw refusal("the table is empty.");
        }
        if (top.stream().allMatch(row -> row.size() == 1)) {
            throw refusal("the file is no table. Save it as .xlsx, or with commas, semicolons or tabs between cells.");
        }
        firstLine = top.get(start).line();
        if (start > 0 && top.get(start - 1).cells().size() > 1) {
            readHeader(top.get(start - 1), top.subList(start, top.size()));
        }
        List<Row> titles = top.subList(0, isHeaded() ? start - 1 : start);
        report.note(
                "Skipped %s above the table of " + name,
                "line",
                titles.stream().map(Row::text).toList());
        rows().forEach(this::survey);
        for (int index :
                IntStream.range(0, Math.max(filled.length(), headings.size())).toArray()) {
            List<String> cells = sample.stream().map(row -> row.cell(index)).toList();
            columns.add(
                    new Column(index, index < headings.size() ? headings.get(index) : "", cells, !filled.get(index)));
        }
    }

    /** Without a sure header, the first row is taken for one unless it looks like data. */
    private static int firstDataRow(List<Row> top, Predicate<Row> isHeader, Predicate<Row> isData) {
        for (int row = 0; row < Math.min(top.size(), Table.MOST_TITLES); row++) {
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
        headings.addAll(header.cells());
        if (!header.cell(0).isEmpty()
                && below.stream().allMatch(row -> row.cells().size() == headings.size() + 1)
                && below.stream().allMatch(row -> row.cell(0).matches("\\d+"))
                && below.stream().anyMatch(row -> !row.cell(1).isEmpty())) {
            headings.add(0, "");
            if (!below.get(0).text().startsWith("\"")) {
                at(header.line()).warn("the header is a cell short, so the first column was taken for row numbers.");
            }
        }
    }

    private void survey(Row row) {
        int width = Math.max(row.cells().size(), Math.max(headings.size(), filled.length()));
        if (width > MOST_COLUMNS || row.cell(0).indexOf(0) >= 0) {
            throw refusal("the file is no table. Save it as CSV or .xlsx.");
        }
        for (int column = filled.nextClearBit(0);
                column < row.cells().size();
                column = filled.nextClearBit(column + 1)) {
            filled.set(column, !Column.isBlank(row.cell(column)));
        }
        boolean overflows = row.cells().size() > headings.size()
                && !row.cell(headings.size()).startsWith("#");
        overflowing = overflowing == null && isHeaded() && overflows ? row : overflowing;
        if (size++ % stride == 0) {
            sample.add(row);
        }
        while (sample.size() > Math.min(SAMPLE_ROWS, SAMPLE_CELLS / width)) {
            int[] index = {0};
            sample.removeIf(each -> index[0]++ % 2 == 1);
            stride *= 2;
        }
    }

    int size() {
        return size;
    }

    boolean isHeaded() {
        return !headings.isEmpty();
    }

    List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    List<Column> where(Predicate<Column> fits) {
        return Column.among(columns, fits);
    }

    /** The columns whose heading's words match, those of the first pattern first. */
    List<Column> headed(String... patterns) {
        return Stream.of(patterns)
                .flatMap(pattern -> where(column -> column.isHeaded(pattern)).stream())
                .distinct()
                .toList();
    }

    Stream<Row> rows() {
        return rowsFrom(firstLine);
    }

    private Stream<Row> rowsFrom(int line) {
        return table.wholeRows(name)
                .filter(row -> row.line() >= line && !row.cell(0).startsWith("# "))
                .filter(row -> row.cells().size() > 1 || !row.cell(0).startsWith("#"));
    }

    NumberReader numbers(boolean coordinates, List<Column> read) {
        Function<Row, List<String>> cells =
                row -> read.stream().map(column -> column.in(row)).toList();
        return new NumberReader(table.separator(), coordinates, () -> rows().map(cells));
    }

    /** The number of people in a cell. A blank is 0. */
    double people(NumberReader numbers, Row row, Column column) {
        String who = "people in column " + (column.index() + 1);
        return Column.isBlank(column.in(row)) ? 0 : numbers.people(column.in(row), who, at(row.line()));
    }

    Spot at(int line) {
        return new Spot(report.findings, name, line);
    }

    BadInputException refusal(String message) {
        return new BadInputException(name + ": " + message);
    }
}
