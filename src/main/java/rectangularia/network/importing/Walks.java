package rectangularia.network.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rectangularia.network.importing.TrackFinder.CallingPattern;

/** Reads transfers.txt. Stations that a short walk joins are one town, since a map has no other way to change lines. */
final class Walks {
    private record Walk(int from, int to, double km) {}

    private Walks() {}

    /**
     * For each station, the first of those that it becomes one with.
     *
     * @param stations by the id of a stop or of its parent
     */
    static int[] join(
            FeedFiles files,
            Map<String, Integer> stations,
            List<RealPlace> places,
            Set<CallingPattern> patterns,
            ImportReport report)
            throws IOException {
        Set<Walk> walks = new TreeSet<>(
                Comparator.comparing(Walk::km).thenComparing(Walk::from).thenComparing(Walk::to));
        files.forEachRow("transfers.txt", "from_stop_id? to_stop_id? transfer_type?", row -> {
            Integer from = stations.get(row.cell(0));
            Integer to = stations.get(row.cell(1));
            // Type 3 forbids the change, and in 4 and 5 the train itself goes on.
            if (from != null && to != null && !from.equals(to) && !row.cell(2).matches("[345]")) {
                walks.add(new Walk(Math.min(from, to), Math.max(from, to), Globe.km(places.get(from), places.get(to))));
            }
        });
        List<BitSet> trains = Stream.generate(BitSet::new).limit(places.size()).toList();
        int train = 0;
        for (CallingPattern pattern : patterns) {
            for (int station : pattern.stations()) {
                trains.get(station).set(train);
            }
            train++;
        }
        int[] town = IntStream.range(0, places.size()).toArray();
        List<String> joined = new ArrayList<>();
        List<String> tooLong = new ArrayList<>();
        for (Walk walk : walks) {
            int kept = Math.min(town[walk.from], town[walk.to]);
            int lost = Math.max(town[walk.from], town[walk.to]);
            String ends =
                    places.get(walk.from).name() + "–" + places.get(walk.to).name();
            // Stations that one train serves stay apart, or a feed that lists every short walk would merge a whole
            // line.
            boolean apart = trains.get(kept).intersects(trains.get(lost));
            if (!apart && walk.km > RealPlace.STATION_KM) {
                tooLong.add(ends);
            } else if (!apart) {
                joined.add(ends);
                trains.get(kept).or(trains.get(lost));
                Arrays.setAll(town, station -> town[station] == lost ? kept : town[station]);
            }
        }
        report.note("Made one town of the ends of %s in transfers.txt", "walk", joined);
        report.note("Left out %s of more than 400 m", "walk", tooLong);
        return town;
    }
}
