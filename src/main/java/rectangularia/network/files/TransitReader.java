package rectangularia.network.files;

import static rectangularia.network.files.MapFile.TRANSIT;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.network.Transit;
import rectangularia.network.files.Findings.Spot;

/** Reads the travellers, from a list of pairs or from a matrix, and remembers the line that gave each figure. */
final class TransitReader {
    private final Sheet sheet;
    private final TownNames names;
    private final Transit.Draft transit = Transit.builder();
    private final int[] lines;

    TransitReader(MapBytes files, TownNames names, Findings findings) {
        this.names = names;
        sheet = RowIndex.skip(Sheet.of(TRANSIT, files, names::isTown, findings));
        lines = new int[Transit.pairCount(names.size())];
    }

    Transit read() {
        Optional<MatrixHeader> header =
                NamedColumns.find(sheet).isPresent() ? Optional.empty() : MatrixHeader.find(sheet, names);
        header.ifPresentOrElse(top -> new MatrixReader(sheet, top, names, this).read(), this::readList);
        return transit.build();
    }

    static boolean isPair(Row line, TownNames names) {
        Row row = line.withoutComment(TRANSIT.fields(), names::isTown);
        return row.size() == TRANSIT.fields()
                && names.isTown(row.field(0))
                && names.isTown(row.field(1))
                && Numeral.of(row.field(2)) != null;
    }

    private void readList() {
        List<Row> sample = sheet.sample();
        long wide = sample.stream()
                .filter(row -> row.size() >= Math.max(names.size(), TRANSIT.fields() + 1))
                .filter(row -> row.fields().stream().skip(1).allMatch(Numeral::isAttempt))
                .count();
        if (2 * wide > sample.size()) {
            Spot top = sheet.at(sample.get(0));
            throw top.fatal(
                    "this looks like a matrix without names. Name the towns along the top and down the left side.");
        }
        Predicate<Row> isAttempt =
                row -> names.isTown(row.field(0)) || names.isTown(row.field(1)) || Numeral.isAttempt(row.field(2));
        ListLayout layout = new ListLayout(sheet, row -> isPair(row, names), isAttempt);
        NumberReader numbers = layout.numbers(2);
        layout.forEachEntry((row, at) -> set(
                names.require(row.field(0), at),
                names.require(row.field(1), at),
                numbers.people(row.field(2), "travellers", at),
                at));
    }

    /** Ignores a town or figure that was already reported as wrong. */
    void set(int a, int b, double travellers, Spot at) {
        if (a == TownNames.UNKNOWN || b == TownNames.UNKNOWN || Double.isNaN(travellers)) {
            return;
        }
        if (a != b) {
            int line = lines[Transit.pairIndex(a, b)];
            double earlier = transit.between(a, b);
            if (line > 0 && earlier != travellers) {
                at.warnOfKind(
                        "conflict",
                        () -> names.pair(a, b) + " are listed twice, with " + MapWriter.plain(earlier)
                                + " travellers on line " + line + " and " + MapWriter.plain(travellers)
                                + " here. The last figure counts.");
            }
            lines[Transit.pairIndex(a, b)] = at.line();
            transit.set(a, b, travellers);
        } else if (travellers > 0) {
            String town = Phrases.quote(names.name(a));
            at.warnOfKind("round trip", () -> "travellers from " + town + " to itself pay no fare, and were left out.");
        }
    }

    /** Where the figure of two different towns was last given. */
    Spot spotOf(int a, int b) {
        return sheet.findings().at(TRANSIT, lines[Transit.pairIndex(a, b)]);
    }

    void requireFaresWithinLimit(RailMap map) {
        if (10 * map.annualFares() <= MapLimits.MAX_TEN_YEAR_REVENUE) {
            return;
        }
        Link richest = IntStream.range(0, names.size())
                .boxed()
                .flatMap(b -> IntStream.range(0, b).mapToObj(a -> new Link(a, b)))
                .filter(pair -> Double.isFinite(map.railKm(pair.a(), pair.b())))
                .max(Comparator.comparingDouble(
                        pair -> map.transit().between(pair.a(), pair.b()) * map.railKm(pair.a(), pair.b())))
                .orElseThrow();
        Spot at = spotOf(richest.a(), richest.b());
        throw at.fatal("ten years of fares come to more than the limit of 10^15 lira. The most is paid here, between "
                + names.pair(richest.a(), richest.b()) + ". Scale the travellers down.");
    }
}
