package rectangularia.network.files;

import java.util.List;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.network.files.GeographyReader.Geography;
import rectangularia.support.BadInputException;
import rectangularia.support.Zips;

/** Turns three files into a map, or into their errors. */
final class MapParser {
    private MapParser() {}

    static CheckedMap parse(String name, MapBytes saved) {
        MapBytes files = new MapBytes(
                textOf(MapFile.GEOGRAPHY, saved),
                textOf(MapFile.INFRASTRUCTURE, saved),
                textOf(MapFile.TRANSIT, saved));
        WrongFiles.refuseOtherFormats(files);
        try {
            return parseText(name, files);
        } catch (BadInputException e) {
            throw new BadInputException(WrongFiles.explain(files, e.problems()));
        }
    }

    private static byte[] textOf(MapFile file, MapBytes saved) {
        return Zips.isZip(saved.of(file)) ? Workbook.sheetFor(file, saved.of(file)) : saved.of(file);
    }

    private static CheckedMap parseText(String name, MapBytes files) {
        Findings findings = new Findings();
        Geography geography = GeographyReader.read(files, findings);
        if (geography.towns().stream().allMatch(town -> Double.isNaN(town.x()) && Double.isNaN(town.y()))) {
            // Without towns, every line of the other two files would be an error.
            WrongFiles.reportEmpty(files, findings);
            findings.stopIfAnyError();
        }
        List<Link> links = InfrastructureReader.read(files.of(MapFile.INFRASTRUCTURE), geography, findings);
        TransitEntries journeys = TransitReader.read(files.of(MapFile.TRANSIT), geography.names(), findings);
        findings.stopIfAnyError();

        RailMap map = new RailMap(name, geography.towns(), links, journeys.build());
        if (10 * map.annualFares() > MapLimits.MAX_TEN_YEAR_REVENUE) {
            Link pair = richestPair(map);
            throw findings.fatal(
                    MapFile.TRANSIT,
                    journeys.lineOf(pair.a(), pair.b()),
                    "ten years of fares come to more than the limit of 10^15 lira. The most is paid here, between "
                            + journeys.pair(pair.a(), pair.b()) + ". Scale the travellers down.");
        }
        Degrees.warnIfLikely(map.towns(), geography.lines().get(0), findings);
        new MapWarnings(map, geography.lines(), findings).report();
        return new CheckedMap(map, findings.warnings());
    }

    private static Link richestPair(RailMap map) {
        Link richest = map.links().get(0);
        double most = 0;
        for (int a = 0; a < map.towns().size(); a++) {
            for (int b = 0; b < a; b++) {
                double fares = map.transit().between(a, b) * map.railKm(a, b);
                if (Double.isFinite(fares) && fares > most) {
                    most = fares;
                    richest = new Link(b, a);
                }
            }
        }
        return richest;
    }
}
