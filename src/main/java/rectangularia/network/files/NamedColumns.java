package rectangularia.network.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A header that puts a file's fields in another order than usual, or among other columns.
 *
 * @param columns the column of each field
 * @param notesFollow whether the last number is followed by a column that is left out and seldom holds a number
 */
record NamedColumns(Row header, List<Integer> columns, boolean notesFollow) {
    private static final Pattern THREE_DIGITS = Pattern.compile("\\d{3}");
    private static final Pattern USUAL_HEADING =
            Pattern.compile("(?i)(?=.{1,60}$)((town|city|station|name|place|node|stop|from"
                    + "|origin|source|start|to|destination|dest|target|end|first|second|travell?ers|passengers|people|trips|count|id"
                    + "|km|coord(inate)?|pos(ition)?|[abvxy])[\\d\\s_.-]*)+(\\(.*\\)|\\[.*])?");
    private static final Set<String> TOWN = Set.of("town", "city", "station", "name");
    private static final Set<String> FROM = Set.of("from", "origin", "source");
    private static final Set<String> TO = Set.of("to", "destination", "target");
    private static final Set<String> TRAVELLERS = Set.of("travellers", "travelers", "passengers", "people", "trips");
    private static final List<Set<String>> POINT = List.of(TOWN, Set.of("x"), Set.of("y"));
    private static final List<Set<String>> JOURNEY = List.of(FROM, TO, TRAVELLERS);

    /** Empty if no header names each field once, or if fields stand as usual and stray separators can be dropped. */
    static Optional<NamedColumns> find(Sheet sheet) {
        return sheet.sample().stream()
                .limit(Preamble.MOST_ROWS)
                .takeWhile(row -> !sheet.isTown(row.field(0)) && !sheet.isTown(row.field(1)) && !isPoint(row))
                .map(row -> at(row, sheet))
                .flatMap(Optional::stream)
                .findFirst()
                .filter(named -> !named.isUsual());
    }

    /** One number does not make a row data, since a title such as "Our map, 2024" has one too. */
    private static boolean isPoint(Row row) {
        return Numeral.isAttempt(row.field(1)) && Numeral.isAttempt(row.field(2));
    }

    private static Optional<NamedColumns> at(Row header, Sheet sheet) {
        List<Integer> columns = columnsOf(sheet.file(), header);
        if (columns.contains(-1)) {
            return Optional.empty();
        }
        int next = columns.get(columns.size() - 1) + 1;
        long numbers = sheet.sample().stream()
                .filter(row -> Numeral.isAttempt(row.cell(next)))
                .count();
        boolean notesFollow = sheet.file() != MapFile.INFRASTRUCTURE
                && !columns.contains(next)
                && 2 * numbers < sheet.sample().size();
        return Optional.of(new NamedColumns(header, columns, notesFollow));
    }

    /** Whether the row has a heading that a map's file might have. */
    static boolean isHeader(Row row) {
        return row.size() >= 2
                && row.fields().stream()
                        .map(NamedColumns::firstWord)
                        .anyMatch(word -> POINT.stream().anyMatch(words -> words.contains(word))
                                || FROM.contains(word)
                                || TO.contains(word));
    }

    /** Whether the row is beyond doubt a header: two of its headings have only the words that headings have. */
    static boolean isRecognised(Row row) {
        return row.fields().stream()
                        .filter(heading -> USUAL_HEADING.matcher(heading).matches())
                        .count()
                >= 2;
    }

    private static List<Integer> columnsOf(MapFile file, Row row) {
        return switch (file) {
            case GEOGRAPHY -> POINT.stream().map(words -> column(row, words)).toList();
            case TRANSIT -> JOURNEY.stream().map(words -> column(row, words)).toList();
            // With a column of travellers, this is transit in the wrong place.
            case INFRASTRUCTURE ->
                column(row, TRAVELLERS) >= 0 ? List.of(-1) : List.of(column(row, FROM), column(row, TO));
        };
    }

    /** The one column with such a heading, or -1. */
    private static int column(Row row, Set<String> words) {
        int[] matches = IntStream.range(0, row.cells().size())
                .filter(column -> words.contains(firstWord(row.cell(column))))
                .toArray();
        return matches.length == 1 ? matches[0] : -1;
    }

    /** The letters that a heading starts with, in lower case: x for "X (km)". */
    private static String firstWord(String heading) {
        return heading.split("\\P{L}", 2)[0].toLowerCase(Locale.ROOT);
    }

    private boolean isUsual() {
        return header.size() == columns.size()
                && columns.equals(columns.stream().sorted().toList());
    }

    /** Whether the row has cells that no heading accounts for, as when a comma in a number was not quoted. */
    boolean overflows(Row row) {
        int last = columns.get(columns.size() - 1);
        // The second half of 1,200 would pass unnoticed in a column of notes.
        boolean spilled = notesFollow
                && row.cell(last).length() <= 3
                && THREE_DIGITS.matcher(row.cell(last + 1)).matches();
        return spilled || row.cells().size() > header.cells().size();
    }
}
