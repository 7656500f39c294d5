package rectangularia.network.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;

/** What stands between the fields of a line. Bots and the library jar read maps too, and have no CSV library. */
public enum Separator {
    TAB('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    BAR('|', "bars"),
    COMMA(',', "commas");

    private final char symbol;
    private final String plural;

    Separator(char symbol, String plural) {
        this.symbol = symbol;
        this.plural = plural;
    }

    /** Commas also occur in names and numbers, so they lose a tie. Single fields count as commas. */
    static Separator likeliest(List<Row> lines, ToIntBiFunction<Separator, String> score) {
        Separator best = COMMA;
        int bestScore = 0;
        for (Separator candidate : values()) {
            int sum = lines.stream()
                    .mapToInt(line -> score.applyAsInt(candidate, line.text()))
                    .sum();
            if (sum > bestScore) {
                best = candidate;
                bestScore = sum;
            }
        }
        return best;
    }

    public char symbol() {
        return symbol;
    }

    static boolean isAny(char c) {
        return c == '\t' || c == ';' || c == ',';
    }

    /** Spaces of any width, and the invisible characters that come with pasted text. */
    static boolean isSpace(char c) {
        return c < 0x7F
                ? c == ' ' || c == '\t' || c == '\n' || c == '\f' || c == 0x1A
                : Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    boolean occursIn(String text) {
        return text.indexOf(symbol) >= 0;
    }

    Row split(int line, String text) {
        List<String> cells = new ArrayList<>(4);
        boolean unclosed = false;
        int start = 0;
        while (start < text.length()) {
            start = skipSpaces(text, start);
            boolean opens = start < text.length() && text.charAt(start) == '"';
            int closing = opens ? closingQuote(text, start) : -1;
            int end = closing < 0 ? start : skipSpaces(text, closing + 1);
            if (closing >= 0 && (end == text.length() || text.charAt(end) == symbol)) {
                cells.add(trim(text.substring(start + 1, closing).replace("\"\"", "\"")));
            } else {
                // Quotes that do not wrap the whole field, as in "Old" Town, are part of it.
                unclosed |= opens && (closing < 0 || text.lastIndexOf('\n', closing) > start);
                int next = text.indexOf(symbol, start);
                end = next < 0 ? text.length() : next;
                cells.add(trim(text.substring(start, end)));
            }
            start = end + 1;
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return Row.of(line, text, cells, unclosed);
    }

    private int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != symbol && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int closingQuote(String text, int opening) {
        int at = text.indexOf('"', opening + 1);
        while (at >= 0 && text.startsWith("\"\"", at)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }

    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return plural;
    }
}
