package rectangularia.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import rectangularia.auction.Rules;
import rectangularia.hosting.BotFinder;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.match.Match;
import rectangularia.network.RailMap;
import rectangularia.network.files.MapReader;
import rectangularia.network.generator.MapGenerator;

/** Times a Python bot that prices the purchase of every unsold link, once in each auction. Arguments name maps. */
public final class PythonBenchmark {
    private static final String BOT = """
            import statistics, time
            from rectangularia import STATE, play

            millis = {}

            def turn(game):
                if game.auction_number not in millis:
                    unsold = [link for link, owner in enumerate(game.owners) if owner == STATE]
                    began = time.perf_counter()
                    gains = game.gains(unsold)
                    millis[game.auction_number] = 1000 * (time.perf_counter() - began)
                    assert len(gains) == len(unsold)

            play(turn)
            first, *later = millis.values()
            print(f"{len(millis):9} {first:9.0f} {statistics.median(later):14.0f} {max(later):15.0f}")
            """;

    private PythonBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<RailMap> maps = args.length > 0
                ? Stream.of(args).map(name -> MapReader.open(name).map()).toList()
                : List.of(
                        MapGenerator.generate(MapGenerator.Style.HUB, 150, 0.1, 1),
                        MapGenerator.generate(MapGenerator.Style.GRID, 80, 0.1, 1));
        Path folder = Files.createTempDirectory("python-benchmark");
        try {
            String bot = TestBots.write(folder, "bot.py", BOT).toString();
            System.out.printf("%-40s %s%n", "Map", " Auctions  First ms  Median of rest  Slowest of rest");
            for (RailMap map : maps) {
                Match match = new Match(
                        map,
                        Rules.DEFAULT.withTimeLimits(0, 0),
                        1,
                        BotFinder.named(List.of(bot, "traffic", "traffic", "traffic", "traffic")));
                System.out.printf(
                        "%-40s %s",
                        map, match.play((event, state) -> {}).reports().get(0).log());
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
