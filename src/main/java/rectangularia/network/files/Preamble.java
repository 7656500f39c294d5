package rectangularia.network.files;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * The titles and headers above a file's data. Each is reported unless it is plainly a header. A line that looks like
 * an attempt at data is not one of them, so that a typo in the first line is an error as in any other.
 */
record Preamble(List<Row> rows) {
    static final int MOST_ROWS = 10;

    /**
     * @param isData whether a row is beyond doubt a line of data
     * @param isAttempt whether a row has something of a line of data
     */
    static Preamble of(Sheet sheet, Predicate<Row> isData, Predicate<Row> isAttempt) {
        List<Row> sample = sheet.sample();
        int dataStart = 0;
        while (dataStart < sample.size() && !isData.test(sample.get(dataStart))) {
            dataStart++;
        }
        boolean nearTop = dataStart < sample.size() && dataStart <= MOST_ROWS;
        // Whatever stands above a real header is a title, even "Map, 2024".
        int end = 0;
        for (int row = 0; row < Math.min(dataStart, MOST_ROWS); row++) {
            if (NamedColumns.isHeader(sample.get(row)) && !isAttempt.test(sample.get(row))) {
                end = row + 1;
            }
        }
        while (nearTop && end < dataStart && !isMeantAsData(sample.get(end), isAttempt)) {
            end++;
        }
        return new Preamble(sample.subList(0, end));
    }

    /** The rows above one that is known to be a header. */
    static Preamble above(Row header, Sheet sheet) {
        return new Preamble(sheet.sample().subList(0, sheet.sample().indexOf(header)));
    }

    private static boolean isMeantAsData(Row row, Predicate<Row> isAttempt) {
        // It may have been typed with another separator than the rest.
        return Arrays.stream(Separator.values())
                .filter(separator -> separator != Separator.BAR)
                .map(separator -> separator.split(row.line(), row.text()))
                .anyMatch(isAttempt);
    }

    int firstDataLine() {
        return rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1;
    }

    void report(MapFile file, Findings findings) {
        for (Row row : rows) {
            if (!NamedColumns.isRecognised(row)) {
                findings.warn(file.at(
                        row.line(), row.quoted() + " was skipped as a " + (row.size() > 1 ? "header." : "title.")));
            }
        }
    }
}
