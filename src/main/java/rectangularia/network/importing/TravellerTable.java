package rectangularia.network.importing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import rectangularia.network.Transit;
import rectangularia.network.files.Findings.Spot;
import rectangularia.network.files.MapFile;
import rectangularia.network.files.NumberReader;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Row;
import rectangularia.network.files.Totals;

/** Reads travellers from a list of pairs or from a matrix. All the figures of a pair are added, in either direction. */
final class TravellerTable {
    private static final int MOST_UNKNOWN = 10_000;
    private static final String TRAVELLERS =
            "(.* )?(travell?ers|passengers|people|trips|journeys|riders|ridership|count|flow|demand|volume|pax|total)( .*)?";

    private final SourceTable table;
    private final TownIndex towns;
    private final IntUnaryOperator numberOnMap;
    private final ImportReport report;
    private final Transit.Draft transit = Transit.builder();
    private final Set<String> unknown = new LinkedHashSet<>();
    private final Set<String> ambiguous = new LinkedHashSet<>();
    private Function<String, List<Integer>> finder;
    private double leftOut;
    private boolean anyAdded;

    /** @param numberOnMap negative for a town of the index that is not on the map */
    TravellerTable(byte[] bytes, TownIndex towns, IntUnaryOperator numberOnMap, ImportReport report) {
        this.towns = towns;
        this.numberOnMap = numberOnMap;
        this.report = report;
        finder = towns.finder(List.of());
        Predicate<Row> isHeader = PairColumns.isHeader(this::isTown).or(row -> headsMatrix(row.cells()));
        table = new SourceTable(MapFile.TRANSIT, bytes, isHeader, PairColumns.isData(this::isTown), report);
    }

    private boolean isTown(String cell) {
        return !finder.apply(cell).isEmpty();
    }

    /**
     * Whether these cells are a matrix's header. A list's row that starts with an index also has two towns, but has a
     * figure after them.
     */
    private boolean headsMatrix(List<String> cells) {
        long named = cells.stream().skip(1).filter(this::isTown).count();
        return named >= 2
                && !isTown(cells.get(0))
                && Numeral.of(cells.get(0)) == null
                && (named > 2 || cells.stream().skip(1).allMatch(cell -> isTown(cell) || Totals.isLabel(cell)));
    }

    Transit read(ImportOptions options) {
        if (headsMatrix(table.headings())) {
            readMatrix();
        } else {
            readList(options);
        }
        if (anyAdded) {
            report.note("Added up the travellers of pairs that are listed more than once, as for each direction.");
        }
        report.warn("Left out the travellers of %s that the table of towns lacks", "town", unknown);
        report.note("Gave travellers to the first town of that name, for %s that several share", "name", ambiguous);
        if (leftOut > 0) {
            report.note("Left out " + Phrases.whole(Math.round(leftOut))
                    + " travellers who stay in one town, or whose town is not on the map.");
        }
        return transit.build();
    }

    private void readMatrix() {
        report.note("Read transit as a matrix.");
        if (table.overflowing != null) {
            Spot at = table.at(table.overflowing.line());
            throw at.fatal("the row has more cells than the header. Put quotes around a number that holds a comma.");
        }
        finder = towns.finder(table.headings());
        List<Column> figures = table.where(column -> column.index() > 0);
        NumberReader numbers = table.numbers(false, figures);
        table.rows().forEach(row -> {
            for (Column column : figures) {
                if (!row.cell(0).equals(column.heading()) || Numeral.of(column.in(row)) != null) {
                    add(row.cell(0), column.heading(), table.people(numbers, row, column));
                }
            }
        });
    }

    private void readList(ImportOptions options) {
        ColumnPicks picks = new ColumnPicks(table, options, report);
        PairColumns ends = PairColumns.pick(table, picks, ColumnRole.ORIGIN, ColumnRole.DESTINATION, this::isTown);
        List<Column> choices = Column.among(table.headed(TRAVELLERS), Column::isNumeric);
        if (choices.isEmpty()) {
            choices = table.where(column -> column.index() > ends.to().index() && column.isNumeric());
        }
        Column travellers = picks.pick(ColumnRole.TRAVELLERS, choices, table.headed(TRAVELLERS));
        picks.confirm();
        picks.doubt(choices, ColumnRole.TRAVELLERS);
        finder = towns.finder(ends.cells(table));
        NumberReader numbers = table.numbers(false, List.of(travellers));
        table.rows()
                .forEach(row -> add(ends.from().in(row), ends.to().in(row), table.people(numbers, row, travellers)));
    }

    private void add(String from, String to, double travellers) {
        if (travellers == 0 || isTotal(from) || isTotal(to)) {
            return;
        }
        int a = find(from);
        int b = find(to);
        if (a < 0 || b < 0 || a == b) {
            leftOut += travellers;
        } else {
            anyAdded |= transit.between(a, b) > 0;
            transit.set(a, b, transit.between(a, b) + travellers);
        }
    }

    private boolean isTotal(String cell) {
        return !isTown(cell) && Totals.isLabel(cell);
    }

    private int find(String cell) {
        List<Integer> found = finder.apply(cell);
        if (found.size() > 1) {
            ambiguous.add(cell);
        } else if (found.isEmpty() && unknown.size() < MOST_UNKNOWN) {
            unknown.add(cell);
        }
        return found.stream()
                .mapToInt(numberOnMap::applyAsInt)
                .filter(town -> town >= 0)
                .findFirst()
                .orElse(-1);
    }
}
