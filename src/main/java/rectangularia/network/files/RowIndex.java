package rectangularia.network.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The column of row numbers that pandas, R, a database or a spreadsheet's author puts before the data. Towns may have
 * numbers for names too, so a column is an index only in rows that have a field too many, and where the header or the
 * other fields bear that out.
 */
final class RowIndex {
    /** A table gains another index each time that it is loaded and saved again. */
    private static final int MOST_INDEXES = 3;

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(\\.0?)?");
    private static final Pattern HEADING = Pattern.compile(
            "(?i)|#|x|\\.{3}\\d|x\\.\\d|unnamed.*|level_\\d|column ?1|n[or°º]?\\.?"
                    + "|(s[lr]?|row|line|record)?[ _./]*(n|no|nr|num|number|id|idx|index|names?)?\\.?|(f|o|object)id|obs|_n_?");

    private final Sheet sheet;
    private final List<Row> numbered;
    private final int column;
    private final int start;

    /** Empty if there is none. */
    private final Row header;

    /** R's write.table gives the row names no heading, not even an empty one. */
    private final boolean headerIsShort;

    private RowIndex(Sheet sheet, List<Row> numbered) {
        this.sheet = sheet;
        this.numbered = numbered;
        Row first = numbered.get(0);
        column = first.firstColumn();
        start = sheet.sample().indexOf(first);
        boolean headed = start > 0
                && sheet.sample().get(start - 1).size() >= sheet.file().fields();
        header = headed ? sheet.sample().get(start - 1) : Row.of(0, "", List.of(), false);
        int width = header.cells().size();
        headerIsShort = !header.cell(0).isEmpty()
                && first.cells().size() == width + 1
                && numbered.stream().allMatch(row -> row.cells().size() > width);
    }

    /** The sheet with its index emptied, if it has one. */
    static Sheet skip(Sheet sheet) {
        return skip(sheet, MOST_INDEXES);
    }

    private static Sheet skip(Sheet sheet, int most) {
        int fields = sheet.file().fields();
        List<Row> numbered = sheet.sample().stream()
                .filter(row -> isNumber(row.field(0))
                        && row.withoutComment(fields, sheet::isTown).size() > fields)
                .toList();
        RowIndex index = most == 0 || numbered.isEmpty() ? null : new RowIndex(sheet, numbered);
        return index != null && index.isPresent() ? skip(sheet.tidied(index::remove), most - 1) : sheet;
    }

    private boolean isPresent() {

        long body = sheet.sample().stream()
                .skip(start)
                .filter(row -> !Totals.isLabel(row.field(0)))
                .count();
        boolean dataAbove = sheet.sample().stream().limit(start).anyMatch(row -> sheet.isTown(row.field(0)));
        if (dataAbove || start > Table.MOST_TITLES || 2L * numbered.size() <= body) {
            return false;
        }
        if (NamedColumns.find(sheet).isPresent() && !headerIsShort) {
            // The header picks the columns. An index matters only where it holds the label of a total.
            return headerNamesIndex();
        }
        boolean asFromR = headerIsShort && numbered.get(0).text().startsWith("\"");
        return headerNamesIndex() || (asFromR && !headsMatrixOfNumbers()) || dataFollows();
    }

    private boolean headerNamesIndex() {
        boolean isOnlyX = header.cell(column).equalsIgnoreCase("x")
                && header.fields().stream().filter("x"::equalsIgnoreCase).count() == 1;
        return header.size() > 0
                && !headerIsShort
                && HEADING.matcher(header.cell(column)).matches()
                && !header.cell(column).equalsIgnoreCase("name")
                && !header.cell(column + 1).matches("(?i)[xy](\\P{L}.*)?")
                && !(sheet.file() == MapFile.GEOGRAPHY && isOnlyX)
                && !headsMatrixOfNumbers();
    }

    private boolean headsMatrixOfNumbers() {
        return indexesAreTowns()
                && header.fields().stream().filter(sheet::isTown).count() >= 2;
    }

    private boolean indexesAreTowns() {
        return numbered.stream().allMatch(row -> sheet.isTown(row.field(0)));
    }

    private boolean dataFollows() {
        if (sheet.file() == MapFile.GEOGRAPHY) {
            return most(row -> Numeral.of(row.field(1)) == null);
        }
        List<String> indexes = numbered.stream().map(row -> row.field(0)).toList();
        return most(row -> sheet.isTown(row.field(1)) && sheet.isTown(row.field(2)))
                && (most(row -> !isNumber(row.field(1))) || countsUp(indexes, 0) || countsUp(indexes, 1))
                && !indexesAreTowns();
    }

    private static boolean countsUp(List<String> cells, int first) {
        return IntStream.range(0, cells.size()).allMatch(at -> cells.get(at).equals(Integer.toString(first + at)));
    }

    private boolean most(Predicate<Row> fits) {
        return 2 * numbered.stream().filter(fits).count() > numbered.size();
    }

    private Row remove(Row row) {
        boolean isHeader = row.line() == header.line();
        boolean inBody = row.line() >= numbered.get(0).line();
        List<String> cells = new ArrayList<>(row.cells());
        // pandas heads columns that have no names with 0, 1 and 2.
        if (isHeader ? countsUp(row.fields(), 0) : inBody && Totals.isLabel(row.cell(column))) {
            cells.clear();
        } else if (isHeader && headerIsShort) {
            cells.add(column, "");
        } else if (isHeader
                || (inBody ? isNumber(row.cell(column)) : row.cell(column).equals("#"))) {
            cells.set(column, "");
        }
        return Row.of(row.line(), row.text(), cells, row.unclosedQuote());
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }
}
