package rectangularia.network.importing;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rectangularia.network.files.Numeral;

/** The two columns in which a table of links or travellers names its towns. */
record PairColumns(int from, int to) {
    private static final String FROM =
            "(.* )?(from|origin|orig|source|src|start|entry|von)( .*)?|(.* )?[au]|.+ 1( .*)?";
    private static final String TO = "(.* )?(to|destination|dest|target|dst|end|exit|nach)( .*)?|(.* )?[bv]|.+ 2( .*)?";

    /** Headings decide, since numbers such as a line's or the minutes may all happen to be ids too. */
    static PairColumns pick(
            SourceTable table, ColumnPicks picks, ColumnRole from, ColumnRole to, Predicate<String> isTown) {
        return new PairColumns(
                picks.pick(from, candidates(table, FROM, isTown)), picks.pick(to, candidates(table, TO, isTown)));
    }

    private static IntStream candidates(SourceTable table, String heading, Predicate<String> isTown) {
        boolean headed = table.headings().stream().anyMatch(each -> !each.isEmpty());
        IntStream unheaded = table.columns()
                .filter(column -> !headed
                        || !SourceTable.words(table.headings().get(column)).matches("|id|index|(.* )?(line|route).*"));
        return Stream.of(table.headed(heading), unheaded)
                .flatMapToInt(columns -> columns.filter(column -> table.share(column, isTown) > 0)
                        .boxed()
                        // Rounded, so that one unknown town does not put a column behind another.
                        .sorted(Comparator.comparing(column -> table.share(column, isTown) < 0.5))
                        .mapToInt(Integer::intValue));
    }

    static boolean isHeader(TableRow row, Predicate<String> isTown) {
        List<String> words = row.cells().stream()
                .filter(isTown.negate())
                .map(SourceTable::words)
                .toList();
        return words.stream().anyMatch(cell -> cell.matches(FROM))
                && words.stream().anyMatch(cell -> cell.matches(TO));
    }

    static boolean isData(TableRow row, Predicate<String> isTown) {
        List<String> towns = row.filled().stream().filter(isTown).toList();
        return towns.size() >= 2
                || (row.filled().size() >= 2 && towns.stream().anyMatch(town -> Numeral.of(town) == null));
    }

    List<String> examples(SourceTable table) {
        return table.sample().stream()
                .flatMap(row -> Stream.of(row.cell(from), row.cell(to)))
                .toList();
    }
}
