package rectangularia.network.files;

import java.util.List;
import java.util.stream.IntStream;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.support.BadInputException;

/** Says of a map that was made in memory what the reader would say of its clean files. */
public final class MapReview {
    public static final int LONGEST_TOWN_NAME = TownNames.LONGEST_NAME;

    private MapReview() {}

    /** @throws BadInputException if its fares are past the limit */
    public static CheckedMap of(RailMap map) {
        if (10 * map.annualFares() > MapLimits.MAX_TEN_YEAR_REVENUE) {
            throw new BadInputException(
                    "Ten years of fares come to more than the limit of 10^15 lira. Scale the travellers down.");
        }
        Findings findings = new Findings();
        List<Integer> lines =
                IntStream.rangeClosed(1, map.towns().size()).boxed().toList();
        new MapWarnings(map, lines, findings).report(link -> link + 1);
        return new CheckedMap(map, findings.warnings());
    }

    /** A town's name as a reader of the clean files gets it. Two towns must differ in this. */
    public static String nameAsRead(String name) {
        return TownNames.nameIn(CleanNames.protect(name.strip()));
    }
}
