package rectangularia.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.util.FileSystemUtils;
import rectangularia.network.MapLimits;
import rectangularia.network.files.MapReader;
import rectangularia.support.BadInputException;

/**
 * Reads maps at and past the limits, each in a fresh JVM with a 256 MB heap, and prints the reading thread's CPU time.
 * It fails if one runs out of memory, or is accepted or refused against expectation.
 */
public final class MapsBenchmark {
    private static final int TOWNS = MapLimits.MAX_TOWNS;
    private static final int REFUSED = 2;

    private final Path folder;

    private MapsBenchmark(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws Exception {
        if (args.length == 1) {
            System.exit(readOnce(args[0]));
        }
        Path folder = Files.createTempDirectory("maps-benchmark");
        try {
            new MapsBenchmark(folder).run();
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static int readOnce(String map) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        String refusal = "";
        try {
            MapReader.open(map);
        } catch (BadInputException e) {
            refusal = e.problems().get(0);
        }
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "%5.2f s  %.70s%n", seconds, refusal);
        return refusal.isEmpty() ? 0 : REFUSED;
    }

    private void run() throws Exception {
        geography(TOWNS);
        // One link, so that the time is the reading's and not the shortest paths'.
        links(1);
        for (int lines = 250_000; lines <= 2_000_000; lines *= 2) {
            write("transit", lines, line -> pair(line, "1234"));
            measure(String.format(Locale.ROOT, "%,d lines of transit", lines), folder, 0);
        }
        links(MapLimits.MAX_LINKS);
        measure("largest map", folder, 0);
        measure("largest map, zipped", zip(), 0);
        write("transit", 1_900_000, line -> pair(line, "1.234").toUpperCase(Locale.ROOT));
        measure("largest map, capitals and decimals", folder, 0);
        write("transit", TOWNS + 1, MapsBenchmark::matrixRow);
        measure("largest map, as a matrix", folder, 0);

        write("transit", 1_999_000, line -> pair(line, "1e9"));
        measure("revenue past 10^15", folder, REFUSED);
        write("transit", 1_999_000, line -> "x" + pair(line, "1"));
        measure("a typo on every line", folder, REFUSED);
        write("transit", 1, line -> "a,".repeat(30 << 20));
        measure("one line of 60 MB", folder, REFUSED);
        write("transit", 30 << 20, line -> "#");
        measure("nothing but comments", folder, REFUSED);
        write("transit", 1024, line -> "0".repeat(1 << 20));
        measure("1 GB", folder, REFUSED);
        measure("1 GB, zipped", zip(), REFUSED);
        write("transit", 1, line -> pair(line, "1"));
        links(2_000_000);
        measure("2,000,000 links", folder, REFUSED);
        links(1);
        geography(2_000_000);
        measure("2,000,000 towns", folder, REFUSED);
    }

    private void measure(String what, Path map, int expectedStatus) throws Exception {
        long bytes = 0;
        for (String file : new String[] {"geography", "infrastructure", "transit"}) {
            bytes += Files.size(folder.resolve(file));
        }
        System.out.printf(Locale.ROOT, "%-36s %7.1f MB  ", what, bytes / 1048576.0);
        System.out.flush();
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        MapsBenchmark.class.getName(),
                        map.toString())
                .inheritIO()
                .start()
                .waitFor();
        if (status != expectedStatus) {
            throw new IllegalStateException(what + " ended with status " + status);
        }
    }

    private static String name(int town) {
        return "Longtown " + (1000 + town % TOWNS);
    }

    /** The first 1,999,000 lines are all the pairs. */
    private static String pair(int line, String travellers) {
        return name(line) + "," + name(line + 1 + line / TOWNS) + "," + travellers;
    }

    private static String matrixRow(int row) {
        StringBuilder text = new StringBuilder(row == 0 ? "" : name(row - 1));
        for (int column = 0; column < TOWNS; column++) {
            text.append(',').append(row == 0 ? name(column) : column == row - 1 ? "0" : "1234.56789012");
        }
        return text.toString();
    }

    private void geography(int towns) throws IOException {
        write("geography", towns, town -> "Longtown " + (1000 + town) + "," + town % 50 * 20 + "," + town / 50 * 19);
    }

    private void links(int count) throws IOException {
        int[] steps = {1, 50, 51, 49, 101};
        write("infrastructure", count, link -> name(link) + "," + name(link + steps[link / TOWNS % steps.length]));
    }

    private void write(String file, int lines, IntFunction<String> line) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(file))) {
            for (int number = 0; number < lines; number++) {
                out.append(line.apply(number)).append('\n');
            }
        }
    }

    private Path zip() throws IOException {
        Path zip = folder.resolve("map.zip");
        try (OutputStream file = Files.newOutputStream(zip);
                ZipOutputStream out = new ZipOutputStream(file)) {
            out.setLevel(1);
            for (String name : new String[] {"geography", "infrastructure", "transit"}) {
                out.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), out);
            }
        }
        return zip;
    }
}
