package rectangularia.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import rectangularia.rating.Rating;
import rectangularia.server.ladder.LadderScale;

/** {@code scripts/bench scale [BOT...]}: where the ladder's fixed points and a beginner's bots come to rest. */
public final class ScaleBenchmark {
    private static final long SEED = 100_000;

    private ScaleBenchmark() {}

    public static void main(String[] args) {
        List<String> others = args.length > 0 ? List.of(args) : List.of("passer", "template", "tutorial");
        LadderScale.of(others, Integer.MAX_VALUE, SEED).entrySet().stream()
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparingDouble(Rating::points).reversed()))
                .forEach(line -> System.out.printf(
                        Locale.ROOT,
                        "%-10s %5.0f +-%4.0f in %d games%n",
                        line.getKey(),
                        line.getValue().points(),
                        line.getValue().margin(),
                        line.getValue().games()));
    }
}
