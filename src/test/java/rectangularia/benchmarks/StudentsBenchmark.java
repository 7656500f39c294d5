package rectangularia.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.springframework.util.FileSystemUtils;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.process.Runtimes;
import rectangularia.testing.Client;
import rectangularia.testing.ServerProcess;

/**
 * Times eight bots of the kind that students write, as whole commands and on a server. The arguments are the number of
 * games, and another release's jar to time in place of this one's.
 */
public final class StudentsBenchmark {
    private static final String MAP = "hub";
    private static final int PLAYERS = 8;
    private static final int PLAYS = 3;

    private StudentsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int games = args.length > 0 ? Integer.parseInt(args[0]) : 30;
        String jar = args.length > 1 ? args[1] : "target/rectangularia.jar";
        Path folder = Files.createTempDirectory("students-benchmark");
        try {
            for (String file : List.of("java/Pupil.java", "python/bot.py", "2018/Player.java")) {
                Path source = Path.of("src/test/resources/bots/students", file);
                Path home = folder.resolve(source.getParent().getFileName());
                List<String> bots = teams(source, home.resolve("bots"));
                List<String> play = List.of("play", "-m", MAP, "-s", "1", "-p");
                // The first run compiles them.
                seconds(jar, play, bots);
                double[] plays = new double[PLAYS];
                Arrays.setAll(plays, run -> seconds(jar, play, bots));
                System.out.printf(
                        "%-7s play %.1f s; %d games %.1f s%n",
                        home.getFileName(),
                        new DescriptiveStatistics(plays).getPercentile(50),
                        games,
                        seconds(
                                jar,
                                List.of("tournament", "--maps", MAP, "-s", "1", "--games", "" + games, "-p"),
                                bots));
            }
            if (args.length < 2) {
                onAServer(folder.resolve("java"), games);
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    static List<String> teams(Path source, Path folder) throws IOException {
        String text = Files.readString(source);
        return IntStream.range(0, PLAYERS)
                .mapToObj(team -> TestBots.write(
                                folder.resolve("team" + team),
                                source.getFileName().toString(),
                                text.replace("KEENNESS = 0.0", "KEENNESS = 0." + (55 + 5 * team)))
                        .toString())
                .toList();
    }

    static double seconds(String jar, List<String> words, List<String> bots) {
        List<String> command = Stream.of(List.of(Runtimes.java().toString(), "-jar", jar), words, bots)
                .flatMap(List::stream)
                .toList();
        return Served.millis(() -> {
                    try {
                        Process process = new ProcessBuilder(command)
                                .redirectOutput(Redirect.DISCARD)
                                .start();
                        String notes = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
                        if (process.onExit().join().exitValue() != 0 || notes.contains("foul")) {
                            throw new IllegalStateException(notes);
                        }
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                / 1e3;
    }

    private static void onAServer(Path folder, int games) throws InterruptedException {
        try (ServerProcess server = Served.start(folder)) {
            Client client = server.client();
            // This waits until the folder's bots are compiled.
            client.json("/api/bots");
            List<String> players =
                    IntStream.range(0, PLAYERS).mapToObj(team -> "team" + team).toList();
            Map<String, Object> request =
                    Map.of("name", "benchmark", "maps", List.of(MAP), "players", players, "games", games, "seed", 1);
            long began = System.nanoTime();
            String path = "/api/tournaments/"
                    + client.post("/api/tournaments", request).id();
            while (!client.json(path).get("status").asText().equals("FINISHED")) {
                Thread.sleep(500);
            }
            System.out.printf(
                    "Java on a new server: %d games %.1f s%n", games, (double) (System.nanoTime() - began) / 1e9);
        }
    }
}
