package rectangularia.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.springframework.util.FileSystemUtils;
import rectangularia.auction.Event;
import rectangularia.auction.Rules;
import rectangularia.hosting.BotFinder;
import rectangularia.hosting.match.Match;
import rectangularia.network.files.MapReader;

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
                    double[] bidding = new double[3];
                    Arrays.setAll(bidding, run -> biddingSeconds(bots, Integer.parseInt(briskAfter)));
                    Arrays.sort(bidding);
                    System.out.printf(
                            "%-26s brisk after %-6s %,7d bids: play %5.1f s, the bidding alone %5.2f s%n",
                            file, briskAfter, bids, seconds[1], bidding[1]);
                }
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** From the first auction to the last event, in this JVM, as a server or a tournament plays a game. */
    private static double biddingSeconds(List<String> bots, int briskAfter) {
        Match match = new Match(
                MapReader.open("bottleneck").map(), Rules.DEFAULT.withBriskAfter(briskAfter), 1, BotFinder.named(bots));
        long[] firstAndLast = new long[2];
        match.play((event, state) -> {
            if (event instanceof Event.Auction auction && auction.number() == 1) {
                firstAndLast[0] = System.nanoTime();
            } else if (event instanceof Event.End) {
                firstAndLast[1] = System.nanoTime();
            }
        });
        return (double) (firstAndLast[1] - firstAndLast[0]) / 1e9;
    }
}
