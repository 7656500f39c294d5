package rectangularia.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import rectangularia.testing.Client;
import rectangularia.testing.ServerProcess;

/** The packaged server, as the benchmarks of the web side run it. */
final class Served {
    private Served() {}

    static ServerProcess start(Path folder, String... javaOptions) {
        return new ServerProcess(folder, List.of(javaOptions), List.of("--server.port=0"), Map.of());
    }

    /** Uploads a map that is given as a folder. A sample's name is left as it is. */
    static String map(Client client, String map) throws IOException {
        if (!Files.isDirectory(Path.of(map))) {
            return map;
        }
        Map<String, Object> parts = new HashMap<>(Map.of("name", "benchmark"));
        for (String file : List.of("geography", "infrastructure", "transit")) {
            parts.put(file, Files.readAllBytes(Path.of(map, file)));
        }
        return client.upload("/api/maps", parts).id();
    }

    static double millis(Runnable work) {
        long began = System.nanoTime();
        work.run();
        return (System.nanoTime() - began) / 1e6;
    }

    static void report(String what, double[] millis) {
        DescriptiveStatistics all = new DescriptiveStatistics(millis);
        System.out.printf(
                "%-44s first %5.0f  median %5.0f  99%% %5.0f  worst %5.0f ms  (n = %,d)%n",
                what, millis[0], all.getPercentile(50), all.getPercentile(99), all.getMax(), millis.length);
    }

    /** What the process still holds after a full collection. */
    static double heapMegabytes(ServerProcess server) throws IOException {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        Process histogram =
                new ProcessBuilder(jcmd.toString(), "" + server.process().pid(), "GC.class_histogram").start();
        String text = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1)) / 1e6;
    }
}
