package rectangularia.network.files;

import java.util.List;
import java.util.Optional;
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
    private static final List<String> POINT = List.of("town|city|station|name", "x", "y");
    private static final List<String> JOURNEY =
            List.of("from|origin|source", "to|destination|target", "travell?ers|passengers|people|trips");
    private static final String ANY_BUT_TRAVELLERS =
            String.join("|", POINT) + "|" + JOURNEY.get(0) + "|" + JOURNEY.get(1);

    /** Empty if no header names each field once, or if fields stand as usual and stray separators can be dropped. */
    static Optional<NamedColumns> find(Sheet sheet) {
        return sheet.sample().stream()
                .limit(Table.MOST_TITLES)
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
        List<String> wanted = sheet.file() == MapFile.GEOGRAPHY
                ? POINT
                : JOURNEY.subList(0, sheet.file().fields());
        List<Integer> columns =
                wanted.stream().map(words -> column(header, words)).toList();
        // A file of links with a column of travellers is probably the transit file, given in the wrong place.
        if (columns.contains(-1) || (wanted.size() == 2 && column(header, JOURNEY.get(2)) >= 0)) {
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
        return row.size() >= 2 && row.fields().stream().anyMatch(cell -> startsWith(cell, ANY_BUT_TRAVELLERS));
    }

    /** Whether the row is beyond doubt a header: two of its cells consist of usual heading words. */
    static boolean isRecognised(Row row) {
        return row.fields().stream().filter(USUAL_HEADING.asMatchPredicate()).count() >= 2;
    }

    /** The one column with such a heading, or -1. */
    private static int column(Row row, String words) {
        int[] matches = IntStream.range(0, row.cells().size())
                .filter(column -> startsWith(row.cell(column), words))
                .toArray();
        return matches.length == 1 ? matches[0] : -1;
    }

    /** Whether the heading's first letters are one of the words, as x is for "X (km)". */
    private static boolean startsWith(String heading, String words) {
        return heading.matches("(?is)(" + words + ")(\\P{L}.*)?");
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
