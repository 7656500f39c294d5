package rectangularia.network.files;

import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rectangularia.network.MapLimits;

/** Tells a town that is called Total from a total: only a town has a link, or travellers to another town. */
final class NamesInUse {
    private NamesInUse() {}

    static Predicate<String> among(Stream<String> listed, MapBytes files) {
        TownNames names = new TownNames();
        listed.distinct().limit(2L * MapLimits.MAX_TOWNS).forEach(names::add);
        BitSet used = new BitSet();
        BitSet alone = new BitSet();
        rows(MapFile.TRANSIT, files, names).forEach(row -> {
            if (TransitReader.isPair(row, names)) {
                townsIn(row, names).forEach(used::set);
            } else if (row.size() == 2) {
                townsIn(row, names).forEach(alone::set);
            }
        });
        // A subtotal looks like a pair, but then its label also stands alone, before the grand total.
        used.andNot(alone);
        rows(MapFile.INFRASTRUCTURE, files, names)
                .filter(row -> townsIn(row, names).count() >= 2)
                .forEach(row -> townsIn(row, names).forEach(used::set));
        return name -> names.isTown(name) && used.get(names.find(name));
    }

    private static IntStream townsIn(Row row, TownNames names) {
        return row.fields().stream().mapToInt(names::find).filter(town -> town != TownNames.UNKNOWN);
    }

    private static Stream<Row> rows(MapFile file, MapBytes files, TownNames names) {
        return RowIndex.skip(Sheet.of(file, files.of(file), names::isTown)).rows(1);
    }
}
