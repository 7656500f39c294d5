package rectangularia.network.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
    private final @Nullable Row header;

    private RowIndex(Sheet sheet, List<Row> numbered) {
        this.sheet = sheet;
        this.numbered = numbered;
        Row first = numbered.get(0);
        column = first.firstColumn();
        int position = sheet.sample().indexOf(first);
        Row above = position == 0 ? null : sheet.sample().get(position - 1);
        header = above != null && above.size() >= sheet.file().fields() ? above : null;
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
        int start = sheet.sample().indexOf(numbered.get(0));
        long body = sheet.sample().stream()
                .skip(start)
                .filter(row -> !Totals.isLabel(row.field(0)))
                .count();
        boolean dataAbove = sheet.sample().stream().limit(start).anyMatch(row -> sheet.isTown(row.field(0)));
        if (dataAbove || start > Table.MOST_TITLES || 2L * numbered.size() <= body) {
            return false;
        }
        if (NamedColumns.find(sheet).isPresent() && !headerIsShort()) {
            // The header picks the columns. An index matters only where it holds the label of a total.
            return headerNamesIndex();
        }
        boolean asFromR = headerIsShort() && numbered.get(0).text().startsWith("\"");
        return headerNamesIndex() || (asFromR && !headsMatrixOfNumbers()) || dataFollows();
    }

    /** R's write.table gives the row names no heading, not even an empty one. */
    private boolean headerIsShort() {
        return header != null
                && !header.cell(0).isEmpty()
                && header.cells().size() + 1 == numbered.get(0).cells().size()
                && numbered.stream()
                        .allMatch(row -> row.cells().size() > header.cells().size());
    }

    private boolean headerNamesIndex() {
        return header != null
                && !headerIsShort()
                && HEADING.matcher(header.cell(column)).matches()
                && !header.cell(column).equalsIgnoreCase("name")
                && !header.cell(column + 1).matches("(?i)[xy](\\P{L}.*)?")
                && !(sheet.file() == MapFile.GEOGRAPHY && isOnlyX(header))
                && !headsMatrixOfNumbers();
    }

    private boolean isOnlyX(Row headings) {
        return headings.cell(column).equalsIgnoreCase("x")
                && headings.fields().stream().filter("x"::equalsIgnoreCase).count() == 1;
    }

    private boolean headsMatrixOfNumbers() {
        return header != null
                && indexesAreTowns()
                && header.fields().stream().filter(sheet::isTown).count() >= 2;
    }

    private boolean indexesAreTowns() {
        return numbered.stream().allMatch(row -> sheet.isTown(row.field(0)));
    }

    private boolean dataFollows() {
        if (sheet.file() == MapFile.GEOGRAPHY) {
            return most(row -> Numeral.of(row.field(1)) == null);
        }
        return most(row -> sheet.isTown(row.field(1)) && sheet.isTown(row.field(2)))
                && (most(row -> !isNumber(row.field(1))) || countsUp())
                && !indexesAreTowns();
    }

    private boolean countsUp() {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, numbered.size())
                        .allMatch(row -> numbered.get(row).field(0).equals(Integer.toString(first + row))));
    }

    private boolean most(Predicate<Row> fits) {
        return 2 * numbered.stream().filter(fits).count() > numbered.size();
    }

    private Row remove(Row row) {
        boolean isHeader = header != null && row.line() == header.line();
        boolean inBody = row.line() >= numbered.get(0).line();
        List<String> cells = new ArrayList<>(row.cells());
        if (isHeader ? numbersColumns(row) : inBody && Totals.isLabel(row.cell(column))) {
            cells.clear();
        } else if (isHeader && headerIsShort()) {
            cells.add(column, "");
        } else if (inBody
                ? isNumber(row.cell(column))
                : isHeader || row.cell(column).equals("#")) {
            cells.set(column, "");
        }
        return Row.of(row.line(), row.text(), cells, row.unclosedQuote());
    }

    /** pandas heads columns that have no names with 0, 1 and 2. */
    private static boolean numbersColumns(Row header) {
        return IntStream.range(0, header.size())
                .allMatch(field -> header.field(field).equals(Integer.toString(field)));
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }
}
