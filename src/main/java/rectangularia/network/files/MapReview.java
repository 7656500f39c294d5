package rectangularia.network.files;

import java.util.function.IntFunction;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.network.files.Findings.Spot;
import rectangularia.support.BadInputException;

/** Checks a map that was made in memory, with the warnings that reading its clean files would give. */
public final class MapReview {
    public static final int LONGEST_TOWN_NAME = TownNames.LONGEST_NAME;

    private MapReview() {}

    /** @throws BadInputException if its fares are past the limit */
    public static CheckedMap of(RailMap map) {
        if (10 * map.annualFares() > MapLimits.MAX_TEN_YEAR_REVENUE) {
            throw new BadInputException(
                    "Ten years of fares come to more than the limit of 10^15 lira. Scale the travellers down.");
        }
        Findings findings = new Findings(1);
        IntFunction<Spot> atTown = town -> findings.at(MapFile.GEOGRAPHY, town + 1);
        return new MapWarnings(map, atTown, link -> findings.at(MapFile.INFRASTRUCTURE, link + 1)).addedTo(findings);
    }

    /** A town's name as a reader of the clean files gets it. Two towns must differ in this. */
    public static String nameAsRead(String name) {
        return TownNames.nameIn(CleanNames.protect(name.strip()));
    }
}
