package rectangularia.network.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Row;

/** The two columns in which a table of links or travellers names its towns. */
record PairColumns(Column from, Column to) {
    private static final int MOST_CELLS = 100_000;
    private static final String FROM =
            "(.* )?(from|origin|orig|source|src|start|entry|von)( .*)?|(.* )?[au]|.+ 1( .*)?";
    private static final String TO = "(.* )?(to|destination|dest|target|dst|end|exit|nach)( .*)?|(.* )?[bv]|.+ 2( .*)?";
    private static final String NO_END = "|id|index|(.* )?(line|route).*";

    /** Picks by the headings first, since a column of line numbers or minutes may happen to match the ids too. */
    static PairColumns pick(
            SourceTable table, ColumnPicks picks, ColumnRole from, ColumnRole to, Predicate<String> isTown) {
        // Columns are ranked in just two groups, so that one unknown town does not put a column behind another.
        List<Column> likely = table.where(column -> column.share(isTown) >= 0.5);
        List<Column> ranked = new ArrayList<>(likely);
        ranked.addAll(table.where(column -> !likely.contains(column) && column.share(isTown) > 0));
        List<Column> froms = Column.among(ranked, column -> column.isHeaded(FROM));
        List<Column> tos = Column.among(ranked, column -> column.isHeaded(TO));
        ranked.removeIf(column -> table.isHeaded() && column.isHeaded(NO_END));
        PairColumns ends = new PairColumns(picks.pick(from, froms, ranked), picks.pick(to, tos, ranked));
        ranked.retainAll(likely);
        if (ranked.size() > 2 && (froms.isEmpty() || tos.isEmpty())) {
            picks.doubt(ranked, from, to);
        }
        return ends;
    }

    static Predicate<Row> isHeader(Predicate<String> isTown) {
        return row -> Stream.of(FROM, TO)
                .allMatch(end -> row.fields().stream()
                        .anyMatch(cell -> Column.words(cell).matches(end) && !isTown.test(cell)));
    }

    static Predicate<Row> isData(Predicate<String> isTown) {
        return row -> {
            List<String> towns = row.fields().stream().filter(isTown).toList();
            return towns.size() >= 2 || (row.size() >= 2 && towns.stream().anyMatch(town -> Numeral.of(town) == null));
        };
    }

    List<String> in(Row row) {
        return List.of(from.in(row), to.in(row));
    }

    /** Every name or id in the two columns. */
    Set<String> cells(SourceTable table) {
        Stream<String> all = table.rows().flatMap(row -> in(row).stream());
        return all.distinct().limit(MOST_CELLS).collect(Collectors.toSet());
    }
}
