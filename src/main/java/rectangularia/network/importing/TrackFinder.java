package rectangularia.network.importing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.support.BadInputException;

/**
 * Finds the track under a timetable. A hop from one call to the next is a link, unless it is an express's: one that
 * runs past stations which the remaining hops still join. So the network never falls apart.
 */
final class TrackFinder {
    /**
     * Another path at most this many times a hop's length is the same track. It is below √2, so that a grid keeps its
     * diagonals.
     */
    private static final double BESIDE = 1.3;

    /** A stopping train of another route that goes further round than this is on another line. */
    private static final double WINDING = 2.5;

    /** A station that lengthens a hop by no more than this lies on it. */
    private static final double IN_LINE = 1.1;

    private static final int MOST_HOPS = 3 * MapLimits.MAX_LINKS;

    private static final class Hop {
        final Link ends;
        final double km;
        final Set<String> routes = new HashSet<>();

        /** Every station of the trains that make this hop. */
        final BitSet stations = new BitSet();

        /** The km of the most direct train that calls at both ends and between them, or 0. */
        double stoppingKm;

        Hop(Link ends, double km) {
            this.ends = ends;
            this.km = km;
        }
    }

    /** The stations at which some trips of a route call, in order, with none twice in a row. */
    record CallingPattern(String route, List<Integer> stations) {}

    private record Reached(int station, double km) {}

    private final List<RealPlace> places;
    private final Set<CallingPattern> patterns;
    private final List<Map<Integer, Hop>> hopsAt = new ArrayList<>();
    private final List<Hop> hops = new ArrayList<>();
    private final ImportReport report;

    TrackFinder(List<RealPlace> places, Set<CallingPattern> patterns, ImportReport report) {
        this.places = places;
        this.patterns = patterns;
        this.report = report;
        places.forEach(place -> hopsAt.add(new LinkedHashMap<>()));
    }

    List<Link> links() {
        patterns.forEach(this::addHops);
        if (hops.isEmpty()) {
            throw new BadInputException("No trip of the chosen routes calls at two stations. Choose other routes.");
        }
        patterns.forEach(this::noteSkippedStations);
        List<String> expresses = new ArrayList<>();
        for (Hop hop : longestFirst()) {
            // The way that remains may itself call at more stations than the stopping train does.
            if (hasWayRound(hop, Math.max(BESIDE * hop.km, BESIDE * hop.stoppingKm))) {
                remove(hop, expresses);
            }
        }
        for (Hop hop : longestFirst()) {
            if (shortenAt(hop.ends.a(), hop) || shortenAt(hop.ends.b(), hop)) {
                remove(hop, expresses);
            }
        }
        report.note("Added no link for %s past other stations", "express run", expresses);
        return remaining().map(hop -> hop.ends).toList();
    }

    private Stream<Hop> remaining() {
        return hops.stream().filter(hop -> hop.equals(hopsAt.get(hop.ends.a()).get(hop.ends.b())));
    }

    private List<Hop> longestFirst() {
        return remaining().sorted(Comparator.comparingDouble(hop -> -hop.km)).toList();
    }

    private void addHops(CallingPattern pattern) {
        List<Integer> stations = pattern.stations();
        BitSet all = new BitSet();
        stations.forEach(all::set);
        for (int call = 1; call < stations.size(); call++) {
            Hop hop = hop(stations.get(call - 1), stations.get(call));
            hop.routes.add(pattern.route());
            hop.stations.or(all);
        }
    }

    private Hop hop(int a, int b) {
        Hop hop = hopsAt.get(a).get(b);
        if (hop == null) {
            Routes.limit(hops.size() + 1, MOST_HOPS, "runs between stations", report);
            hop = new Hop(new Link(a, b), km(a, b));
            hops.add(hop);
            hopsAt.get(a).put(b, hop);
            hopsAt.get(b).put(a, hop);
        }
        return hop;
    }

    /** The hop that closes a loop also seems to skip all its stations, but its own trains go on to call at them. */
    private void noteSkippedStations(CallingPattern pattern) {
        List<Integer> stations = pattern.stations();
        double[] along = new double[stations.size()];
        Map<Integer, Integer> lastCall = new HashMap<>();
        for (int call = 0; call < stations.size(); call++) {
            int station = stations.get(call);
            along[call] = call == 0 ? 0 : along[call - 1] + hop(stations.get(call - 1), station).km;
            for (Hop hop : hopsAt.get(station).values()) {
                int earlier = lastCall.getOrDefault(hop.ends.other(station), call);
                if (call - earlier < 2
                        || stations.subList(earlier + 1, call).stream().anyMatch(hop.stations::get)) {
                    continue;
                }
                double km = along[call] - along[earlier];
                if (km <= WINDING * hop.km || hop.routes.contains(pattern.route())) {
                    hop.stoppingKm = hop.stoppingKm == 0 ? km : Math.min(hop.stoppingKm, km);
                }
            }
            lastCall.put(station, call);
        }
    }

    /**
     * Where each train of a route skips other stations, none shows that two of them are neighbours. A hop that runs
     * past a station of its route, which is joined to both its ends in some way, is then cut short at that station.
     */
    private boolean shortenAt(int end, Hop hop) {
        int far = hop.ends.other(end);
        for (Hop beside : List.copyOf(hopsAt.get(end).values())) {
            int passed = beside.ends.other(end);
            if (beside.km < hop.km
                    && km(passed, far) < hop.km
                    && beside.km + km(passed, far) <= IN_LINE * hop.km
                    && !Collections.disjoint(beside.routes, hop.routes)
                    && hasWayRound(hop, 4 * hop.km)) {
                hop(passed, far).routes.addAll(hop.routes);
                return true;
            }
        }
        return false;
    }

    private boolean hasWayRound(Hop hop, double mostKm) {
        PriorityQueue<Reached> frontier = new PriorityQueue<>(Comparator.comparingDouble(Reached::km));
        frontier.add(new Reached(hop.ends.a(), 0));
        BitSet settled = new BitSet();
        while (!frontier.isEmpty()) {
            Reached nearest = frontier.remove();
            if (nearest.station() == hop.ends.b()) {
                return true;
            }
            if (!settled.get(nearest.station())) {
                settled.set(nearest.station());
                hopsAt.get(nearest.station()).forEach((next, step) -> {
                    if (!step.equals(hop) && !settled.get(next) && nearest.km() + step.km <= mostKm) {
                        frontier.add(new Reached(next, nearest.km() + step.km));
                    }
                });
            }
        }
        return false;
    }

    private void remove(Hop hop, List<String> names) {
        hopsAt.get(hop.ends.a()).remove(hop.ends.b());
        hopsAt.get(hop.ends.b()).remove(hop.ends.a());
        names.add(
                places.get(hop.ends.a()).name() + "–" + places.get(hop.ends.b()).name());
    }

    private double km(int a, int b) {
        return Globe.km(places.get(a), places.get(b));
    }
}
