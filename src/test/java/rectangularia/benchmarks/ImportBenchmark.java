package rectangularia.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.springframework.util.FileSystemUtils;
import rectangularia.Main;
import rectangularia.testing.TestZips;

/**
 * Times {@code map import}, from the start of a JVM with a 256 MB heap to its end, on feeds of a million shuffled stop
 * times. It fails if a feed is accepted or refused against expectation.
 */
public final class ImportBenchmark {
    private static final int STOP_TIMES = 1_000_000;
    private static final int STATIONS_A_LINE = 40;
    private static final int REFUSED = 2;

    private ImportBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("import-benchmark");
        try {
            measure(folder, 12, 0);
            measure(folder, 51, 0);
            measure(folder, 200, REFUSED);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static void measure(Path folder, int lines, int expected) throws IOException, InterruptedException {
        Path feed = Files.write(folder.resolve("feed.zip"), feed(lines));
        long start = System.nanoTime();
        Process command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "map",
                        "import",
                        folder.resolve("map-" + lines).toString(),
                        "--gtfs",
                        feed.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(command.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (command.waitFor() != expected) {
            throw new IllegalStateException(output);
        }
        System.out.printf(
                Locale.ROOT,
                "%,5d stations  %5.2f s  %s%n",
                1 + lines * (STATIONS_A_LINE - 1),
                (System.nanoTime() - start) / 1e9,
                expected == REFUSED ? "refused" : "imported");
    }

    /** Lines that fan out from one station, with two platforms at every station. Every third trip is an express. */
    private static byte[] feed(int lines) {
        StringBuilder routes = new StringBuilder("route_id,route_short_name,route_type\n");
        StringBuilder stops = new StringBuilder("stop_id,stop_name,stop_lat,stop_lon\n");
        for (int line = 0; line < lines; line++) {
            routes.append(line + ",Line " + line + ",2\n");
            double angle = 2 * Math.PI * line / lines;
            for (int platform = 0; platform < 2 * STATIONS_A_LINE; platform++) {
                int station = platform / 2;
                String name = station == 0 ? "Central" : "Station " + station + " of line " + line;
                stops.append(line + ":" + platform + "," + name + "," + (48 + 0.02 * station * Math.sin(angle)) + ","
                        + (11 + 0.03 * station * Math.cos(angle)) + "\n");
            }
        }
        Random random = new Random(1);
        StringBuilder trips = new StringBuilder("route_id,service_id,trip_id\n");
        List<String> stopTimes = new ArrayList<>();
        for (int trip = 0; stopTimes.size() < STOP_TIMES; trip++) {
            int line = random.nextInt(lines);
            trips.append(line + ",weekdays,weekday-trip-" + trip + "\n");
            for (int station = 0; station < STATIONS_A_LINE; station += trip % 3 == 0 ? 1 + random.nextInt(4) : 1) {
                stopTimes.add("weekday-trip-" + trip + ",08:00:00,08:00:30," + line + ":" + (2 * station + trip % 2)
                        + "," + station + ",0,0");
            }
        }
        Collections.shuffle(stopTimes, random);
        stopTimes.add(0, "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type");
        return TestZips.zip(Map.of(
                "routes.txt",
                routes,
                "stops.txt",
                stops,
                "trips.txt",
                trips,
                "stop_times.txt",
                String.join("\n", stopTimes)));
    }
}
