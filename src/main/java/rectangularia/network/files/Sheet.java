package rectangularia.network.files;

import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rectangularia.network.files.Findings.Spot;
import rectangularia.support.TextDecoder;

/** One file of a map, without its comments. Only its first rows are kept, to tell its layout; the rest stream by. */
record Sheet(
        MapFile file,
        Table table,
        Predicate<String> isTown,
        Findings findings,
        UnaryOperator<Row> tidy,
        List<Row> sample) {
    /** @param isTown knows the towns that the file may name, so that one called #1 is not taken for a comment */
    static Sheet of(MapFile file, MapBytes files, Predicate<String> isTown, Findings findings) {
        Supplier<Reader> text = new TextDecoder(files.of(file))::reader;
        Stream<Row> lines = new Table(text, Separator.COMMA, false)
                .rows()
                .filter(row ->
                        !isComment(row, isTown) || !row.otherwiseSplit().allMatch(each -> isComment(each, isTown)));
        Separator separator = Separator.likeliest(
                Table.top(lines),
                (each, line) -> each == Separator.BAR ? 0 : plausibility(file, each.split(0, line), isTown));
        return new Sheet(file, new Table(text, separator, false), isTown, findings, row -> row, List.of()).sampled();
    }

    /** The same file, with a change made to every row. A row that it empties is dropped. */
    Sheet tidied(UnaryOperator<Row> change) {
        return new Sheet(file, table, isTown, findings, row -> change.apply(tidy.apply(row)), List.of()).sampled();
    }

    private Sheet sampled() {
        return new Sheet(file, table, isTown, findings, tidy, Table.top(rows(1)));
    }

    Separator separator() {
        return table.separator();
    }

    boolean isTown(String field) {
        return isTown.test(field);
    }

    boolean startsWithPair(Row row) {
        return isTown(row.field(0)) && isTown(row.field(1));
    }

    Spot at(Row row) {
        return findings.at(file, row.line());
    }

    List<Row> above(Row row) {
        return sample.subList(0, sample.indexOf(row));
    }

    /** Reports each line above the data, unless it is plainly a header. */
    void reportSkipped(List<Row> rows) {
        rows.stream()
                .filter(row -> !NamedColumns.isRecognised(row))
                .forEach(row ->
                        at(row).warn(row.quoted() + " was skipped as a " + (row.size() > 1 ? "header." : "title.")));
    }

    Stream<Row> rows(int firstLine) {
        return rows(firstLine, comment -> {});
    }

    /** The rows from that line on that are neither empty nor comments. */
    Stream<Row> rows(int firstLine, Consumer<Row> onComment) {
        return table.rows().map(tidy).filter(row -> {
            if (isComment(row, isTown)) {
                onComment.accept(row);
                return false;
            }
            return row.line() >= firstLine && row.size() > 0;
        });
    }

    /** A reader for the numbers that those rows hold. */
    NumberReader numbers(int firstLine, Function<Row, List<String>> numbersOf) {
        return new NumberReader(
                separator(), file == MapFile.GEOGRAPHY, () -> rows(firstLine).map(numbersOf));
    }

    private static boolean isComment(Row row, Predicate<String> isTown) {
        String first = row.field(0);
        if (!first.startsWith("#") || isTown.test(first)) {
            return false;
        }
        // Quotes make "#1" a name, but a spreadsheet also puts them around a comment that holds a separator.
        boolean quoted = row.text().lastIndexOf('"', row.text().indexOf('#')) >= 0;
        return !quoted || row.size() == 1;
    }

    private static int plausibility(MapFile file, Row split, Predicate<String> isTown) {
        if (split.size() < 2) {
            return 0;
        }
        Row row = file == MapFile.INFRASTRUCTURE ? split : split.withoutComment(file.fields(), isTown);
        String first = row.field(0);
        boolean cutCleanly = !Separator.isAny(first.charAt(first.length() - 1));
        boolean endsWell = file == MapFile.INFRASTRUCTURE
                ? row.size() == 2
                : row.size() >= 3 && Numeral.of(row.field(row.size() - 1)) != null;
        return 1 + (cutCleanly && endsWell ? 2 : 0) + (isTown.test(first) ? 4 : 0);
    }
}
