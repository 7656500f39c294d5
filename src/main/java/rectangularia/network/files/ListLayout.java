package rectangularia.network.files;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rectangularia.network.files.Findings.Spot;

/** A file with one entry on each line, below its titles and headers. */
final class ListLayout {
    private final Sheet sheet;
    private final MapFile file;
    private final @Nullable NamedColumns named;
    private final List<Row> preamble;
    private final int firstLine;
    private int rows;

    /**
     * @param isData whether a row is beyond doubt a line of data
     * @param isAttempt whether a row has something of one, so that a typo in the first line is an error as in any other
     */
    ListLayout(Sheet sheet, Predicate<Row> isData, Predicate<Row> isAttempt) {
        this.sheet = sheet;
        file = sheet.file();
        named = NamedColumns.find(sheet).orElse(null);
        preamble = named == null ? findPreamble(isData, isAttempt) : sheet.above(named.header());
        sheet.reportSkipped(preamble);
        firstLine = 1
                + (named == null
                        ? preamble.stream().mapToInt(Row::line).max().orElse(0)
                        : named.header().line());
    }

    private List<Row> findPreamble(Predicate<Row> isData, Predicate<Row> isAttempt) {
        List<Row> sample = sheet.sample();
        int dataStart = (int)
                sample.stream().map(this::fieldsOf).takeWhile(isData.negate()).count();
        boolean nearTop = dataStart < sample.size() && dataStart <= Table.MOST_TITLES;
        // Whatever stands above a real header is a title, even "Map, 2024".
        int end = Math.min(dataStart, Table.MOST_TITLES);
        while (end > 0 && (!NamedColumns.isHeader(sample.get(end - 1)) || isAttempt.test(sample.get(end - 1)))) {
            end--;
        }
        // A line of data may have been typed with another separator than the rest.
        while (nearTop && end < dataStart && sample.get(end).otherwiseSplit().noneMatch(isAttempt)) {
            end++;
        }
        return sample.subList(0, end);
    }

    int firstLine() {
        return firstLine;
    }

    List<Row> preamble() {
        return preamble;
    }

    /** The row's fields in the usual order, without other columns or a comment. */
    Row fieldsOf(Row line) {
        return (named == null ? line : line.select(named.columns(), cell -> cell))
                .withoutComment(file.fields(), sheet.isTown());
    }

    /** A reader for the fields from that index on. */
    NumberReader numbers(int firstField) {
        return sheet.numbers(firstLine, row -> {
            List<String> fields = fieldsOf(row).fields();
            return fields.size() == file.fields() ? fields.subList(firstField, fields.size()) : List.of();
        });
    }

    /** Visits the entries of a file that names towns, and reports the lines that are not entries. */
    void forEachEntry(BiConsumer<Row, Spot> action) {
        sheet.rows(firstLine, this::noteComment)
                .filter(line -> sheet.startsWithPair(fieldsOf(line)) || !(isTotal(fieldsOf(line)) || isTotal(line)))
                .forEach(line -> entry(line).ifPresent(row -> action.accept(row, sheet.at(row))));
        requireEntries();
    }

    /** Whether the row is a total, or one town's subtotal, and not a misspelt name. */
    private boolean isTotal(Row row) {
        return (Totals.isLabel(row.field(0), sheet.isTown()) || Totals.isLabel(row.field(1), sheet.isTown()))
                && (row.size() == 1 || Numeral.isAttempt(row.field(row.size() - 1)));
    }

    /** A line such as "#REF!,Bern,5" or "#7,Bern" is more likely a mistake in the data than a comment. */
    private void noteComment(Row row) {
        String first = row.field(0).substring(1);
        if (row.size() == file.fields()
                && !first.startsWith(" ")
                && !sheet.isTown(first)
                && sheet.isTown(row.field(1))) {
            String warning = " was skipped as a comment, because no town is called " + Phrases.quote(row.field(0));
            sheet.at(row).warnOfKind("comment", () -> row.quoted() + warning + ".");
        }
    }

    /** The row's entry without its comment, or nothing after an error about its shape. */
    Optional<Row> entry(Row line) {
        rows++;
        Row row = fieldsOf(line);
        Spot at = sheet.at(row);
        if (row.damage().isPresent()) {
            at.error(row.damage().get());
        } else if (named != null && named.overflows(line)) {
            at.error(row.quoted() + " does not fit the header. Put quotes around a name or number that holds a comma,"
                    + " or remove the columns that a map does not need.");
        } else if (row.size() != file.fields()) {
            at.error(row.quoted() + " has " + Phrases.count(row.size(), "field") + ", but a line of " + file + " is "
                    + file.layout() + ". " + advice(row));
        } else {
            return Optional.of(row);
        }
        return Optional.empty();
    }

    /** To be called after the last row. */
    void requireEntries() {
        if (rows == 0) {
            String lack = firstLine == 1 ? "is empty" : "has a header and nothing else";
            sheet.findings().at(file, 1).error("the file " + lack + ". Give it lines of " + file.layout() + ".");
        }
    }

    private String advice(Row row) {
        String orTitle = rows == 1 ? " If the line is a title, start it with #." : "";
        Row asSplit = sheet.separator().split(row.line(), row.text());
        if (row.size() > file.fields() && sheet.separator() == Separator.COMMA) {
            return "Put quotes around a name or number that holds a comma, and remove any other columns." + orTitle;
        } else if (row.size() > file.fields()) {
            return "Remove the other columns." + orTitle;
        } else if (row.otherwiseSplit().anyMatch(other -> other.size() == file.fields() && !other.equals(asSplit))) {
            return "Separate its fields with " + sheet.separator() + ", as the rest of the file does.";
        } else if (row.size() > 1) {
            return "Add the missing " + (file == MapFile.GEOGRAPHY ? "name or coordinate." : "town or number.")
                    + orTitle;
        } else if (row.field(0).chars().anyMatch(c -> Separator.isAny((char) c))) {
            return "If the whole line is in quotes or in one cell, give each field a cell of its own." + orTitle;
        }
        return "Separate fields with commas, semicolons or tabs." + orTitle;
    }
}
