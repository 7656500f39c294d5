package rectangularia.network.files;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import rectangularia.support.BadInputException;
import rectangularia.support.TextDecoder;

/** Recognises a file that is wrong as a whole, for which errors line by line would hide the cause. */
final class WrongFiles {
    /** Formats by their first bytes, as Latin-1. */
    private static final Map<String, String> FORMATS = Map.of(
            "\320\317\21\340", "an old Excel or Word file",
            "{\\rtf", "rich text",
            "%PDF", "a PDF",
            "\211PNG", "a picture",
            "\37\213", "compressed");

    private WrongFiles() {}

    static void refuseOtherFormats(MapBytes files) {
        List<String> problems = new ArrayList<>();
        for (MapFile file : MapFile.values()) {
            FORMATS.forEach((start, format) -> {
                if (TextDecoder.startsWith(files.of(file), start.getBytes(StandardCharsets.ISO_8859_1))) {
                    problems.add(file.at(1, "the file is " + format + ". Save it as CSV or plain text."));
                }
            });
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
    }

    /** Says which of the files that name towns are empty, which is all that can be said of them without towns. */
    static void reportEmpty(MapBytes files, Findings findings) {
        for (MapFile file : List.of(MapFile.INFRASTRUCTURE, MapFile.TRANSIT)) {
            if (new Sheet(file, files.of(file), field -> false).sample().isEmpty()) {
                findings.error(file, 1, "the file is empty. Give it lines of " + file.layout() + ".");
            }
        }
    }

    /**
     * The errors of a refused map, replaced or preceded by a message about any file that was given in place of
     * another.
     */
    static List<String> explain(MapBytes files, List<String> errors) {
        List<String> problems = new ArrayList<>();
        boolean townsAreMisplaced = false;
        for (MapFile file : MapFile.values()) {
            Sheet sheet = new Sheet(file, files.of(file), field -> false);
            MapFile kind = kindOf(sheet).orElse(file);
            long ownErrors = errors.stream()
                    .filter(error -> error.startsWith(file + ":"))
                    .count();
            boolean mostlyWrong = 2 * ownErrors >= sheet.sample().size();
            // Reading stops at geography if that has no towns, so a later file may have no errors of its own.
            if (kind != file && (mostlyWrong || !problems.isEmpty())) {
                townsAreMisplaced |= file == MapFile.GEOGRAPHY;
                problems.add(file.at(
                        sheet.sample().get(0).line(),
                        "this looks like " + kind + " (" + kind.layout() + "), but " + file + " has lines of "
                                + file.layout() + ". Check that the files are not swapped."));
            }
        }
        if (problems.size() < 2) {
            // A single file that looks wrong may only lack a column, so its errors are kept. Errors that only follow
            // from wrong towns are dropped.
            String kept = townsAreMisplaced ? MapFile.GEOGRAPHY + ":" : "";
            errors.stream().filter(error -> error.startsWith(kept)).forEach(problems::add);
        }
        return problems.subList(0, Math.min(problems.size(), Findings.MAX_ERRORS));
    }

    /** What most lines look like, without knowing any town. */
    private static Optional<MapFile> kindOf(Sheet sheet) {
        // A header fits no kind, so it should not count against one.
        List<Row> rows = sheet.sample().stream()
                .filter(row -> row.size() > 1 && !(NamedColumns.isHeader(row) && !isNumber(row, 2)))
                .toList();
        if (most(rows, row -> row.size() == 2 && isNumber(row, 0) == isNumber(row, 1))) {
            return Optional.of(MapFile.INFRASTRUCTURE);
        }
        if (most(rows, row -> row.size() == 3 && !isNumber(row, 1) && isNumber(row, 2)) || isMatrix(sheet.sample())) {
            return Optional.of(MapFile.TRANSIT);
        }
        if (most(rows, row -> row.size() == 3 && !isNumber(row, 0) && isNumber(row, 1) && isNumber(row, 2))) {
            return Optional.of(MapFile.GEOGRAPHY);
        }
        if (most(rows, row -> row.size() == 3 && isNumber(row, 1) && isNumber(row, 2))) {
            // With names of digits, only repeated names tell transit from geography.
            long names = rows.stream().map(row -> row.field(0)).distinct().count();
            if (2 * names <= rows.size()) {
                return Optional.of(MapFile.TRANSIT);
            }
            return sheet.file() == MapFile.INFRASTRUCTURE ? Optional.of(MapFile.GEOGRAPHY) : Optional.empty();
        }
        return Optional.empty();
    }

    private static boolean isMatrix(List<Row> rows) {
        return rows.size() > 3
                && rows.get(0).size() > 3
                && most(
                        rows.subList(1, rows.size()),
                        row -> rows.get(0).fields().contains(row.field(0)));
    }

    private static boolean most(List<Row> rows, Predicate<Row> fits) {
        return 3 * rows.stream().filter(fits).count() > 2L * rows.size();
    }

    private static boolean isNumber(Row row, int field) {
        return Numeral.isAttempt(row.field(field));
    }
}
