package rectangularia.network.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.files.Findings.Spot;

/** What is legal in a map but seldom meant, each at the line of its town or link. */
record MapWarnings(RailMap map, IntFunction<Spot> atTown, IntFunction<Spot> atLink) {
    CheckedMap addedTo(Findings findings) {
        warnOfParallels();
        String border = "outside the border of " + MapLimits.WIDTH_KM + " by " + MapLimits.HEIGHT_KM + " km.";
        warnOfTowns(this::isOutside, "lies", "lie", border + " The view widens to show every town.");
        warnOfTowns(this::isUnlinked, "has", "have", "no link. Journeys that cannot be made pay no fare.");
        warnOfSharedPoints();
        warnOfParts();
        if (map.annualFares() == 0) {
            findings.at(MapFile.TRANSIT, 1)
                    .warn("nobody travels between towns that the railway joins, so every budget will be 0.");
        }
        return new CheckedMap(map, findings.warnings());
    }

    private void warnOfParallels() {
        for (int link = 0; link < map.links().size(); link++) {
            List<Integer> parallels = map.parallels(link);
            if (parallels.size() > MapLimits.MAX_OWNERS && parallels.get(MapLimits.MAX_OWNERS) == link) {
                Link ends = map.links().get(link);
                String warning = names(List.of(ends.a())) + " and " + names(List.of(ends.b())) + " have more than "
                        + MapLimits.MAX_OWNERS
                        + " parallel links. A game has at most that many companies and each may own one, so the rest can never be sold.";
                atLink.apply(link).warnOfKind("parallels", () -> warning);
            }
        }
    }

    private boolean isOutside(int number) {
        Town town = map.towns().get(number);
        return town.x() < 0 || town.x() > MapLimits.WIDTH_KM || town.y() < 0 || town.y() > MapLimits.HEIGHT_KM;
    }

    private boolean isUnlinked(int town) {
        return map.linksAt(town).isEmpty();
    }

    private List<Integer> towns(IntPredicate wanted) {
        return IntStream.range(0, map.towns().size()).filter(wanted).boxed().toList();
    }

    private void warnOfTowns(IntPredicate affected, String singular, String plural, String rest) {
        List<Integer> towns = towns(affected);
        if (!towns.isEmpty()) {
            atTown.apply(towns.get(0)).warn(names(towns) + " " + (towns.size() == 1 ? singular : plural) + " " + rest);
        }
    }

    private void warnOfSharedPoints() {
        Map<List<Double>, String> firstAt = new HashMap<>();
        for (int town = 0; town < map.towns().size(); town++) {
            Town place = map.towns().get(town);
            String first = firstAt.putIfAbsent(List.of(place.x(), place.y()), place.name());
            if (first != null) {
                String warning = Phrases.quote(place.name()) + " lies at the same point as " + Phrases.quote(first)
                        + ". Travellers cannot cross from one to the other there.";
                atTown.apply(town).warnOfKind("shared point", () -> warning);
            }
        }
    }

    /** Towns with no link have a warning of their own, and do not count as parts. */
    private void warnOfParts() {
        List<List<Integer>> parts = new ArrayList<>();
        for (int town : towns(each -> !isUnlinked(each))) {
            if (parts.stream().noneMatch(part -> Double.isFinite(map.railKm(town, part.get(0))))) {
                parts.add(towns(other -> Double.isFinite(map.railKm(town, other))));
            }
        }
        if (parts.size() > 1) {
            parts.sort(Comparator.comparingInt(part -> -part.size()));
            Spot at = atTown.apply(parts.get(1).get(0));
            at.warn("the network is in " + Phrases.whole(parts.size()) + " parts, and journeys between them pay no"
                    + " fare. For one, no rail path leads from " + names(parts.get(1)) + " to "
                    + names(parts.get(0).subList(0, 1)) + ".");
        }
    }

    private String names(List<Integer> towns) {
        return Phrases.some(towns.stream().map(map.towns()::get).map(Town::name).toList());
    }
}
