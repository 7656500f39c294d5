package rectangularia.network.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import rectangularia.network.files.Findings.Spot;
import rectangularia.support.BadInputException;
import rectangularia.support.TextDecoder;
import rectangularia.support.Zips;

/** Recognises a file that is wrong as a whole, for which errors line by line would hide the cause. */
public final class WrongFiles {
    /** Formats by how they start, in Windows-1252. */
    private static final Map<String, String> FORMATS = Map.of(
            "ÐÏ\21à", "an old Excel or Word file",
            "\\{\\\\rtf", "rich text",
            "%PDF", "a PDF",
            "‰PNG|ÿØÿ|GIF8[79]a", "a picture",
            "\37‹", "compressed",
            "\0\0'\n|SQLite format|PAR1\25", "a shapefile or a database, and no table of text",
            "\\s*(\\[\\s*)?(\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*\\[)", "JSON, which is no table",
            "(?i)\\s*<(\\?xml|!doctype|(html|table|kml|gpx|osm|svg|graphml)[\\s>])",
                    "XML or a web page, which is no table");

    private WrongFiles() {}

    /** The file itself, or its sheet if it is a workbook. Another format is an error. */
    public static byte[] textOf(byte[] bytes, MapFile kind, Spot top) {
        otherFormat(bytes).ifPresent(format -> top.error("the file is " + format + ". Save it as CSV or plain text."));
        try {
            return Zips.isZip(bytes) ? Workbook.sheetFor(kind, bytes) : bytes;
        } catch (BadInputException e) {
            throw top.fatal(e.getMessage());
        }
    }

    /** What the file is, if it is neither a workbook nor rows of text. */
    public static Optional<String> otherFormat(byte[] bytes) {
        byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, 200));
        List<String> readings = List.of(new String(start, TextDecoder.WINDOWS_1252), TextDecoder.decode(start));
        return FORMATS.keySet().stream()
                .filter(pattern -> readings.stream().anyMatch(text -> text.matches("(?s)(" + pattern + ").*")))
                .findFirst()
                .map(FORMATS::get);
    }

    /** Nothing in a file says which code page it is in, so its author is shown how a name was decoded. */
    public static void doubtEncoding(byte[] bytes, List<String> names, IntFunction<Spot> atName) {
        int first = (int)
                names.stream().takeWhile(name -> name.matches("\\p{ASCII}*")).count();
        if (first < names.size()
                && !Zips.isZip(bytes)
                && new TextDecoder(bytes).charset().equals(TextDecoder.WINDOWS_1252)) {
            Spot at = atName.apply(first);
            at.warn("the file is not UTF-8, so it was read as Windows-1252. If " + Phrases.quote(names.get(first))
                    + " looks wrong, save the file as UTF-8.");
        }
    }

    /** Reports empty infrastructure and transit files. Nothing else about them can be checked without towns. */
    static void reportEmpty(MapBytes files, Findings findings) {
        for (MapFile file : List.of(MapFile.INFRASTRUCTURE, MapFile.TRANSIT)) {
            if (Sheet.of(file, files, field -> false, findings).sample().isEmpty()) {
                findings.at(file, 1).error("the file is empty. Give it lines of " + file.layout() + ".");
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
            Sheet sheet = Sheet.of(file, files, field -> false, new Findings(1));
            MapFile kind = kindOf(sheet);
            long ownErrors = errors.stream()
                    .filter(error -> error.startsWith(file + ":"))
                    .count();
            boolean mostlyWrong = 2 * ownErrors >= sheet.sample().size();
            // Reading stops at geography if that has no towns, so a later file may have no errors of its own.
            if (kind != file && (mostlyWrong || !problems.isEmpty())) {
                townsAreMisplaced |= file == MapFile.GEOGRAPHY;
                Spot top = sheet.at(sheet.sample().get(0));
                problems.add(top.say("this looks like " + kind + " (" + kind.layout() + "), but " + file
                        + " has lines of " + file.layout() + ". Check that the files are not swapped."));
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
    private static MapFile kindOf(Sheet sheet) {
        // A header fits no kind, so it should not count against one.
        List<Row> rows = sheet.sample().stream()
                .filter(row -> row.size() > 1 && !(NamedColumns.isHeader(row) && !isNumber(row, 2)))
                .toList();
        Predicate<Row> twoNumbers = row -> row.size() == 3 && isNumber(row, 1) && isNumber(row, 2);
        if (most(rows, row -> row.size() == 2 && isNumber(row, 0) == isNumber(row, 1))) {
            return MapFile.INFRASTRUCTURE;
        } else if (most(rows, row -> row.size() == 3 && !isNumber(row, 1) && isNumber(row, 2))
                || isMatrix(sheet.sample())) {
            return MapFile.TRANSIT;
        } else if (most(rows, twoNumbers.and(row -> !isNumber(row, 0)))) {
            return MapFile.GEOGRAPHY;
        } else if (!most(rows, twoNumbers)) {
            return sheet.file();
        }
        // With names of digits, only repeated names tell transit from geography.
        long names = rows.stream().map(row -> row.field(0)).distinct().count();
        return 2 * names <= rows.size() || sheet.file() == MapFile.TRANSIT ? MapFile.TRANSIT : MapFile.GEOGRAPHY;
    }

    private static boolean isMatrix(List<Row> rows) {
        List<String> top = rows.size() > 3 ? rows.get(0).fields() : List.of();
        return top.size() > 3 && most(rows.subList(1, rows.size()), row -> top.contains(row.field(0)));
    }

    private static boolean most(List<Row> rows, Predicate<Row> fits) {
        return 3 * rows.stream().filter(fits).count() > 2L * rows.size();
    }

    private static boolean isNumber(Row row, int field) {
        return Numeral.isAttempt(row.field(field));
    }
}
