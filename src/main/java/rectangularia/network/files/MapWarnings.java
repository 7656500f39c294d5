package rectangularia.network.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;

/** What is legal in a map but seldom meant. */
final class MapWarnings {
    private final RailMap map;
    private final List<Integer> townLines;
    private final Findings findings;

    MapWarnings(RailMap map, List<Integer> townLines, Findings findings) {
        this.map = map;
        this.townLines = townLines;
        this.findings = findings;
    }

    void report(IntUnaryOperator lineOfLink) {
        Map<Integer, Integer> parallels = new HashMap<>();
        for (int link = 0; link < map.links().size(); link++) {
            Link ends = map.links().get(link);
            if (parallels.merge(Transit.pairIndex(ends.a(), ends.b()), 1, Integer::sum) == MapLimits.MAX_OWNERS + 1) {
                String warning = names(List.of(ends.a())) + " and " + names(List.of(ends.b())) + " have more than "
                        + MapLimits.MAX_OWNERS
                        + " parallel links. A game has at most that many companies and each may own one, so the rest can never be sold.";
                findings.warnOfKind("parallels", MapFile.INFRASTRUCTURE, lineOfLink.applyAsInt(link), () -> warning);
            }
        }
        warnOfTowns(
                town -> isOutside(map.towns().get(town)),
                "lies",
                "lie",
                "outside the border of " + MapLimits.WIDTH_KM + " by " + MapLimits.HEIGHT_KM
                        + " km. The view widens to show every town.");
        warnOfTowns(
                town -> map.linksAt(town).isEmpty(),
                "has",
                "have",
                "no link. Journeys that cannot be made pay no fare.");
        warnOfSharedPoints();
        warnOfParts();
        if (map.annualFares() == 0) {
            findings.warn(MapFile.TRANSIT.at(
                    1, "nobody travels between towns that the railway joins, so every budget will be 0."));
        }
    }

    private static boolean isOutside(Town town) {
        return town.x() < 0 || town.x() > MapLimits.WIDTH_KM || town.y() < 0 || town.y() > MapLimits.HEIGHT_KM;
    }

    private void warnOfTowns(IntPredicate affected, String singular, String plural, String rest) {
        List<Integer> towns =
                IntStream.range(0, map.towns().size()).filter(affected).boxed().toList();
        if (!towns.isEmpty()) {
            findings.warn(at(towns.get(0), names(towns) + " " + (towns.size() == 1 ? singular : plural) + " " + rest));
        }
    }

    private void warnOfSharedPoints() {
        Map<List<Double>, Integer> firstAt = new HashMap<>();
        for (int town = 0; town < map.towns().size(); town++) {
            Town place = map.towns().get(town);
            Integer first = firstAt.putIfAbsent(List.of(place.x(), place.y()), town);
            if (first != null) {
                String warning = Phrases.quote(place.name()) + " lies at the same point as " + names(List.of(first))
                        + ". Travellers cannot cross from one to the other there.";
                findings.warnOfKind("shared point", MapFile.GEOGRAPHY, townLines.get(town), () -> warning);
            }
        }
    }

    /** Towns with no link have a warning of their own, and do not count as parts. */
    private void warnOfParts() {
        List<List<Integer>> parts = new ArrayList<>();
        for (int town = 0; town < map.towns().size(); town++) {
            if (!map.linksAt(town).isEmpty()) {
                partOf(town, parts).add(town);
            }
        }
        if (parts.size() > 1) {
            parts.sort(Comparator.comparingInt(part -> -part.size()));
            List<Integer> cutOff = parts.get(1);
            findings.warn(at(
                    cutOff.get(0),
                    "the network is in " + Phrases.whole(parts.size()) + " parts, and journeys between them pay no"
                            + " fare. For one, no rail path leads from " + names(cutOff) + " to "
                            + names(parts.get(0).subList(0, 1)) + "."));
        }
    }

    private List<Integer> partOf(int town, List<List<Integer>> parts) {
        for (List<Integer> part : parts) {
            if (Double.isFinite(map.railKm(town, part.get(0)))) {
                return part;
            }
        }
        parts.add(new ArrayList<>());
        return parts.get(parts.size() - 1);
    }

    private String names(List<Integer> towns) {
        return Phrases.some(
                towns.stream().map(town -> map.towns().get(town).name()).toList());
    }

    private String at(int town, String message) {
        return MapFile.GEOGRAPHY.at(townLines.get(town), message);
    }
}
