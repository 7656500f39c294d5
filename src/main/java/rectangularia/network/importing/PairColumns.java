package rectangularia.network.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Row;

/** The two columns in which a table of links or travellers names its towns. */
record PairColumns(int from, int to) {
    private static final int MOST_CELLS = 100_000;
    private static final String FROM =
            "(.* )?(from|origin|orig|source|src|start|entry|von)( .*)?|(.* )?[au]|.+ 1( .*)?";
    private static final String TO = "(.* )?(to|destination|dest|target|dst|end|exit|nach)( .*)?|(.* )?[bv]|.+ 2( .*)?";

    /** Headings decide, since numbers such as a line's or the minutes may all happen to be ids too. */
    static PairColumns pick(
            SourceTable table, ColumnPicks picks, ColumnRole from, ColumnRole to, Predicate<String> isTown) {
        double[] shares = table.columns()
                .mapToDouble(column -> table.share(column, isTown))
                .toArray();
        int[] froms = ranked(table.headed(FROM), shares);
        int[] tos = ranked(table.headed(TO), shares);
        int[] others = ranked(
                table.isHeaded() ? table.headed("(?!(|id|index|(.* )?(line|route).*)$).*") : table.columns(), shares);
        int[] likely =
                Arrays.stream(others).filter(column -> shares[column] >= 0.5).toArray();
        if (likely.length > 2 && (froms.length == 0 || tos.length == 0)) {
            picks.doubt(Arrays.stream(likely), from, to);
        }
        return new PairColumns(
                picks.pick(from, IntStream.concat(Arrays.stream(froms), Arrays.stream(others))),
                picks.pick(to, IntStream.concat(Arrays.stream(tos), Arrays.stream(others))));
    }

    /** Those that name towns. The shares are rounded, so that one unknown town does not put a column behind another. */
    private static int[] ranked(IntStream columns, double[] shares) {
        return columns.filter(column -> shares[column] > 0)
                .boxed()
                .sorted(Comparator.comparing(column -> shares[column] < 0.5))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static boolean isHeader(Row row, Predicate<String> isTown) {
        List<String> words = row.cells().stream()
                .filter(isTown.negate())
                .map(SourceTable::words)
                .toList();
        return words.stream().anyMatch(cell -> cell.matches(FROM))
                && words.stream().anyMatch(cell -> cell.matches(TO));
    }

    static boolean isData(Row row, Predicate<String> isTown) {
        List<String> towns = row.fields().stream().filter(isTown).toList();
        return towns.size() >= 2
                || (row.fields().size() >= 2 && towns.stream().anyMatch(town -> Numeral.of(town) == null));
    }

    /** Every name or id in the two columns. */
    Set<String> cells(SourceTable table) {
        return table.rows()
                .flatMap(row -> Stream.of(row.cell(from), row.cell(to)))
                .distinct()
                .limit(MOST_CELLS)
                .collect(Collectors.toSet());
    }
}
