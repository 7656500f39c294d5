package rectangularia.network.files;

import static rectangularia.network.files.MapFile.TRANSIT;

import java.util.List;
import java.util.Optional;

/** Reads the travellers, from a list of pairs or from a matrix. */
final class TransitReader {
    private TransitReader() {}

    static TransitEntries read(byte[] bytes, TownNames names, Findings findings) {
        Sheet sheet = RowIndex.skip(Sheet.of(TRANSIT, bytes, names::isTown));
        TransitEntries journeys = new TransitEntries(names, findings);
        Optional<MatrixHeader> header =
                NamedColumns.find(sheet).isPresent() ? Optional.empty() : MatrixHeader.find(sheet, names, findings);
        if (header.isPresent()) {
            new MatrixReader(sheet, header.get(), names, journeys, findings).read();
        } else {
            refuseMatrixWithoutNames(sheet.sample(), names.size(), findings);
            readList(sheet, names, journeys, findings);
        }
        return journeys;
    }

    static boolean isPair(Row line, TownNames names) {
        Row row = line.withoutComment(TRANSIT.fields(), names::isTown);
        return row.size() == TRANSIT.fields()
                && names.isTown(row.field(0))
                && names.isTown(row.field(1))
                && Numeral.of(row.field(2)) != null;
    }

    private static void readList(Sheet sheet, TownNames names, TransitEntries journeys, Findings findings) {
        ListLayout layout = new ListLayout(
                sheet,
                row -> isPair(row, names),
                row -> names.isTown(row.field(0)) || names.isTown(row.field(1)) || Numeral.isAttempt(row.field(2)),
                findings);
        NumberReader numbers = layout.numbers(2);
        layout.forEachEntry(row -> journeys.set(
                names.require(row.field(0), TRANSIT, row.line(), findings),
                names.require(row.field(1), TRANSIT, row.line(), findings),
                journeys.travellers(numbers, row.field(2), row.line()),
                row.line()));
    }

    private static void refuseMatrixWithoutNames(List<Row> sample, int towns, Findings findings) {
        long wide = sample.stream()
                .filter(row -> row.size() >= Math.max(towns, TRANSIT.fields() + 1))
                .filter(row -> row.fields().stream().skip(1).allMatch(Numeral::isAttempt))
                .count();
        if (2 * wide > sample.size()) {
            throw findings.fatal(
                    TRANSIT,
                    sample.get(0).line(),
                    "this looks like a matrix without names. Name the towns along the top and down the left side.");
        }
    }
}
