package rectangularia.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/** Times one game of eight bots that add 10,000 at a time, in the original auction and in the brisk one. */
public final class BriskBenchmark {
    private static final String JAR = "target/rectangularia.jar";

    private BriskBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("brisk-benchmark");
        Path record = folder.resolve("game.jsonl");
        try {
            for (String file : List.of("java-creeper/Creeper.java", "python-creeper/bot.py")) {
                Path source = Path.of("src/test/resources/bots/students", file);
                List<String> bots = StudentsBenchmark.teams(source, folder.resolve(source.getFileName()));
                for (String briskAfter : List.of("0", "100000")) {
                    List<String> play = List.of(
                            "play",
                            "-m",
                            "bottleneck",
                            "-s",
                            "1",
                            "--brisk-after",
                            briskAfter,
                            "--save",
                            record.toString(),
                            "-p");
                    double[] seconds = new double[3];
                    Arrays.setAll(seconds, run -> StudentsBenchmark.seconds(JAR, play, bots));
                    Arrays.sort(seconds);
                    long bids = Files.readAllLines(record).stream()
                            .filter(line -> line.startsWith("{\"type\":\"bid\""))
                            .count();
                    System.out.printf("%-26s brisk after %-6s %,7d bids %5.1f s%n", file, briskAfter, bids, seconds[1]);
                }
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
