package rectangularia.network.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A file with one entry on each line, below its preamble. */
final class ListLayout {
    private final Sheet sheet;
    private final MapFile file;

    private final @Nullable NamedColumns named;
    private final Preamble preamble;
    private final int firstLine;
    private final Findings findings;
    private int rows;

    ListLayout(Sheet sheet, Predicate<Row> isData, Predicate<Row> isAttempt, Findings found) {
        this.sheet = sheet;
        this.file = sheet.file();

        this.findings = found;
        named = NamedColumns.find(sheet).orElse(null);
        preamble = named == null
                ? Preamble.of(sheet, row -> isData.test(row.withoutComment(file.fields(), sheet::isTown)), isAttempt)
                : Preamble.above(named.header(), sheet);
        preamble.report(file, findings);
        firstLine = named == null ? preamble.firstDataLine() : named.header().line() + 1;
    }

    int firstLine() {
        return firstLine;
    }

    /** The row's fields in the usual order, without other columns or a comment. */
    Row fieldsOf(Row line) {
        return (named == null ? line : line.select(named.columns())).withoutComment(file.fields(), sheet::isTown);
    }

    Preamble preamble() {
        return preamble;
    }

    /** A reader for the fields from that index on. */
    NumberReader numbers(int firstField) {
        Function<Row, List<String>> numbersOf = row -> {
            List<String> fields = fieldsOf(row).fields();
            return fields.size() == file.fields() ? fields.subList(firstField, fields.size()) : List.of();
        };
        return sheet.numbers(firstLine, numbersOf, findings);
    }

    /** Visits the entries of a file that names towns, and reports the lines that are not entries. */
    void forEachEntry(Consumer<Row> action) {
        sheet.rows(firstLine, this::noteComment)
                .filter(row -> !isTotal(row))
                .forEach(row -> entry(row).ifPresent(action));
        requireEntries();
    }

    private boolean isTotal(Row line) {
        Row row = fieldsOf(line);
        boolean namesPair = sheet.isTown(row.field(0)) && sheet.isTown(row.field(1));
        return !namesPair && (Totals.isRow(row, sheet::isTown) || Totals.isRow(line, sheet::isTown));
    }

    /** A line such as "#REF!,Bern,5" or "#7,Bern" is more likely a mistake in the data than a comment. */
    private void noteComment(Row row) {
        String first = row.field(0).substring(1);
        if (row.size() == file.fields()
                && !first.startsWith(" ")
                && !sheet.isTown(first)
                && sheet.isTown(row.field(1))) {
            findings.warnOfKind(
                    "comment in " + file,
                    file,
                    row.line(),
                    () -> row.quoted() + " was skipped as a comment, because no town is called "
                            + Phrases.quote(row.field(0)) + ".");
        }
    }

    /** The row's entry without its comment, or nothing after an error about its shape. */
    Optional<Row> entry(Row line) {
        rows++;
        Row row = fieldsOf(line);
        Optional<String> problem = row.damage();
        if (problem.isEmpty() && named != null && named.overflows(line)) {
            problem = Optional.of(
                    row.quoted()
                            + " does not fit the header. Put quotes around a name or number that holds a comma, or remove the columns that a map does not need.");
        }
        if (problem.isEmpty() && row.size() != file.fields()) {
            problem = Optional.of(row.quoted() + " has " + Phrases.count(row.size(), "field") + ", but a line of "
                    + file + " is " + file.layout() + ". " + advice(row));
        }
        problem.ifPresent(message -> findings.error(file, row.line(), message));
        return problem.isEmpty() ? Optional.of(row) : Optional.empty();
    }

    /** To be called after the last row. */
    void requireEntries() {
        if (rows == 0) {
            findings.error(
                    file,
                    1,
                    (firstLine == 1 ? "the file is empty" : "the file has a header and nothing else")
                            + ". Give it lines of " + file.layout() + ".");
        }
    }

    private String advice(Row row) {
        String orTitle = rows == 1 ? " If the line is a title, start it with #." : "";
        if (row.size() > file.fields()) {
            return (sheet.separator() == Separator.COMMA
                            ? "Put quotes around a name or number that holds a comma, and remove any other columns."
                            : "Remove the other columns.")
                    + orTitle;
        }
        boolean otherSeparator = Arrays.stream(Separator.values())
                .anyMatch(other ->
                        other != sheet.separator() && other.split(0, row.text()).size() == file.fields());
        if (otherSeparator) {
            return "Separate its fields with " + sheet.separator() + ", as the rest of the file does.";
        }
        if (row.size() == 1 && Arrays.stream(Separator.values()).anyMatch(each -> each.occursIn(row.field(0)))) {
            return "If the whole line is in quotes or in one cell, give each field a cell of its own." + orTitle;
        }
        if (row.size() == 1) {
            return "Separate fields with commas, semicolons or tabs." + orTitle;
        }
        return (file == MapFile.GEOGRAPHY ? "Add the missing name or coordinate." : "Add the missing town or number.")
                + orTitle;
    }
}
