package rectangularia.network.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import rectangularia.network.Transit;
import rectangularia.network.files.Findings.Spot;

/** Reads transit from a matrix, which may be full or have only one of its two halves filled in. */
final class MatrixReader {
    private static final Set<String> BLANKS = Set.of("", "-", "–", "—");
    private static final int TOTALS = -2;

    private final Sheet sheet;
    private final MatrixHeader header;
    private final TownNames names;
    private final TransitReader journeys;
    private final NumberReader numbers;

    /** The town of each column, or unknown, or {@link #TOTALS}. */
    private final List<Integer> columnTowns = new ArrayList<>();

    private final Map<Integer, Integer> rowLines = new HashMap<>();
    private boolean anyAbove;
    private boolean anyBelow;

    /** The pairs that have a figure in only one of their two cells, each at its index among all pairs of towns. */
    private final BitSet oneSided = new BitSet();

    MatrixReader(Sheet sheet, MatrixHeader header, TownNames names, TransitReader journeys) {
        this.sheet = sheet;
        this.header = header;
        this.names = names;
        this.journeys = journeys;
        numbers = sheet.numbers(header.row().line() + 1, this::figuresOf);
    }

    void read() {
        Spot top = sheet.at(header.row());
        sheet.reportSkipped(sheet.above(header.row()));
        int errors = sheet.findings().errorCount();
        header.columns().forEach(name -> readHeading(name, top));
        boolean headerIsRight = errors == sheet.findings().errorCount();
        sheet.rows(top.line() + 1)
                .filter(row -> !Totals.isLabel(row.field(0), names::isTown) && fits(row, sheet.at(row)))
                .forEach(row -> readRow(row, sheet.at(row), headerIsRight));
        List<String> missing = columnTowns.stream()
                .filter(town -> town >= 0 && !rowLines.containsKey(town))
                .map(names::name)
                .toList();
        if (errors == sheet.findings().errorCount() && !missing.isEmpty()) {
            top.error("the matrix is not square: it has no row for " + Phrases.some(missing)
                    + ". Give every town a row, even an empty one.");
        }
        for (int a = 0; anyAbove && anyBelow && a < names.size(); a++) {
            for (int b = 0; b < a; b++) {
                warnIfOneSided(b, a);
            }
        }
    }

    private void warnIfOneSided(int a, int b) {
        if (oneSided.get(Transit.pairIndex(a, b))) {
            Supplier<String> warning = () -> "the matrix is not symmetric: " + names.pair(a, b)
                    + " have travellers one way and none the other. The figure here counts.";
            journeys.spotOf(a, b).warnOfKind("one-sided", warning);
        }
    }

    private void readHeading(String name, Spot at) {
        int town = Totals.isLabel(name, names::isTown)
                ? TOTALS
                : name.isEmpty() ? TownNames.UNKNOWN : names.require(name, at);
        if (town >= 0 && columnTowns.contains(town)) {
            at.error(Phrases.quote(name) + " heads two columns. Remove one.");
        }
        columnTowns.add(town);
    }

    private List<String> figuresOf(Row row) {
        return row.cellsFrom(header.nameColumn() + 1);
    }

    private boolean fits(Row row, Spot at) {
        if (row.damage().isPresent()) {
            at.error(row.damage().get());
        } else if (row.firstColumn() != header.nameColumn()) {
            at.error(row.quoted() + " does not start in the same column as the first row of the matrix."
                    + " Put its town's name there.");
        } else if (row.cells().size() > header.width()) {
            at.error("the row has " + Phrases.count(figuresOf(row).size(), "cell") + " under "
                    + Phrases.count(columnTowns.size(), "town")
                    + ". Remove the extra ones, or put quotes around a number that holds a comma.");
        } else {
            return true;
        }
        return false;
    }

    private void readRow(Row row, Spot at, boolean headerIsRight) {
        int town = names.require(row.field(0), at);
        if (town == TownNames.UNKNOWN) {
            return;
        }
        int diagonal = columnTowns.indexOf(town);
        String name = Phrases.quote(names.name(town));
        if (rowLines.containsKey(town)) {
            at.error(name + " already has a row, on line " + rowLines.get(town) + ". Remove one.");
        } else if (diagonal < 0 && headerIsRight) {
            at.error(name + " has a row but no column. Add it to the header.");
        } else {
            rowLines.put(town, row.line());
            List<String> figures = figuresOf(row);
            for (int column = 0; column < figures.size(); column++) {
                readCell(town, column, column > diagonal, figures.get(column), at);
            }
        }
    }

    private void readCell(int town, int column, boolean isAbove, String text, Spot at) {
        int other = columnTowns.get(column);
        if (BLANKS.contains(text) || other == TOTALS || (other == town && !Numeral.isAttempt(text))) {
            return;
        }
        if (header.columns().get(column).isEmpty()) {
            at.error(Phrases.quote(text) + " is in a column with no town above it. Name one.");
            return;
        }
        double travellers = numbers.people(text, "travellers", at);
        if (travellers > 0) {
            // A zero is skipped, or the empty half of a triangle would overwrite the figures of the other half.
            journeys.set(town, other, travellers, at);
            if (other != town && other != TownNames.UNKNOWN) {
                anyAbove |= isAbove;
                anyBelow |= !isAbove;
                oneSided.flip(Transit.pairIndex(town, other));
            }
        }
    }
}
