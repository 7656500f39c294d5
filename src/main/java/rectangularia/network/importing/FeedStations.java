package rectangularia.network.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rectangularia.network.MapLimits;
import rectangularia.network.files.Phrases;

/** Merges the platforms that a timetable uses into stations: by parent_station, by name and nearness, and by walks. */
final class FeedStations {
    private static final int NOWHERE = -1;

    /** A boarding area lies on a platform, which lies in a station. */
    private static final int LEVELS = 3;

    private static final String MARK = "(\\d{1,3}\\p{L}?|\\p{L}\\d{0,2})";
    private static final String MARKS = MARK + "( ?([/&+-]|and) ?" + MARK + ")*";
    private static final Pattern PLATFORM = Pattern.compile(
            "(?iu)(?<=\\S)[ ,:(\\[–-]+((platforms?|plat\\.?|gleis|gl\\.|binario|spoor|perron|and[eé]n)((?: |(?=\\d))"
                    + MARKS + ")?"
                    + "|(tracks?|voie|quai|v[ií]a|bay|stand|stance|berth|(bahn|bus)?steig)(?: #?|(?=\\d))" + MARKS
                    + "|(north|south|east|west|in|out) ?bound( platform)?|[nsew]b)[)\\]]?$");

    /** A letter or number after any other word may tell stations apart, as in Terminal 2, unless they all but touch. */
    private static final Pattern LABEL =
            Pattern.compile("(?<=\\S)( ?[,:(\\[–-] ?(\\p{L}+\\.? )?| )#?" + MARKS + "(番線)?[)\\]]?$");

    private static final double TOUCHING_KM = 0.1;

    private record FeedStop(RealPlace place, String parent) {}

    private final Map<String, FeedStop> stops = new LinkedHashMap<>();
    private final List<RealPlace> places = new ArrayList<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Timetable timetable;
    private final int[] stationOf;
    private final Map<String, Integer> byId = new HashMap<>();
    private double[] trains;

    FeedStations(FeedFiles files, Timetable timetable, ImportReport report) throws IOException {
        this.timetable = timetable;
        readStops(files);
        stationOf = new int[timetable.stops().size()];
        Arrays.fill(stationOf, NOWHERE);
        merge(report);
        trains = countTrains();
        if (files.has("transfers.txt")) {
            int[] town = Walks.join(files, byId, places, patterns(), report);
            int[] kept = Arrays.stream(town).distinct().sorted().toArray();
            List<RealPlace> remaining =
                    Arrays.stream(kept).mapToObj(places::get).toList();
            places.clear();
            places.addAll(remaining);
            Arrays.setAll(
                    stationOf,
                    stop -> stationOf[stop] == NOWHERE ? NOWHERE : Arrays.binarySearch(kept, town[stationOf[stop]]));
            trains = countTrains();
        }
        long served = Arrays.stream(trains).filter(count -> count > 0).count();
        if (served > MapLimits.MAX_TOWNS) {
            throw Routes.tooLarge(Phrases.whole(served) + " stations", report);
        }
    }

    private double[] countTrains() {
        double[] calls = new double[places.size()];
        for (FeedTrip trip : timetable.trips()) {
            for (int index = 0; index < trip.size(); index++) {
                if (trip.calls(index) && stationOf[trip.stop(index)] != NOWHERE) {
                    calls[stationOf[trip.stop(index)]] += trip.trains();
                }
            }
        }
        return calls;
    }

    /** A pass for each level, because a country's bus stops would not fit in memory. */
    private void readStops(FeedFiles files) throws IOException {
        Set<String> wanted = new HashSet<>(timetable.stops().keySet());
        for (int level = 0; level < LEVELS && !wanted.isEmpty(); level++) {
            files.forEachRow("stops.txt", "stop_id stop_name? stop_lon stop_lat parent_station?", row -> {
                if (wanted.contains(row.cell(0))) {
                    String name = row.cell(1).isEmpty() ? row.cell(0) : row.cell(1);
                    RealPlace place = new RealPlace(name, Angles.of(row.cell(2)), Angles.of(row.cell(3)));
                    stops.put(row.cell(0), new FeedStop(place, row.cell(4)));
                }
            });
            wanted.clear();
            stops.values().stream()
                    .map(FeedStop::parent)
                    .filter(parent -> !parent.isEmpty() && !stops.containsKey(parent))
                    .forEach(wanted::add);
        }
    }

