package rectangularia.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import rectangularia.auction.Event;
import rectangularia.auction.RuleOption;
import rectangularia.auction.Rules;
import rectangularia.hosting.BotFinder;
import rectangularia.hosting.match.Match;

/** The whole games that {@link EngineBenchmark} has JMH time. */
@State(Scope.Thread)
public class GameWork {
    /** With an increment of 500 lira, the nibblers' duels make millions of turns. */
    private static final Rules LONG_GAME =
            Rules.DEFAULT.withMaxBidsPerAuction(100_000).with(RuleOption.INCREMENT, 500L);

    @Param("provinces")
    public String map;

    private long turns;

    /** Returns the number of turns. */
    @Benchmark
    public long referee() {
        turns = 0;
        new Match(
                        PricingWork.open(map),
                        LONG_GAME,
                        1,
                        BotFinder.named(List.of("nibbler", "nibbler", "frugal", "random")))
                .play((event, state) -> turns += event instanceof Event.Bid || event instanceof Event.Pass ? 1 : 0);
        return turns;
    }

    @Benchmark
    public void play() throws IOException, InterruptedException {
        runJar(
                "play", "-m", map, "-s", "1", "-p", "random", "frugal", "traffic", "builder", "random", "frugal",
                "traffic", "builder");
    }

    @Benchmark
    public void checkMap() throws IOException, InterruptedException {
        runJar("map", "check", map);
    }

    private static void runJar(String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-jar", "target/rectangularia.jar"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("This failed: " + String.join(" ", command));
        }
    }
}
