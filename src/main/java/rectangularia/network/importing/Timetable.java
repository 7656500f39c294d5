package rectangularia.network.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.MapLimits;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Row;
import rectangularia.network.importing.TrackFinder.CallingPattern;
import rectangularia.support.BadInputException;

/** The trips of a feed's chosen routes, and the stops that they use. Nothing is kept of the other routes. */
final class Timetable {
    private static final int MOST_TRIPS = 500_000;
    private static final int MOST_STOP_TIMES = 8_000_000;
    private static final int MOST_STOPS = 25 * MapLimits.MAX_TOWNS;

    /** A large feed has millions of stop times, so each is packed into a long: its sequence, its stop, and 1 for a call. */
    private static final class FeedTrip {
        final String route;
        long[] stopTimes = new long[0];
        int size;

        /** How often frequencies.txt repeats the trip. */
        double departures;

        FeedTrip(String route) {
            this.route = route;
        }

        void add(int sequence, int stop, boolean calls) {
            if (size == stopTimes.length) {
                stopTimes = Arrays.copyOf(stopTimes, size + size / 2 + 4);
            }
            stopTimes[size++] = (long) sequence << 32 | (long) stop << 1 | (calls ? 1 : 0);
        }

        /** Sorted, since a feed may list stop times in any order. */
        IntStream inOrder() {
            return Arrays.stream(stopTimes, 0, size).sorted().mapToInt(packed -> (int) packed);
        }
    }

    /** The number by which trips refer to each stop, by the stop's id. */
    final Map<String, Integer> stops = new LinkedHashMap<>();

    private final Map<String, FeedTrip> trips = new LinkedHashMap<>();

    private final ImportReport report;
    private int stopTimes;

    Timetable(FeedFiles files, Set<String> routes, ImportReport report) throws IOException {
        this.report = report;
        // One copy of each route's id serves all its trips.
        Map<String, String> routeIds = routes.stream().collect(Collectors.toMap(id -> id, id -> id));
        files.forEachRow("trips.txt", "trip_id route_id", row -> {
            String route = routeIds.get(row.cell(1));
            if (route != null) {
                trips.put(row.cell(0), new FeedTrip(route));
                Routes.limit(trips.size(), MOST_TRIPS, "trips", report);
            }
        });
        files.forEachRow(
                "stop_times.txt", "trip_id stop_id stop_sequence pickup_type? drop_off_type?", this::readStopTime);

        if (files.has("frequencies.txt")) {
            files.forEachRow("frequencies.txt", "trip_id start_time end_time headway_secs", this::readFrequency);
        }
    }

    /** The trains that call at each stop where any do. */
    Map<String, Double> calls() {
        double[] calls = new double[stops.size()];
        trips.values()
                .forEach(trip ->
                        trip.inOrder().forEach(at -> calls[at >> 1] += (at & 1) * Math.max(1, trip.departures)));
        return stops.entrySet().stream()
                .filter(stop -> calls[stop.getValue()] > 0)
                .collect(Collectors.toMap(Map.Entry::getKey, stop -> calls[stop.getValue()]));
    }

    /** @param stationOf null for a stop that is to be left out */
    Set<CallingPattern> patterns(Function<String, @Nullable Integer> stationOf) {
        List<@Nullable Integer> stationAt = new ArrayList<>();
        stops.keySet().forEach(id -> stationAt.add(stationOf.apply(id)));
        Set<CallingPattern> patterns = new LinkedHashSet<>();
        for (FeedTrip trip : trips.values()) {
            List<Integer> stations = new ArrayList<>(trip.size);
            for (int at : trip.inOrder().toArray()) {
                Integer station = stationAt.get(at >> 1);
                if (station != null && (stations.isEmpty() || !station.equals(stations.get(stations.size() - 1)))) {
                    stations.add(station);
                }
            }
            patterns.add(new CallingPattern(trip.route, stations));
        }
        return patterns;
    }

    private void readStopTime(Row row) {
        FeedTrip trip = trips.get(row.cell(0));
        if (trip == null || row.cell(1).isEmpty()) {
            return;
        }
        int stop = stops.computeIfAbsent(row.cell(1), id -> stops.size());
        boolean passes = row.cell(3).equals("1") && row.cell(4).equals("1");
        trip.add(whole("stop_times.txt", row, row.cell(2)), stop, !passes);
        Routes.limit(++stopTimes, MOST_STOP_TIMES, "stop times", report);
        Routes.limit(stops.size(), MOST_STOPS, "stops", report);
    }

    private void readFrequency(Row row) {
        FeedTrip trip = trips.get(row.cell(0));
        if (trip != null) {
            double span = seconds(row, row.cell(2)) - seconds(row, row.cell(1));
            int headway = whole("frequencies.txt", row, row.cell(3));
            trip.departures += headway > 0 && span > 0 ? Math.ceil(span / headway) : 1;
        }
    }

    private static double seconds(Row row, String time) {
        double seconds = 0;
        double unit = 3600;
        for (String part : time.split(":", 3)) {
            seconds += unit * whole("frequencies.txt", row, part);
            unit /= 60;
        }
        return seconds;
    }

    private static int whole(String file, Row row, String cell) {
        Numeral number = Numeral.of(cell);
        if (number == null || number.value() != (int) number.value()) {
            throw new BadInputException(
                    file + ":" + row.line() + ": " + Phrases.quote(cell) + " is not a whole number.");
        }
        return (int) number.value();
    }
}
