package rectangularia.network.files;

import java.util.ArrayList;
import java.util.List;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.network.files.GeographyReader.Geography;
import rectangularia.support.BadInputException;

/** Turns three files into a map, or into their errors. */
final class MapParser {
    private MapParser() {}

    static CheckedMap parse(String name, MapBytes saved) {
        List<byte[]> texts = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (MapFile file : MapFile.values()) {
            try {
                texts.add(WrongFiles.textOf(file.toString(), file, saved.of(file)));
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        MapBytes files = new MapBytes(texts);
        try {
            return parseText(name, files);
        } catch (BadInputException e) {
            throw new BadInputException(WrongFiles.explain(files, e.problems()));
        }
    }

    private static CheckedMap parseText(String name, MapBytes files) {
        Findings findings = new Findings();
        Geography geography = new GeographyReader(files, findings).read();
        if (geography.towns().stream().allMatch(town -> Double.isNaN(town.x()) && Double.isNaN(town.y()))) {
            // Without towns, every line of the other two files would be an error.
            WrongFiles.reportEmpty(files, findings);
            findings.stopIfAnyError();
        }
        InfrastructureReader infrastructure = new InfrastructureReader(geography, findings);
        List<Link> links = infrastructure.read(files.of(MapFile.INFRASTRUCTURE));
        TransitEntries journeys = TransitReader.read(files.of(MapFile.TRANSIT), geography.names(), findings);
        findings.stopIfAnyError();

        RailMap map = new RailMap(name, geography.towns(), links, journeys.build());
        if (10 * map.annualFares() > MapLimits.MAX_TEN_YEAR_REVENUE) {
            Link pair = richestPair(map);
            throw findings.fatal(
                    MapFile.TRANSIT,
                    journeys.lineOf(pair.a(), pair.b()),
                    "ten years of fares come to more than the limit of 10^15 lira. The most is paid here, between "
                            + geography.names().pair(pair.a(), pair.b()) + ". Scale the travellers down.");
        }
        Degrees.warnIfLikely(map.towns(), geography.lines().get(0), findings);
        new MapWarnings(map, geography.lines(), findings).report(infrastructure.lines()::get);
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
