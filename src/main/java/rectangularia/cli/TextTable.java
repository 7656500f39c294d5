package rectangularia.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Aligned columns for a terminal. A heading that starts with {@code >} aligns its column to the right. */
final class TextTable {
    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    TextTable(String... headings) {
        this.headings = List.of(headings);
        row(Arrays.stream(headings).map(text -> text.replaceFirst("^>", "")).toArray());
    }

    void row(Object... cells) {
        rows.add(Arrays.stream(cells).map(cell -> printable(cell.toString())).toList());
    }

    /** Keeps a name or a note from steering the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
    }

    @Override
    public String toString() {
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream().map(row -> line(row, widths)).collect(Collectors.joining(System.lineSeparator()));
    }

    private String line(List<String> row, int[] widths) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            String padding = " ".repeat(widths[column] - row.get(column).length());
            cells.add(headings.get(column).startsWith(">") ? padding + row.get(column) : row.get(column) + padding);
        }
        return String.join("  ", cells).stripTrailing();
    }
}
