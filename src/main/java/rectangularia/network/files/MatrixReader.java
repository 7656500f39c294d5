package rectangularia.network.files;

import static rectangularia.network.files.MapFile.TRANSIT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rectangularia.network.Transit;

/** Reads transit from a matrix, which may be full or have only one of its two halves filled in. */
final class MatrixReader {
    private static final Set<String> BLANKS = Set.of("", "-", "–", "—");

    private final Sheet sheet;
    private final MatrixHeader header;
    private final TownNames names;
    private final TransitEntries journeys;
    private final Findings findings;
    private final NumberReader numbers;
    private final int[] columnTowns;
    private final BitSet totalColumns = new BitSet();

    /** Each town's column, counted from 1; 0 if it has none. */
    private final int[] columnOf;

    private final int[] rowLines;
    private boolean anyAbove;
    private boolean anyBelow;

    /** The pairs that have a figure in only one of their two cells, each at its index among all pairs of towns. */
    private final BitSet oneSided = new BitSet();

    MatrixReader(Sheet sheet, MatrixHeader header, TownNames names, TransitEntries journeys, Findings findings) {
        this.sheet = sheet;
        this.header = header;
        this.names = names;
        this.journeys = journeys;
        this.findings = findings;
        numbers = sheet.numbers(header.row().line() + 1, this::figuresOf, findings);
        columnTowns = new int[header.columns().size()];
        columnOf = new int[names.size()];
        rowLines = new int[names.size()];
    }

    void read() {
        int line = header.row().line();
        Preamble.above(header.row(), sheet).report(TRANSIT, findings);
        int errors = findings.errorCount();
        readColumns(line);
        boolean headerIsRight = errors == findings.errorCount();
        sheet.rows(line + 1)
                .filter(row -> !Totals.isLabel(row.field(0), names::isTown))
                .forEach(row -> readRow(row, headerIsRight));
        if (errors == findings.errorCount()) {
            requireRows(line);
        }
        if (anyAbove && anyBelow && !oneSided.isEmpty()) {
            warnOfOneSidedPairs();
        }
    }

    private void warnOfOneSidedPairs() {
        for (int a = 0; a < names.size(); a++) {
            for (int b = 0; b < a; b++) {
                if (oneSided.get(Transit.pairIndex(a, b))) {
                    String pair = names.pair(b, a);
                    findings.warnOfKind(
                            "one-sided",
                            TRANSIT,
                            journeys.lineOf(a, b),
                            () -> "the matrix is not symmetric: " + pair
                                    + " have travellers one way and none the other. The figure here counts.");
                }
            }
        }
    }

    private void readColumns(int line) {
        for (int column = 0; column < columnTowns.length; column++) {
            String name = header.columns().get(column);
            totalColumns.set(column, Totals.isLabel(name, names::isTown));
            int town = name.isEmpty() || totalColumns.get(column)
                    ? TownNames.UNKNOWN
                    : names.require(name, TRANSIT, line, findings);
            columnTowns[column] = town;
            if (town != TownNames.UNKNOWN && columnOf[town] > 0) {
                findings.error(TRANSIT, line, Phrases.quote(name) + " heads two columns. Remove one.");
            } else if (town != TownNames.UNKNOWN) {
                columnOf[town] = column + 1;
            }
        }
    }

    private List<String> figuresOf(Row row) {
        List<String> cells = row.cells();
        return cells.subList(Math.min(header.nameColumn() + 1, cells.size()), cells.size());
    }

    private void readRow(Row row, boolean headerIsRight) {
        Optional<String> problem = row.damage().or(() -> misfit(row));
        if (problem.isPresent()) {
            findings.error(TRANSIT, row.line(), problem.get());
            return;
        }
        int town = names.require(row.field(0), TRANSIT, row.line(), findings);
        if (town == TownNames.UNKNOWN) {
            return;
        }
        String name = Phrases.quote(names.name(town));
        if (rowLines[town] > 0) {
            findings.error(
                    TRANSIT, row.line(), name + " already has a row, on line " + rowLines[town] + ". Remove one.");
            return;
        }
        if (columnOf[town] == 0 && headerIsRight) {
            findings.error(TRANSIT, row.line(), name + " has a row but no column. Add it to the header.");
            return;
        }
        rowLines[town] = row.line();
        List<String> figures = figuresOf(row);
        for (int column = 0; column < figures.size(); column++) {
            readCell(town, column, figures.get(column), row.line());
        }
    }

    private Optional<String> misfit(Row row) {
        if (row.cells().indexOf(row.field(0)) != header.nameColumn()) {
            return Optional.of(row.quoted() + " does not start in the same column as the first row of the matrix."
                    + " Put its town's name there.");
        }
        return row.cells().size() > header.width()
                ? Optional.of("the row has " + Phrases.count(figuresOf(row).size(), "cell") + " under "
                        + Phrases.count(columnTowns.length, "town")
                        + ". Remove the extra ones, or put quotes around a number that holds a comma.")
                : Optional.empty();
    }

    private void readCell(int town, int column, String text, int line) {
        int other = columnTowns[column];
        if (BLANKS.contains(text) || totalColumns.get(column) || (other == town && !Numeral.isAttempt(text))) {
            return;
        }
        if (header.columns().get(column).isEmpty()) {
            findings.error(TRANSIT, line, Phrases.quote(text) + " is in a column with no town above it. Name one.");
            return;
        }
        double travellers = journeys.travellers(numbers, text, line);
        if (travellers > 0) {
            // A zero is skipped, or the empty half of a triangle would overwrite the figures of the other half.
            journeys.set(town, other, travellers, line);
            if (other != town && other != TownNames.UNKNOWN) {
                boolean isAbove = column + 1 > columnOf[town];
                anyAbove |= isAbove;
                anyBelow |= !isAbove;
                oneSided.flip(Transit.pairIndex(town, other));
            }
        }
    }

    private void requireRows(int line) {
        List<String> missing = new ArrayList<>();
        for (int town : columnTowns) {
            if (town != TownNames.UNKNOWN && rowLines[town] == 0) {
                missing.add(names.name(town));
            }
        }
        if (!missing.isEmpty()) {
            findings.error(
                    TRANSIT,
                    line,
                    "the matrix is not square: it has no row for " + Phrases.some(missing)
                            + ". Give every town a row, even an empty one.");
        }
    }
}
