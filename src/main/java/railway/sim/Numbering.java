package railway.sim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.RailMap;

/** A map as 2018 numbered it: a link's id counts through the links by their lower town, then in file order. */
final class Numbering {
    private final RailMap map;
    private final int[] linkOfId;
    private final int[] idOfLink;
    private final Map<String, Integer> towns = new HashMap<>();

    Numbering(RailMap map) {
        this.map = map;
        linkOfId = IntStream.range(0, map.links().size())
                .boxed()
                .sorted(Comparator.comparingInt(link -> lower(map.links().get(link))))
                .mapToInt(Integer::intValue)
                .toArray();
        idOfLink = new int[linkOfId.length];
        for (int id = 0; id < linkOfId.length; id++) {
            idOfLink[linkOfId[id]] = id;
        }
        for (int town = 0; town < map.towns().size(); town++) {
            towns.put(townName(town), town);
        }
    }

    int links() {
        return linkOfId.length;
    }

    int link(int id) {
        return linkOfId[id];
    }

    int id(int link) {
        return idOfLink[link];
    }

    int lowerTown(int id) {
        return lower(map.links().get(link(id)));
    }

    int higherTown(int id) {
        return map.links().get(link(id)).other(lowerTown(id));
    }

    double km(int id) {
        return map.km(link(id));
    }

    double straightKm(int a, int b) {
        return map.towns().get(a).kmTo(map.towns().get(b));
    }

    /** Interned, because some bots compare names with ==. */
    String townName(int town) {
        return map.towns().get(town).name().intern();
    }

    int town(String name) {
        Integer town = towns.get(name);
        if (town == null) {
            throw new IllegalArgumentException("There is no town called " + name);
        }
        return town;
    }

    List<List<Integer>> infrastructure() {
        List<List<Integer>> neighbours = new ArrayList<>();
        map.towns().forEach(town -> neighbours.add(new ArrayList<>()));
        for (int id = 0; id < links(); id++) {
            neighbours.get(lowerTown(id)).add(higherTown(id));
        }
        return neighbours;
    }

    int[][] transit() {
        int[][] table = new int[map.towns().size()][map.towns().size()];
        map.transit().forEach((a, b, people) -> table[a][b] = (int) Math.min(Math.round(people), Integer.MAX_VALUE));
        return table;
    }

    private static int lower(Link link) {
        return Math.min(link.a(), link.b());
    }
}
