package rectangularia.network.mapeditor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.files.MapReview;
import rectangularia.network.generator.Gravity;
import rectangularia.support.BadInputException;

/**
 * A map as the editor holds it. A pair's travellers are the author's own figure if there is one, or else the copied
 * figure if both towns have an original, or else the gravity model's.
 *
 * @param travellers how many a year the gravity model shares among all pairs
 * @param copied the figures of the map that this one began as, by {@link Transit#pairIndex} of the originals
 */
@SuppressWarnings("ArrayRecordComponent") // There can be two million figures.
public record EditedMap(
        String name,
        List<EditedTown> towns,
        List<Link> links,
        double travellers,
        List<PairFigure> overrides,
        double[] copied) {

    public record PairFigure(int a, int b, double travellers) {}

    /** An exact copy. Its populations are estimates, which count only for pairs that have no copied figure. */
    public static EditedMap of(RailMap map) {
        return copy(map, Populations.estimate(map));
    }

    /** A map whose travellers follow the populations if that is where they came from, and else an exact copy. */
    public static EditedMap of(RailMap map, double[] populations) {
        EditedMap copy = copy(map, populations);
        Transit model = copy.modelled();
        boolean follows = IntStream.range(0, populations.length)
                .allMatch(a -> IntStream.range(0, a)
                        .allMatch(b -> isRoundingApart(
                                model.between(a, b), map.transit().between(a, b))));
        return follows ? copy.followingPopulations(copy.travellers) : copy;
    }

    private static boolean isRoundingApart(double one, double other) {
        return Math.abs(one - other) <= 1 + one / 1000;
    }

    private static EditedMap copy(RailMap map, double[] populations) {
        double[] copied = new double[Transit.pairCount(map.towns().size())];
        map.transit().forEach((a, b, travellers) -> copied[Transit.pairIndex(a, b)] = travellers);
        List<EditedTown> towns = IntStream.range(0, populations.length)
                .mapToObj(number -> {
                    Town town = map.towns().get(number);
                    return new EditedTown(town.name(), town.x(), town.y(), populations[number], number);
                })
                .toList();
        double total = Math.min(Math.rint(Arrays.stream(copied).sum()), MapLimits.MAX_TRAVELLERS);
        return new EditedMap(
                map.name(), towns, map.links(), total > 0 ? total : Gravity.TRAVELLERS_A_YEAR, List.of(), copied);
    }

    /** Without the copied figures, and with so many travellers a year. */
    public EditedMap followingPopulations(double total) {
        List<EditedTown> freed = towns.stream()
                .map(town -> new EditedTown(town.name(), town.x(), town.y(), town.population(), null))
                .toList();
        return new EditedMap(name, freed, links, total, overrides, new double[0]);
    }

    public EditedMap withCopied(double[] figures) {
        return new EditedMap(name, towns, links, travellers, overrides, figures);
    }

    /** @throws BadInputException if a number is out of range */
    public Transit transit() {
        EditedMapChecks.checkNumbers(this);
        Transit model = modelled();
        Transit.Draft transit = Transit.builder();
        for (int a = 0; a < towns.size(); a++) {
            Integer from = towns.get(a).original();
            for (int b = 0; b < a; b++) {
                Integer to = towns.get(b).original();
                transit.set(
                        a, b, from == null || to == null ? model.between(a, b) : copied[Transit.pairIndex(from, to)]);
            }
        }
        overrides.forEach(pair -> transit.set(pair.a(), pair.b(), pair.travellers()));
        return transit.build();
    }

    /** @throws BadInputException with all that the author must mend before it is a map */
    public CheckedMap toMap() {
        Transit transit = transit();
        EditedMapChecks.checkDrawing(this);
        return MapReview.of(new RailMap(name, places(), links, transit));
    }

    private Transit modelled() {
        return Gravity.travellers(
                places(), towns.stream().mapToDouble(EditedTown::population).toArray(), travellers);
    }

    private List<Town> places() {
        return towns.stream().map(EditedTown::town).toList();
    }
}
