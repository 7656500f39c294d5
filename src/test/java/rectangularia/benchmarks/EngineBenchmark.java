package rectangularia.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import rectangularia.network.RailMap;

/** {@code scripts/bench engine [MAP...]}: the speed of pricing and of games, each beside its baseline. */
public final class EngineBenchmark {
    private EngineBenchmark() {}

    public static void main(String[] args) throws RunnerException {
        List<String> maps = args.length > 0 ? List.of(args) : List.of("hub:150", "grid:80");
        for (String map : maps) {
            print("%s", PricingWork.open(map));
            compareWithJGraphT(map);
            double scenario = cpuMillis(PricingWork.class, "buyEachByScenario", map);
            double scratch = cpuMillis(PricingWork.class, "buyEachFromScratch", map);
            print(
                    "  Buying each unsold link: %.1f ms; from scratch %.1f ms (%.1fx)",
                    scenario, scratch, scratch / scenario);
        }
        for (String style : List.of("grid", "clusters")) {
            scaleUp(style + ":150", style + ":1500");
        }
        GameWork game = new GameWork();
        game.map = "ring:30";
        long turns = game.referee();
        print(
                "Referee: %.1f million turns a second, in a game of %,d",
                (double) turns / cpuMillis(GameWork.class, "referee", game.map) / 1e3, turns);
        String played = args.length > 0 ? args[0] : "provinces";
        print(
                "Whole process, by the clock: play with 8 bots on %s %.2f s; map check %.2f s",
                played,
                clockMillis(GameWork.class, "play", played) / 1e3,
                clockMillis(GameWork.class, "checkMap", played) / 1e3);
    }

    private static void compareWithJGraphT(String map) throws RunnerException {
        RunResult ours = run(PricingWork.class, "price", map);
        double price = cpuMillis(ours);
        double bytes = ours.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
        print("  One ownership: %.3f ms, %.0f kB allocated", price, bytes / 1e3);
        for (String baseline : List.of("dijkstra", "intVertexDijkstra")) {
            double paths = cpuMillis(PricingWork.class, baseline, map);
            print("    JGraphT's paths alone, by %s: %.3f ms (%.1fx)", baseline, paths, paths / price);
        }
    }

    private static void scaleUp(String small, String large) throws RunnerException {
        double alone = cpuMillis(PricingWork.class, "price", large);
        print(
                "%s: %.0f ms, or %.0f ms by the clock on two threads. That is %.0fx the time for 150 towns; towns x links x log is %.0fx",
                PricingWork.open(large),
                alone,
                clockMillis(PricingWork.class, "priceOnTwoThreads", large),
                alone / cpuMillis(PricingWork.class, "price", small),
                size(PricingWork.open(large)) / size(PricingWork.open(small)));
    }

    private static double size(RailMap map) {
        return Math.log(map.towns().size()) * map.towns().size() * map.links().size();
    }

    private static double cpuMillis(Class<?> work, String method, String map) throws RunnerException {
        return cpuMillis(run(work, method, map));
    }

    private static double cpuMillis(RunResult result) {
        return result.getSecondaryResults()
                .get(WorkerCpuProfiler.LABEL)
                .getStatistics()
                .getPercentile(50);
    }

    private static double clockMillis(Class<?> work, String method, String map) throws RunnerException {
        return run(work, method, map).getPrimaryResult().getStatistics().getPercentile(50);
    }

    /** Each measurement has a JVM of its own, with 512 MB of heap. */
    private static RunResult run(Class<?> work, String method, String map) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(work.getName() + "." + method + "$")
                        .param("map", map)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .jvmArgs("-Xmx512m")
                        .warmupIterations(5)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .addProfiler(GCProfiler.class)
                        .addProfiler(WorkerCpuProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }
}
