package rectangularia.network.files;

import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rectangularia.support.TextDecoder;

/** One file of a map, without its comments. Only its first rows are kept, to tell its layout; the rest stream by. */
final class Sheet {
    private final MapFile file;
    private final Table table;
    private final Predicate<String> isTown;
    private final UnaryOperator<Row> tidy;
    private final List<Row> sample;

    /** @param isTown knows the towns that the file may name, so that one called #1 is not taken for a comment */
    static Sheet of(MapFile file, byte[] bytes, Predicate<String> isTown) {
        Supplier<Reader> text = new TextDecoder(bytes)::reader;
        List<Row> lines = Table.top(new Table(text, Separator.COMMA, false)
                .rows()
                .filter(row -> !isComment(row, isTown)
                        || !Stream.of(Separator.values())
                                .allMatch(each -> isComment(each.split(0, row.text()), isTown))));
        Separator separator =
                Separator.likeliest(lines, (each, line) -> plausibility(file, each.split(0, line), isTown));
        return new Sheet(file, new Table(text, separator, false), isTown, UnaryOperator.identity());
    }

    private Sheet(MapFile file, Table table, Predicate<String> isTown, UnaryOperator<Row> tidy) {
        this.file = file;
        this.table = table;
        this.isTown = isTown;
        this.tidy = tidy;
        sample = Table.top(rows(1));
    }

    /** The same file, with a change made to every row. A row that it empties is dropped. */
    Sheet tidied(UnaryOperator<Row> change) {
        return new Sheet(file, table, isTown, row -> change.apply(tidy.apply(row)));
    }

    MapFile file() {
        return file;
    }

    Separator separator() {
        return table.separator();
    }

    boolean isTown(String field) {
        return isTown.test(field);
    }

    List<Row> sample() {
        return sample;
    }

    boolean sampleIsAll() {
        return rows(1).skip(sample.size()).findAny().isEmpty();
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
    NumberReader numbers(int firstLine, Function<Row, List<String>> numbersOf, Findings findings) {
        return new NumberReader(
                separator(),
                file == MapFile.GEOGRAPHY,
                () -> rows(firstLine).flatMap(row -> numbersOf.apply(row).stream()),
                (message, line) -> findings.error(file, line, message),
                (message, line) -> findings.warn(file.at(line, message)));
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
