package rectangularia.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/** Times a brisk game, and then {@code bot ask} about the first company's last turn in it, each from start to exit. */
public final class AskBenchmark {
    private static final String JAR = "target/rectangularia.jar";
    private static final int RUNS = 5;

    private AskBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("ask-benchmark");
        String record = folder.resolve("game.jsonl").toString();
        try {
            for (String file : List.of("java-creeper/Creeper.java", "python-creeper/bot.py")) {
                Path source = Path.of("src/test/resources/bots/students", file);
                List<String> teams = StudentsBenchmark.teams(source, folder.resolve(source.getFileName()));
                time(file + ", eight of it", teams, record);
                time(file + ", built-in rivals", List.of(teams.get(0), "traffic", "builder", "frugal"), record);
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static void time(String what, List<String> bots, String record) throws IOException {
        List<String> play =
                List.of("play", "-m", "bottleneck", "-s", "1", "--brisk-after", "0", "--save", record, "-p");
        StudentsBenchmark.seconds(JAR, play, bots);
        List<String> events = Files.readAllLines(Path.of(record));
        int at = IntStream.range(0, events.size())
                .filter(event -> events.get(event).matches("\\{\"type\":\"(bid|pass)\",\"company\":0\\b.*"))
                .max()
                .orElseThrow();
        List<String> ask = List.of("bot", "ask", "--at", String.valueOf(at));
        double[] playing = new double[RUNS];
        double[] asking = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            playing[run] = StudentsBenchmark.seconds(JAR, play, bots);
            asking[run] = StudentsBenchmark.seconds(JAR, ask, List.of(bots.get(0), record));
        }
        Arrays.sort(playing);
        Arrays.sort(asking);
        System.out.printf(
                "%-44s %,7d events: play %5.2f s, bot ask %5.2f s%n",
                what, events.size(), playing[RUNS / 2], asking[RUNS / 2]);
    }
}
