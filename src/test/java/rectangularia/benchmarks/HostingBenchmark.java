package rectangularia.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;
import rectangularia.auction.Event;
import rectangularia.auction.Rules;
import rectangularia.hosting.BotFinder;
import rectangularia.hosting.BotHost;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.process.Sandbox;
import rectangularia.network.RailMap;
import rectangularia.testing.TestMaps;

/** Times a trivial bot of each kind through one auction of 100,000 bids, in which it has a turn after every second bid. */
public final class HostingBenchmark {
    private static final int BIDS = 100_000;
    private static final int STRETCH = 10_000;
    private static final int ROUNDS = 3;
    private static final int BLOCK = 20;

    /** One link is worth far more than its minimum, so two nibblers raise each other to the limit on bids. */
    private static final RailMap MAP = TestMaps.of("A,0,0 B,100,0 C,200,0", "A,B B,C", "A,C,100000000");

    private static final String PYTHON = """
            import json, sys
            sys.stdin.readline()
            print('{"type":"ready"}', flush=True)
            for line in sys.stdin:
                if json.loads(line)["type"] == "turn":
                    print('{"type":"pass"}', flush=True)
            """;

    private static final String CLASS_2018 = """
            package railway.trivial;
            import java.util.List;
            import railway.sim.Simulator;
            import railway.sim.utils.*;
            public class Player implements railway.sim.Player {
                public void init(String name, double budget, List<Coordinates> geo, List<List<Integer>> infra,
                        int[][] transit, List<String> towns, List<BidInfo> links) {}
                public Bid getBid(List<Bid> bids, List<BidInfo> links, Bid last) {
                    Simulator.getMaxBid(bids, links);
                    return null;
                }
                public void updateBudget(Bid bid) {}
            }""";

    private HostingBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("hosting-benchmark");
        try {
            BotHost host = new BotHost(folder.resolve("cache"), Sandbox.detect());
            System.out.println(
                    "Sandbox: " + host.sandbox().problem().orElse("on") + ". Medians of " + ROUNDS + " games.");
            System.out.println(
                    "Bot      Turns a second   µs a turn: first 10,000 bids   last 10,000   ms to get ready");
            measure(host.load(TestBots.write(folder.resolve("Python"), "bot.py", PYTHON)));
            measure(host.load(TestBots.write(folder.resolve("Java"), "MyBot.java", TestBots.java(""))));
            measure(host.load(TestBots.write(folder.resolve("2018"), "Player.java", CLASS_2018)));
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static void measure(PlayableBot bot) {
        double[][] figures = new double[4][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            LongAuction auction = new LongAuction();
            PlayableBot nibbler = BotFinder.named(List.of("nibbler")).get(0);
            new Match(MAP, Rules.DEFAULT.withMaxBidsPerAuction(BIDS), round, List.of(bot, nibbler, nibbler))
                    .play((event, state) -> auction.hear(event));
            if (auction.bids < BIDS) {
                throw new IllegalStateException("The auction closed after " + auction.bids + " bids");
            }
            figures[0][round] = 1e6 / auction.microsPerTurn(0, BIDS);
            figures[1][round] = auction.typicalMicros(0);
            figures[2][round] = auction.typicalMicros(BIDS - STRETCH);
            figures[3][round] = (double) (auction.nanos[0] - auction.seatedAt) / 1e6;
        }
        Object[] medians = Arrays.stream(figures)
                .map(row -> Arrays.stream(row).sorted().toArray()[ROUNDS / 2])
                .toArray();
        System.out.printf(Locale.ROOT, "%-8s", bot.name());
        System.out.printf(Locale.ROOT, "%,15.0f %30.1f %13.1f %17.0f%n", medians);
    }

    /** The time, and the hosted bot's turns so far, at each bid of the first auction. */
    private static final class LongAuction {
        final long[] nanos = new long[BIDS + 1];
        final int[] turnsAt = new int[BIDS + 1];
        final long seatedAt = System.nanoTime();
        int bids;
        int turns;
        int number;

        void hear(Event event) {
            if (event instanceof Event.Foul foul) {
                throw new IllegalStateException(foul.toString());
            } else if (event instanceof Event.Auction opened && (number = opened.number()) == 1) {
                nanos[0] = System.nanoTime();
            } else if (event instanceof Event.Pass pass && pass.company() == 0) {
                turns++;
            } else if (event instanceof Event.Bid && number == 1) {
                nanos[++bids] = System.nanoTime();
                turnsAt[bids] = turns;
            }
        }

        /** The median over short blocks of a stretch, which other work on the machine hardly moves. */
        double typicalMicros(int from) {
            double[] blocks = IntStream.range(0, STRETCH / BLOCK)
                    .mapToDouble(block -> microsPerTurn(from + block * BLOCK, from + (block + 1) * BLOCK))
                    .sorted()
                    .toArray();
            return blocks[blocks.length / 2];
        }

        double microsPerTurn(int from, int to) {
            return (double) (nanos[to] - nanos[from]) / 1e3 / (turnsAt[to] - turnsAt[from]);
        }
    }
}
