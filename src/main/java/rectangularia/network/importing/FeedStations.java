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
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rectangularia.network.MapLimits;
import rectangularia.network.files.Findings.Spot;
import rectangularia.network.files.Phrases;
import rectangularia.network.importing.TrackFinder.CallingPattern;

/** Merges the platforms that a timetable uses into stations: by parent_station, by name and nearness, and by walks. */
final class FeedStations {
    /** A boarding area lies on a platform, which lies in a station. */
    private static final int LEVELS = 3;

    private static final String MARK = "(\\d{1,3}\\p{L}?|\\p{L}\\d{0,2})";
    private static final String MARKS = MARK + "( ?([/&+-]|and) ?" + MARK + ")*";
    private static final Pattern PLATFORM = Pattern.compile(
            "(?iu)(?<=\\S)[ ,:(\\[–-]+((platforms?|plat\\.?|gleis|gl\\.|binario|spoor|perron|and[eé]n)((?: |(?=\\d))"
                    + MARKS + ")?"
                    + "|(tracks?|voie|quai|v[ií]a|bay|stand|stance|berth|(bahn|bus)?steig)(?: #?|(?=\\d))" + MARKS
                    + "|(north|south|east|west|in|out) ?bound( platform)?|[nsew]b)[)\\]]?$");

    /**
     * A letter or number after any other word may tell stations apart, as in Terminal 2, unless they are very close.
     */
    private static final Pattern LABEL =
            Pattern.compile("(?<=\\S)( ?[,:(\\[–-] ?(\\p{L}+\\.? )?| )#?" + MARKS + "(番線)?[)\\]]?$");

    private static final double TOUCHING_KM = 0.1;

    private record FeedStop(RealPlace place, String parent) {}

    final List<RealPlace> places = new ArrayList<>();

    private final Map<String, FeedStop> stops = new LinkedHashMap<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();

    /** The station of each stop that is used, and of its parent. */
    private final Map<String, Integer> byId = new HashMap<>();

    private final Map<Integer, Double> trains = new HashMap<>();
    private final Timetable timetable;

    FeedStations(FeedFiles files, Timetable timetable, ImportReport report) throws IOException {
        this.timetable = timetable;
        readStops(files);
        merge(report);
        files.doubtEncoding(places.stream().map(RealPlace::name).toList(), new Spot(report.findings, "stops.txt", 1));
        if (files.has("transfers.txt")) {
            int[] town = Walks.join(files, byId, places, patterns(), report);
            int[] kept = Arrays.stream(town).distinct().sorted().toArray();
            byId.replaceAll((id, station) -> Arrays.binarySearch(kept, town[station]));
            Arrays.stream(kept).forEach(station -> places.set(Arrays.binarySearch(kept, station), places.get(station)));
            places.subList(kept.length, places.size()).clear();
        }
        if (countTrains() > MapLimits.MAX_TOWNS) {
            throw Routes.tooLarge(Phrases.whole(trains.size()) + " stations", report);
        }
    }

    /** Counts the trains that call at each station, and returns the number of stations that have any. */
    private int countTrains() {
        trains.clear();
        timetable.calls().forEach((id, calls) -> {
            if (byId.containsKey(id)) {
                trains.merge(byId.get(id), calls, Double::sum);
            }
        });
        return trains.size();
    }

    /**
     * Reads only the stops in use, with one pass for each level of parents: a country's bus stops would not fit in
     * memory.
     */
    private void readStops(FeedFiles files) throws IOException {
        Set<String> wanted = new HashSet<>(timetable.stops.keySet());
        for (int level = 0; level < LEVELS && !wanted.isEmpty(); level++) {
            files.forEachRow("stops.txt", "stop_id stop_name? stop_lon stop_lat parent_station?", row -> {
                if (wanted.contains(row.cell(0))) {
                    String name = PLATFORM.matcher(row.cell(row.cell(1).isEmpty() ? 0 : 1))
                            .replaceFirst("");
                    RealPlace place = new RealPlace(name, Angles.of(row.cell(2)), Angles.of(row.cell(3)));
                    stops.put(row.cell(0), new FeedStop(place, row.cell(4)));
                }
            });
            stops.values().forEach(stop -> wanted.add(stop.parent()));
            wanted.removeIf(id -> id.isEmpty() || stops.containsKey(id));
        }
    }

    private void merge(ImportReport report) {
        Map<String, RealPlace> orphans = new LinkedHashMap<>();
        Set<String> parents = stops.values().stream().map(FeedStop::parent).collect(Collectors.toSet());
        Set<String> used = timetable.stops.keySet();
        stops.forEach((id, stop) -> {
            String top = outermost(id);
            RealPlace parent = stops.getOrDefault(top, stop).place();
            RealPlace at = parent.isOnEarth() ? parent : stop.place();
            if (used.contains(id) && at.isOnEarth() && parents.contains(top)) {
                byId.put(id, byId.computeIfAbsent(top, key -> add(at.called(parent.name()))));
            } else if (used.contains(id) && at.isOnEarth()) {
                orphans.put(id, at);
            }
        });
        long parented = used.stream().filter(byId::containsKey).count();
        if (parented > places.size()) {
            report.note("Merged " + Phrases.whole(parented) + " platforms into "
                    + Phrases.count(places.size(), "station") + " by parent_station.");
        }
        Set<String> merged = new LinkedHashSet<>();
        orphans.forEach((id, platform) -> {
            byId.put(id, stationFor(platform, merged));
            Routes.limit(places.size(), 2 * MapLimits.MAX_TOWNS, "stations", report);
        });
        report.note("Merged the platforms of %s by name and nearness", "station", merged);
        List<String> lost = used.stream().filter(id -> !byId.containsKey(id)).toList();
        report.warn("Left out %s with no position in stops.txt", "stop", lost);
    }

    private int stationFor(RealPlace platform, Set<String> merged) {
        for (int station : byName.getOrDefault(TownIndex.key(stem(platform)), List.of())) {
            RealPlace other = places.get(station);
            boolean namesake = TownIndex.key(other.name()).equals(TownIndex.key(platform.name()));
            if (Globe.km(other, platform) <= (namesake ? RealPlace.STATION_KM : TOUCHING_KM)) {
                places.set(station, namesake ? other : other.called(stem(other)));
                merged.add(places.get(station).name());
                return station;
            }
        }
        return add(platform);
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

    private int add(RealPlace place) {
        byName.computeIfAbsent(TownIndex.key(stem(place)), name -> new ArrayList<>())
                .add(places.size());
        places.add(place);
        return places.size() - 1;
    }

    double trainsCalling(int station) {
        return trains.getOrDefault(station, 0.0);
    }

    /**
     * A station that a train passes without calling stays in its pattern. A junction where no train calls is left out.
     */
    Set<CallingPattern> patterns() {
        countTrains();
        return timetable.patterns(id -> trains.containsKey(byId.get(id)) ? byId.get(id) : null);
    }
}
