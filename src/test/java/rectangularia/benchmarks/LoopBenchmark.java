package rectangularia.benchmarks;

import java.io.IOException;
import java.util.List;

/** Times a Python script that plays through an Arena, with the packaged jar. Arguments name a map and its rivals. */
public final class LoopBenchmark {
    private static final String SCRIPT = """
            import statistics, sys, time
            from rectangularia import Bid
            from rectangularia_practice import Arena

            def passes(game):
                return None

            def bids(game):
                if game.is_leading:
                    return None
                lot = game.leader.lot if game.leader else game.lots_for_sale()[0]
                amount = game.least_leading_bid(lot) * 21 // 20
                if amount <= min(game.budget_left(), 3 * game.minimum_bid(lot)) and game.may_own(lot):
                    return Bid(lot, amount)

            def measure(arena, turn, seconds):
                resets, steps, stepping = [], 0, 0.0
                while stepping < seconds:
                    began = time.perf_counter()
                    game, _ = arena.reset()
                    started, over = time.perf_counter(), False
                    while not over:
                        game, _, over, _, info = arena.step(turn(game))
                        assert not info["fouls"]
                        steps += 1
                    resets.append(1000 * (started - began))
                    stepping += time.perf_counter() - started
                return resets, steps, stepping

            map, *rivals = sys.argv[1:] or ["grid", "traffic"]
            print("Script  Seconds  First game ms  Games  Steps a game  Steps a second  New game ms  99th percentile")
            for turn in (passes, bids):
                with Arena(map, rivals) as arena:
                    began = time.perf_counter()
                    arena.reset(seed=1)
                    first = 1000 * (time.perf_counter() - began)
                    for span, seconds in (("0-5", 5), ("5-15", 10)):
                        resets, steps, stepping = measure(arena, turn, seconds)
                        slow = sorted(resets)[len(resets) * 99 // 100]
                        print(f"{turn.__name__:7} {span:>7} {first:14.0f} {len(resets):6} {steps / len(resets):13.0f}"
                              f" {steps / stepping:15.0f} {statistics.median(resets):12.1f} {slow:16.1f}")
            """;

    private LoopBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        ProcessBuilder python = new ProcessBuilder("python3", "-B", "-c", SCRIPT).inheritIO();
        python.command().addAll(List.of(args));
        python.environment().put("PYTHONPATH", "src/main/resources/python");
        python.environment().put("RECTANGULARIA_JAR", "target/rectangularia.jar");
        System.exit(python.start().waitFor());
    }
}