    private void merge(ImportReport report) {
        Map<String, Integer> byParent = new HashMap<>();
        List<String> orphans = new ArrayList<>();
        Set<String> parents = stops.values().stream().map(FeedStop::parent).collect(Collectors.toSet());
        stops.forEach((id, stop) -> {
            Integer number = timetable.stops().get(id);
            if (number == null) {
                return;
            }
            String top = outermost(id);
            RealPlace parent = stops.getOrDefault(top, stop).place();
            RealPlace at = parent.isOnEarth() ? parent : stop.place();
            if (at.isOnEarth() && parents.contains(top)) {
                stationOf[number] =
                        byParent.computeIfAbsent(top, key -> add(new RealPlace(stationName(parent), at.x(), at.y())));
            } else if (at.isOnEarth()) {
                orphans.add(id);
            }
        });
        long parented =
                Arrays.stream(stationOf).filter(station -> station != NOWHERE).count();
        if (parented > byParent.size()) {
            report.note("Merged " + Phrases.whole(parented) + " platforms into "
                    + Phrases.count(byParent.size(), "station") + " by parent_station.");
        }
        Set<String> merged = new LinkedHashSet<>();
        for (String id : orphans) {
            stationOf[Objects.requireNonNull(timetable.stops().get(id))] =
                    stationFor(Objects.requireNonNull(stops.get(id)).place(), merged);
            Routes.limit(places.size(), 2 * MapLimits.MAX_TOWNS, "stations", report);
        }
        byId.putAll(byParent);
        List<String> lost = new ArrayList<>();
        timetable.stops().forEach((id, stop) -> {
            if (stationOf[stop] == NOWHERE) {
                lost.add(id);
            } else {
                byId.put(id, stationOf[stop]);
            }
        });
        report.note("Merged the platforms of %s by name and nearness", "station", merged);
        if (!lost.isEmpty()) {
            report.warn("stops.txt: left out " + Phrases.count(lost.size(), "stop") + " with no position: "
                    + Phrases.some(lost) + ".");
        }
    }

    private int stationFor(RealPlace platform, Set<String> merged) {
        RealPlace place = new RealPlace(stationName(platform), platform.x(), platform.y());
        for (int station : byName.getOrDefault(TownIndex.key(stem(place)), List.of())) {
            RealPlace other = places.get(station);
            boolean namesake = TownIndex.key(other.name()).equals(TownIndex.key(place.name()));
            if (Globe.km(other, place) <= (namesake ? RealPlace.STATION_KM : TOUCHING_KM)) {
                places.set(station, namesake ? other : new RealPlace(stem(other), other.x(), other.y()));
                merged.add(places.get(station).name());
                return station;
            }
        }
        return add(place);
    }

    private static String stem(RealPlace place) {
        return LABEL.matcher(place.name()).replaceFirst("");
    }

    /** The id of the station that holds the stop, whether or not the feed lists it; the stop's own if it has none. */
    private String outermost(String id) {
        String top = id;
        for (int level = 1; level < LEVELS; level++) {
            FeedStop stop = stops.get(top);
            top = stop == null || stop.parent().isEmpty() ? top : stop.parent();
        }
        return top;
    }

    private static String stationName(RealPlace platform) {
        return PLATFORM.matcher(platform.name()).replaceFirst("");
    }

    private int add(RealPlace place) {
        byName.computeIfAbsent(TownIndex.key(stem(place)), name -> new ArrayList<>())
                .add(places.size());
        places.add(place);
        return places.size() - 1;
    }

    List<RealPlace> places() {
        return places;
    }

    double trainsCalling(int station) {
        return trains[station];
    }

    /** A station that a train passes through still shows its way. A junction at which none calls is no station. */
    Set<CallingPattern> patterns() {
        List<Integer> boxed = IntStream.range(0, places.size()).boxed().toList();
        Set<CallingPattern> patterns = new LinkedHashSet<>();
        for (FeedTrip trip : timetable.trips()) {
            List<Integer> stations = new ArrayList<>(trip.size());
            int last = NOWHERE;
            for (int index = 0; index < trip.size(); index++) {
                int station = stationOf[trip.stop(index)];
                if (station != NOWHERE && station != last && trains[station] > 0) {
                    stations.add(boxed.get(station));
                    last = station;
                }
            }
            patterns.add(new CallingPattern(trip.route(), stations));
        }
        return patterns;
    }
}
