package rectangularia.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.springframework.util.FileSystemUtils;
import rectangularia.auction.Rules;
import rectangularia.hosting.BotHost;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.process.Sandbox;
import rectangularia.testing.TestMaps;
import rectangularia.tournament.LineUps;
import rectangularia.tournament.LocalTournament;
import rectangularia.tournament.Schedule;
import rectangularia.tournament.Standing;
import rectangularia.tournament.Tally;

/**
 * Counts false time fouls: a Java and a Python bot use 70% of their limit on two turns of each game, while more games
 * run at once than there are cores. The argument is the number of games.
 */
public final class ClockBenchmark {
    private static final double LIMIT = 0.05;
    private static final double USED = 0.7 * LIMIT;

    private ClockBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int games = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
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
            List<PlayableBot> players = List.of(
                    host.load(TestBots.write(folder.resolve("java"), "MyBot.java", java)),
                    host.load(TestBots.write(
                            folder.resolve("python"),
                            "bot.py",
                            TestBots.python("burn(" + USED + ")").replace("turn == 2", "turn in (2, 5)"))));
            LocalTournament tournament = new LocalTournament(
                    new Schedule(1, 2, LineUps.TOGETHER, 0, games, 1),
                    List.of(TestMaps.example()),
                    players,
                    Rules.DEFAULT.withTimeLimits(LIMIT, 60).withGameSeconds(60),
                    null);
            DescriptiveStatistics slowest = new DescriptiveStatistics();
            Tally tally = tournament.play(
                    2 * Runtime.getRuntime().availableProcessors(),
                    (fixture, reports, failure) ->
                            reports.forEach(report -> slowest.addValue(1e3 * report.slowestTurnSeconds())));
            System.out.printf(
                    "%,d games, %d fouls. A bot's slowest turn, of %.0f ms, was charged as: median %.0f ms, most %.0f ms%n",
                    tally.games(),
                    tally.standings().stream().mapToLong(Standing::fouls).sum(),
                    1e3 * USED,
                    slowest.getPercentile(50),
                    slowest.getMax());
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
