package rectangularia.network.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.files.CheckedMap;
import rectangularia.testing.TestZips;

class FeedImportTest {
    private final Map<String, String> files = new HashMap<>(Map.of(
            "routes.txt", "route_id,route_short_name,route_type\nr,Local,2\nx,Express,102\nm,Metro,401\nb,Bus,714"));
    private List<String> routes = List.of();

    /** Each station is a letter with its x and y, in steps of about a km. Each trip is its route and its calls. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            A00 B10 C20 D30 => rABCD xAD xDBA => AB BC CD
            A00 B10 C20 D30 E40 => rABC mCDE xAE => AB BC CD DE
            A00 B02 C22 D20 => rABCD rAD => AB BC CD
            A00 B02 C22 D20 => rABCD rCDAB => AB AD BC CD
            A00 B02 C22 D20 => rABCDA => AB AD BC CD
            A00 B05 C15 D10 => rABCD mAD => AB AD BC CD
            A00 B10 C21 D20 => rABC rABD => AB BC BD
            A00 B10 C20 D30 => rABD rACD => AB BC CD
            A00 B20 C02 => rAB mAC xBC => AB AC BC
            A00 B10 C20 => mAB bBC => AB
            """)
    void linksAreTheTrackUnderTheRailTrips(String stations, String trips, String links) {
        placeStops(stations);
        run(trips.split(" "));
        RailMap map = read().checked().map();
        assertThat(IntStream.range(0, map.links().size())
                        .mapToObj(link -> Stream.of(map.linkName(link).split("-"))
                                .sorted()
                                .collect(Collectors.joining())))
                .containsExactlyInAnyOrder(links.split(" "));
    }

    @Test
    void platformsMergeByParentOrElseByNameAndNearness() {
        files.put("stops.txt", """
                \uFEFF"stop_id", stop_name,stop_lat,stop_lon,parent_station
                A,Up side,50.001,1,P
                B,Down side,50.002,1,P
                C,Western (Northbound),50.1,1,
                D,Western Platform 2,50.1002,1,
                E,Western,50.2,1,
                P,"Union, Central",50,1,
                """);
        run("rACE", "rEDB");
        ImportedMap imported = read();
        assertThat(imported.checked().map().towns())
                .extracting(Town::name)
                .containsExactly("Union, Central", "Western", "Western (2)");
        assertThat(imported.checked().map().links()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            Birch Stn - Bay A => Birch Stn - Bay C => Birch Stn
            Birch Stand B2 => Birch (Stand 14) => Birch
            Birch Platforms 1 & 2 => Birch => Birch
            Birch, Läge A => Birch, Läge B => Birch
            Green Bay 1 Road => Green Bay 1 Road => Green Bay 1 Road
            """)
    void platformsWithLettersAreOneStation(String one, String other, String station) {
        files.put(
                "stops.txt",
                "stop_id,stop_name,stop_lat,stop_lon\nA,Terminal 1,50,1\nD,Terminal 2,50.003,1\n"
                        + "B,\"%s\",50.1,1.1\nC,\"%s\",50.1001,1.1".formatted(one, other));
        run("rADB", "rCDA");
        assertThat(read().checked().map().towns())
                .extracting(Town::name)
                .containsExactly("Terminal 1", "Terminal 2", station);
    }

    /** B is 20 m from C, whose parent is P, and 300 m from E, which its own train goes on to. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            B,C,2 => Ash Birch Elm Dale
            P,B, => Ash Birch Elm Dale
            B,C,3 => Ash Birch Elm Cross Dale
            B,E,2 => Ash Birch Elm Cross Dale
            A,D,2 => Ash Birch Elm Cross Dale
            """)
    void aShortWalkBetweenTwoLinesMakesOneTown(String transfer, String towns) {
        files.put("stops.txt", """
                stop_id,stop_name,stop_lat,stop_lon,parent_station
                A,Ash,50,1,A
                B,Birch,50.1,1,B
                E,Elm,50.103,1,E
                C,Up side,50.1,1.0003,P
                P,Cross,50.1,1.0003,
                D,Dale,50.1,1.1,
                """);
        files.put("transfers.txt", "Exported today\nfrom_stop_id,to_stop_id,transfer_type\n" + transfer);
        run("rABE", "mCD");
        CheckedMap read = read().checked();
        assertThat(read.map().towns()).extracting(Town::name).containsExactly(towns.split(" "));
        assertThat(read.map().links()).hasSize(3);
        assertThat(read.warnings()).hasSize(towns.contains("Cross") ? 1 : 0);
    }

    @Test
    void anIdWithAPointIsTheSameId() {
        placeStops("A00 B10");
        files.put("trips.txt", "route_id,trip_id\nr,7");
        files.put("stop_times.txt", "trip_id,stop_id,stop_sequence\n7,A,1\n7,B,2");
        files.put("frequencies.txt", "trip_id,start_time,end_time,headway_secs\n7.0,6:00:00,7:00:00,600.0");
        assertThat(read().populations()).containsExactly(6.0, 6.0);
    }

    @Test
    void trainsCallingStandForPopulation() {
        placeStops("A00 B10 C20");
        run("rABC", "rBC");
        assertThat(read().populations()).containsExactly(1.0, 2.0, 2.0);
        files.put("frequencies.txt", "trip_id,start_time,end_time,headway_secs\nrBC,23:00:00,25:00:00,600");
        assertThat(read().populations()).containsExactly(1.0, 13.0, 13.0);
    }

    @Test
    void aJunctionAtWhichNoTrainCallsIsNoTown() {
        placeStops("A00 J10 C20");
        run("rAJC");
        files.put(
                "stop_times.txt",
                "trip_id,stop_id,stop_sequence,pickup_type,drop_off_type\nrAJC,A,1,0,1\nrAJC,J,2,1,1\nrAJC,C,3,1,0");
        assertThat(read().checked().map().towns()).extracting(Town::name).containsExactly("A", "C");
    }

    @Test
    void routesArePickedByIdNameOrKind() {
        placeStops("A00 B10 C20 D30 E40");
        run("rAB", "xBC", "mCD", "bDE");
        routes = List.of("x", "metro,BUS");
        assertThat(read().checked().map().towns()).extracting(Town::name).containsExactly("B", "C", "D", "E");
        routes = List.of("Circle");
        assertThatThrownBy(this::read).hasMessageContainingAll("no route \"Circle\"", "Express");
    }

    @Test
    void aFeedOfBusesOrPastTheLimitsSaysHowToPickRoutes() {
        run("rAB");
        files.put("stops.txt", "stop_id,stop_lat,stop_lon\n" + lines(n -> n + ",1," + n / 100.0));
        files.put("stop_times.txt", "trip_id,stop_id,stop_sequence\n" + lines(n -> "rAB," + n + "," + n));
        assertThatThrownBy(this::read).hasMessageContainingAll("2,001 stations", "--routes", "Local");
        files.put("routes.txt", "route_id,route_type\nr,3");
        assertThatThrownBy(this::read).hasMessageContaining("--routes bus");
    }

    @Test
    void aBrokenFeedIsRefusedWithItsCause() {
        assertThatThrownBy(this::read).hasMessageContaining("no stops.txt");
        placeStops("A00 B10");
        assertThatThrownBy(this::read).hasMessageContaining("no trips.txt");
        run("rAB");
        files.put("stop_times.txt", "trip_id,stop_id,stop_sequence\nrAB,A,first");
        assertThatThrownBy(this::read).hasMessageContaining("stop_times.txt:2: \"first\"");
        assertThatThrownBy(() -> new MapImport("test", ImportOptions.GUESS).fromZip(new byte[99]))
                .hasMessageContaining("not a zip");
    }

    private static String lines(IntFunction<String> line) {
        return IntStream.rangeClosed(1, 2001).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private void placeStops(String stations) {
        files.put(
                "stops.txt",
                "stop_id,stop_name,stop_lon,stop_lat\n"
                        + stations.replaceAll("(\\w)(\\d)(\\d) ?", "$1,$1,1.0$2,1.0$3\n"));
    }

    /** The stop times are shuffled, and numbered so that they would sort wrongly as text. */
    private void run(String... trips) {
        List<String> stopTimes = new ArrayList<>();
        for (String trip : trips) {
            for (int call = 1; call < trip.length(); call++) {
                stopTimes.add(trip + "," + trip.charAt(call) + "," + 5 * call);
            }
        }
        Collections.shuffle(stopTimes, new Random(1));
        files.put("stop_times.txt", "trip_id,stop_id,stop_sequence\r\n" + String.join("\r\n", stopTimes));
        files.put(
                "trips.txt",
                "route_id,trip_id\n"
                        + Stream.of(trips)
                                .map(trip -> trip.charAt(0) + "," + trip)
                                .collect(Collectors.joining("\n")));
    }

    private ImportedMap read() {
        Map<String, String> inFolder = new HashMap<>(Map.of("__MACOSX/gtfs/stops.txt", "junk"));
        files.forEach((name, text) -> inFolder.put("gtfs/" + name, text));
        return new MapImport("test", new ImportOptions(Map.of(), null, routes)).fromZip(TestZips.zip(inFolder));
    }
}
