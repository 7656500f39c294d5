package rectangularia.network.files;

import java.io.Reader;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;

/**
 * The one reader of rows, for maps, imports, feeds and class lists. It holds no row, and reads its text afresh for
 * each pass.
 *
 * @param quotesSpanLines false where a field ends with its line, so that each stray quote is reported where it is
 */
public record Table(Supplier<Reader> text, Separator separator, boolean quotesSpanLines) {
    /** The titles and headers that may stand above the data. */
    public static final int MOST_TITLES = 10;

    private static final int SAMPLE_ROWS = 100;
    private static final int MOST_LINES_IN_A_ROW = 1000;

    /** Excel's hint of the separator, and the fence around text that is copied from a chat. */
    private static final Pattern WRAPPING = Pattern.compile("\"?sep=.\"?|```\\w*");

    /** With the separator that most of its first lines have. */
    public static Table of(Supplier<Reader> text) {
        List<Row> lines = top(new Table(text, Separator.COMMA, false).rows());
        Separator commonest =
                Separator.likeliest(lines, (each, line) -> each.occursIn(line.replaceAll("\"[^\"]*\"", "")) ? 1 : 0);
        return new Table(text, commonest, true);
    }

    /** The first rows, as many as are safe to keep. */
    public static List<Row> top(Stream<Row> rows) {
        int[] characters = {0};
        return rows.limit(SAMPLE_ROWS)
                .takeWhile(row -> (characters[0] += row.text().length()) <= 3 * TextLines.LONGEST)
                .toList();
    }

    /** The rows that hold anything. */
    public Stream<Row> rows() {
        TextLines lines = new TextLines(text.get(), quotesSpanLines ? "\r\n" : "\r\n\u0085\u2028\u2029");
        return Stream.iterate(next(lines), Objects::nonNull, row -> next(lines));
    }

    /** As {@link #rows}, but an unclosed quote or an overlong row is an error in the file of that name. */
    public Stream<Row> wholeRows(String name) {
        return rows().map(row -> {
            if (row.unclosedQuote() || row.text().length() > TextLines.LONGEST) {
                throw new BadInputException(
                        name + ":" + row.line() + ": " + row.damage().orElseThrow());
            }
            return row;
        });
    }

    private @Nullable Row next(TextLines lines) {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (isBlank(line)
                    || ((lines.number == 1 || line.charAt(0) == '`')
                            && WRAPPING.matcher(line).matches())) {
                continue;
            }
            Row row = separator.split(lines.number, line);
            if (row.size() > 0) {
                return quotesSpanLines && row.unclosedQuote() ? continued(row, lines) : row;
            }
        }
        return null;
    }

    /** Bounded, because one stray quote would otherwise draw the rest of a huge file into memory. */
    private Row continued(Row start, TextLines lines) {
        Row row = start;
        while (row.unclosedQuote()) {
            String line = lines.next();
            if (line == null
                    || lines.number - start.line() > MOST_LINES_IN_A_ROW
                    || row.text().length() > TextLines.LONGEST) {
                return start;
            }
            row = separator.split(start.line(), row.text() + "\n" + line);
        }
        return row;
    }

    private boolean isBlank(String line) {
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (!Separator.isAny(c) && !Separator.isSpace(c) && (c != '"' || quotesSpanLines)) {
                return false;
            }
        }
        return true;
    }
}
