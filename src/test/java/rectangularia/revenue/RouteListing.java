package rectangularia.revenue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import rectangularia.network.RailMap;

/** The rules of revenue, word for word: it lists every route. A route that meets a town twice is never cheapest. */
final class RouteListing {
    private record Route(List<Integer> links, double km, double cost) {}

    final double[] lira;
    final double[] passengers;
    /** Whether some journey has tied routes of different lengths. */
    boolean hasUnevenTie;

    private final RailMap map;
    private final Position position;

    RouteListing(Position position) {
        this.position = position;
        map = position.map();
        lira = new double[map.links().size()];
        passengers = new double[lira.length];
        map.transit().forEach(this::travel);
    }

    double ofCompany(int company) {
        double sum = 0;
        for (int link = 0; link < lira.length; link++) {
            sum += position.ownership().ownerOf(link) == company ? lira[link] : 0;
        }
        return sum;
    }

    private void travel(int from, int to, double travellers) {
        List<Route> routes = new ArrayList<>();
        list(from, to, new Route(List.of(), 0, 0), new BitSet(), routes);
        double fare = routes.stream().mapToDouble(Route::km).min().orElse(0);
        double least = routes.stream().mapToDouble(Route::cost).min().orElse(0);
        routes.removeIf(route -> route.cost() > least + 1e-9);
        for (Route route : routes) {
            hasUnevenTie |= Math.abs(route.km() - routes.get(0).km()) > 1;
            for (int link : route.links()) {
                passengers[link] += travellers / routes.size();
                lira[link] += travellers * fare / routes.size() * map.km(link) / route.km();
            }
        }
    }

    private void list(int town, int goal, Route soFar, BitSet visited, List<Route> routes) {
        if (town == goal) {
            routes.add(soFar);
            return;
        }
        visited.set(town);
        for (int link : map.linksAt(town)) {
            int next = map.links().get(link).other(town);
            if (!visited.get(next)) {
                list(next, goal, extend(soFar, link), visited, routes);
            }
        }
        visited.clear(town);
    }

    private Route extend(Route route, int link) {
        List<Integer> links = new ArrayList<>(route.links());
        Ownership owners = position.ownership();
        boolean change = !links.isEmpty() && owners.ownerOf(links.get(links.size() - 1)) != owners.ownerOf(link);
        links.add(link);
        return new Route(
                links, route.km() + map.km(link), route.cost() + map.km(link) + (change ? position.penalty() : 0));
    }
}
