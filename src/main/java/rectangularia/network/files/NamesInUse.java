package rectangularia.network.files;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.MapLimits;

/** Tells a town that is called Total from a total: only a town has a link, or travellers to another town. */
final class NamesInUse implements Predicate<String> {
    private final MapBytes files;
    private final TownNames names = new TownNames();
    private @Nullable BitSet used;

    NamesInUse(MapBytes files) {
        this.files = files;
    }

    /** Makes a name known. All are to be added before the first test. */
    void add(String name) {
        if (names.findExactly(name) == TownNames.UNKNOWN && names.size() < 2 * MapLimits.MAX_TOWNS) {
            names.add(name);
        }
    }

    @Override
    public boolean test(String name) {
        if (used == null) {
            used = linked();
            used.or(travelledTo());
        }
        return names.isTown(name) && used.get(names.find(name));
    }

    private BitSet linked() {
        BitSet found = new BitSet();
        forEachRow(MapFile.INFRASTRUCTURE, row -> {
            if (townsIn(row).count() >= 2) {
                townsIn(row).forEach(found::set);
            }
        });
        return found;
    }

    /** A subtotal looks like a pair, but then its label also stands alone, before the grand total. */
    private BitSet travelledTo() {
        BitSet found = new BitSet();
        BitSet alone = new BitSet();
        forEachRow(MapFile.TRANSIT, row -> {
            if (TransitReader.isPair(row, names)) {
                townsIn(row).forEach(found::set);
            } else if (row.size() == 2) {
                townsIn(row).forEach(alone::set);
            }
        });
        found.andNot(alone);
        return found;
    }

    private IntStream townsIn(Row row) {
        return row.fields().stream().mapToInt(names::find).filter(town -> town != TownNames.UNKNOWN);
    }

    private void forEachRow(MapFile file, Consumer<Row> action) {
        RowIndex.skip(new Sheet(file, files.of(file), names::isTown), names::isTown)
                .forEachRow(1, action);
    }
}
