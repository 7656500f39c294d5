package rectangularia.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.springframework.util.FileSystemUtils;
import rectangularia.auction.Rules;
import rectangularia.hosting.BotHost;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.Seat;
import rectangularia.hosting.process.Sandbox;
import rectangularia.testing.TestMaps;
import rectangularia.tournament.LineUps;
import rectangularia.tournament.LocalTournament;
import rectangularia.tournament.Schedule;
import rectangularia.tournament.Standing;
import rectangularia.tournament.Tally;

/**
 * Counts false time fouls and false charges for waiting: a Java and a Python bot use 70% of their limit on two turns of
 * each game, and so half their bank, while more games run at once than there are cores. The arguments are the number of
 * games, and how many run on each core.
 */
public final class ClockBenchmark {
    private static final double LIMIT = 0.05;
    private static final double USED = 0.7 * LIMIT;

    private static final double BANK = 4 * USED;

    /** Keeps a bot's seats, to ask them afterwards what waiting they were charged. */
    private record Watched(PlayableBot bot, Queue<Seat> seats) implements PlayableBot {
        Watched(PlayableBot bot) {
            this(bot, new ConcurrentLinkedQueue<>());
        }

        @Override
        public String name() {
            return bot.name();
        }

        @Override
        public String version() {
            return bot.version();
        }

        @Override
        public Seat takeSeat(Rules rules) {
            Seat seat = bot.takeSeat(rules);
            seats.add(seat);
            return seat;
        }

        void print() {
            DoubleSummaryStatistics waited = seats.stream()
                    .mapToDouble(seat -> 1e3 * seat.waitedSeconds())
                    .summaryStatistics();
            System.out.printf(
                    "%s was charged for waiting in %d games: %.1f ms in all, and %.1f ms at most. Its lowest bank held %.0f of %.0f ms%n",
                    name(),
                    seats.stream().filter(seat -> seat.waitedSeconds() > 0).count(),
                    waited.getSum(),
                    waited.getMax(),
                    1e3 * seats.stream().mapToDouble(Seat::secondsLeft).min().orElseThrow(),
                    1e3 * BANK);
        }
    }

    private ClockBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int games = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
        int gamesPerCore = args.length > 1 ? Integer.parseInt(args[1]) : 2;
        Path folder = Files.createTempDirectory("clock-benchmark");
        try {
            BotHost host = new BotHost(folder.resolve("cache"), Sandbox.detect());
            String thinks = """
                    var clock = java.lang.management.ManagementFactory.getThreadMXBean();
                    long until = clock.getCurrentThreadCpuTime() + (turn == 2 || turn == 5 ? %d : 0);
                    while (clock.getCurrentThreadCpuTime() < until) {}""".formatted((long) (USED * 1e9));
            // Its own stopwatch is dear to load, and that is not what is measured.
            String java = TestBots.java(thinks)
                    .replace(
                            "int turn;",
                            "int turn; { java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime(); }");
            List<Watched> players = List.of(
                    new Watched(host.load(TestBots.write(folder.resolve("java"), "MyBot.java", java))),
                    new Watched(host.load(TestBots.write(
                            folder.resolve("python"),
                            "bot.py",
                            TestBots.python("burn(" + USED + ")").replace("turn == 2", "turn in (2, 5)")))));
            LocalTournament tournament = new LocalTournament(
                    new Schedule(1, 2, LineUps.TOGETHER, 0, games, 1),
                    List.of(TestMaps.example()),
                    List.copyOf(players),
                    Rules.DEFAULT.withTimeLimits(LIMIT, 60).withGameSeconds(BANK),
                    null);
            DescriptiveStatistics slowest = new DescriptiveStatistics();
            Tally tally = tournament.play(
                    gamesPerCore * Runtime.getRuntime().availableProcessors(),
                    (fixture, reports, failure) ->
                            reports.forEach(report -> slowest.addValue(1e3 * report.slowestTurnSeconds())));
            System.out.printf(
                    "%,d games, %d fouls. A bot's slowest turn, of %.0f ms, was charged as: median %.0f ms, most %.0f ms%n",
                    tally.games(),
                    tally.standings().stream().mapToLong(Standing::fouls).sum(),
                    1e3 * USED,
                    slowest.getPercentile(50),
                    slowest.getMax());
            players.forEach(Watched::print);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
