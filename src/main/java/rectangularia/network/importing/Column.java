package rectangularia.network.importing;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Row;

/**
 * A column of a user's table.
 *
 * @param heading empty where there is none
 * @param sample its cells in every row of a small table, and in an even spread of a large one
 * @param isEmpty whether no row at all has a value in it
 */
record Column(int index, String heading, List<String> sample, boolean isEmpty) {
    static final Column NONE = new Column(-1, "", List.of(""), true);

    private static final Set<String> BLANKS = Set.of("", "-", "–", "—", "na", "n/a", "nan", "null", "none", "\\n");

    /** A heading as lower-case words with single spaces, so that stop_lat, stopLat and "Stop lat." are alike. */
    static String words(String heading) {
        return heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)", " ")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    static boolean isBlank(String cell) {
        return BLANKS.contains(cell.toLowerCase(Locale.ROOT));
    }

    static List<Column> among(List<Column> columns, Predicate<Column> fits) {
        return columns.stream().filter(fits).toList();
    }

    boolean exists() {
        return index >= 0;
    }

    String in(Row row) {
        return row.cell(index);
    }

    boolean isHeaded(String pattern) {
        return words(heading).matches(pattern);
    }

    double share(Predicate<String> fits) {
        return (double) sample.stream().filter(fits).count() / sample.size();
    }

    /** Whether most of its cells fit, of those that hold anything. */
    boolean mostly(Predicate<String> fits) {
        return share(fits) > share(cell -> !isBlank(cell)) / 2;
    }

    boolean isNumeric() {
        return mostly(cell -> Numeral.of(cell) != null);
    }

    @Override
    public String toString() {
        return heading.isEmpty() ? "column " + (index + 1) : Phrases.quote(heading);
    }
}
