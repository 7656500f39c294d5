package rectangularia.network.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import rectangularia.network.Link;
import rectangularia.network.files.TownNames;

/** The towns of a table, found by name or id. Rows of one name at one station are one town. */
final class TownIndex {
    private static final int MOST_SPELLINGS = 50_000;

    /** More rows of one name than this mean that the column holds something else, and are not compared. */
    private static final int MOST_NAMESAKES = 50;

    final Axes axes;
    final List<RealPlace> places = new ArrayList<>();
    final List<Double> populations = new ArrayList<>();
    final Set<String> merged = new LinkedHashSet<>();

    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<String, List<Integer>> byId = new HashMap<>();

    TownIndex(Axes axes) {
        this.axes = axes;
    }

    /** What the spellings of a name or id share. */
    static String key(String cell) {
        return withoutPoint(TownNames.fold(TownNames.nameIn(cell)));
    }

    /** pandas writes the id 7 as 7.0 in a column that has a gap. */
    static String withoutPoint(String cell) {
        return cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
    }

    void add(RealPlace place, String id, double population) {
        List<Integer> namesakes = byName.computeIfAbsent(key(place.name()), name -> new ArrayList<>());
        int town = namesakes.stream()
                .limit(MOST_NAMESAKES)
                .filter(other -> places.get(other).sharesStationWith(place, axes))
                .findFirst()
                .orElse(places.size());
        if (town == places.size()) {
            places.add(place);
            populations.add(population);
            if (namesakes.size() < MOST_NAMESAKES) {
                namesakes.add(town);
            }
        } else {
            merged.add(place.name());
            populations.set(town, Math.max(population, populations.get(town)));
        }
        if (!id.isEmpty()) {
            List<Integer> sharers = byId.computeIfAbsent(key(id), key -> new ArrayList<>());
            if (!sharers.contains(town) && sharers.size() < MOST_NAMESAKES) {
                sharers.add(town);
            }
        }
    }

    /** Finds the towns that a cell may mean, by name or by id, whichever fits more of the examples first. */
    Function<String, List<Integer>> finder(Collection<String> examples) {
        List<String> keys = examples.stream().map(TownIndex::key).toList();
        boolean idsFirst = keys.stream().filter(byId::containsKey).count()
                >= keys.stream().filter(byName::containsKey).count();
        Map<String, List<Integer>> first = idsFirst ? byId : byName;
        Map<String, List<Integer>> second = idsFirst ? byName : byId;
        // Making a key is slow, and a table repeats each spelling many times.
        Map<String, List<Integer>> spellings = new HashMap<>();
        return cell -> {
            if (spellings.size() == MOST_SPELLINGS) {
                spellings.clear();
            }
            return spellings.computeIfAbsent(
                    cell, text -> first.getOrDefault(key(text), second.getOrDefault(key(text), List.of())));
        };
    }

    /** Of the towns that a link's two ends may mean, the two that are nearest each other. */
    Link nearest(List<Integer> from, List<Integer> to) {
        return from.stream()
                .flatMap(a -> to.stream().map(b -> new Link(a, b)))
                .min(Comparator.comparingDouble(link -> places.get(link.a()).distanceTo(places.get(link.b()), axes)))
                .orElseThrow();
    }
}
