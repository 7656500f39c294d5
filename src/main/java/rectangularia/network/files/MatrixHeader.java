package rectangularia.network.files;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rectangularia.network.MapLimits;
import rectangularia.network.files.Findings.Spot;

/**
 * The row of towns along the top of a matrix.
 *
 * @param nameColumn the column in which the rows below name their towns
 * @param columns the names above the columns that follow it
 * @param hasCorner whether the row has a cell, perhaps an empty one, above the names
 */
record MatrixHeader(Row row, int nameColumn, List<String> columns, boolean hasCorner) {
    /**
     * The header, if the sheet is a matrix. Where names are all digits, a header and a line of a list can look alike,
     * so the rows below decide.
     */
    static Optional<MatrixHeader> find(Sheet sheet, TownNames names) {
        List<Row> sample = sheet.sample();
        List<Row> rows = sample.stream()
                .dropWhile(row -> townsIn(row.fields(), names) < 2)
                .toList();
        List<Row> below = rows.stream()
                .skip(1)
                .filter(row -> !Totals.isLabel(row.field(0), names::isTown))
                .toList();
        if (below.isEmpty()) {
            return Optional.empty();
        }
        Row top = rows.get(0);
        MatrixHeader header = of(top, below.get(0).firstColumn(), names);
        long pairs =
                below.stream().filter(row -> TransitReader.isPair(row, names)).count();
        boolean topIsPair = TransitReader.isPair(top, names);
        if (!header.isSquare(below, sheet.rows(1).skip(sample.size()).findAny().isEmpty(), names)) {
            // A matrix with a mistake in it is still a matrix, and should get a matrix's error messages.
            boolean likely = !topIsPair && 2 * pairs <= below.size() && header.isLikely(below, names);
            return likely ? Optional.of(header) : Optional.empty();
        }
        if (!topIsPair || pairs < below.size()) {
            return Optional.of(header);
        }
        Spot at = sheet.at(top);
        throw at.fatal(
                "the file is ambiguous: it reads both as a matrix and as a list of pairs. For a matrix, write a word"
                        + " in the top left cell. For a list, start this line with a town.");
    }

    private static MatrixHeader of(Row top, int nameColumn, TownNames names) {
        List<String> afterCorner = top.cellsFrom(nameColumn + 1);
        int corner = names.find(top.cell(nameColumn));
        // The corner may hold the map's name, which may also be a town's.
        boolean hasCorner = corner == TownNames.UNKNOWN
                || (afterCorner.size() > 2 && afterCorner.stream().anyMatch(cell -> names.find(cell) == corner));
        return new MatrixHeader(top, nameColumn, hasCorner ? afterCorner : top.cellsFrom(nameColumn), hasCorner);
    }

    int width() {
        return nameColumn + 1 + columns.size();
    }

    /** Whether each column is a town with one row below, and no row is too long. */
    private boolean isSquare(List<Row> below, boolean belowIsAll, TownNames names) {
        Set<Integer> towns = new HashSet<>();
        List<String> headings = columns.stream()
                .filter(name -> !Totals.isLabel(name, names::isTown))
                .toList();
        headings.forEach(name -> towns.add(names.find(name)));
        boolean headed = towns.size() == headings.size() && !towns.contains(TownNames.UNKNOWN);
        return headed
                && headings.size() >= (hasCorner ? 2 : 3)
                && below.stream()
                        .allMatch(
                                row -> row.cells().size() <= width() && towns.remove(names.find(row.cell(nameColumn))))
                && (towns.isEmpty() || !belowIsAll)
                && (hasCorner || below.stream().anyMatch(row -> row.cells().size() == width()));
    }

    private boolean isLikely(List<Row> below, TownNames names) {
        long figures = below.stream()
                .filter(row -> row.size() == 1 || Numeral.isAttempt(row.field(1)))
                .count();
        long named =
                below.stream().filter(row -> names.isTown(row.cell(nameColumn))).count();
        return columns.size() >= (hasCorner ? 2 : 4)
                && 2 * townsIn(columns, names) > columns.size()
                && 2 * figures > below.size()
                && 2 * named >= below.size()
                && below.size() <= 2 * columns.size();
    }

    private static long townsIn(List<String> fields, TownNames names) {
        return fields.stream()
                .limit(2L * MapLimits.MAX_TOWNS)
                .filter(names::isTown)
                .count();
    }
}
