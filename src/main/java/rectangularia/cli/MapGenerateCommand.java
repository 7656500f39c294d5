package rectangularia.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rectangularia.network.RailMap;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.generator.MapGenerator;
import rectangularia.network.generator.MapGenerator.Style;
import rectangularia.support.Seeds;

@Command(name = "generate", description = "Make a connected map from a seed.", sortOptions = false)
final class MapGenerateCommand implements Callable<Integer> {
    @Mixin
    MapTarget target;

    @Option(
            names = "--style",
            paramLabel = "STYLE",
            description = "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    Style style = MapGenerator.DEFAULT_STYLE;

    @Option(names = "--towns", paramLabel = "N", description = "From 4 to 2,000 (default: ${DEFAULT-VALUE}).")
    int towns = MapGenerator.DEFAULT_TOWNS;

    @Option(
            names = "--parallel",
            paramLabel = "SHARE",
            description = "The share of links that are doubled, from 0 to 1 (default: ${DEFAULT-VALUE}).")
    double parallelShare = MapGenerator.DEFAULT_PARALLEL_SHARE;

    @Option(
            names = {"-s", "--seed"},
            paramLabel = "SEED",
            description = "The same seed gives the same map (default: a fresh one, shown in the map's name).")
    @Nullable
    Long seed;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        target.requireFree();
        RailMap map = MapGenerator.generate(style, towns, parallelShare, seed == null ? Seeds.fresh() : seed);
        target.write(new CheckedMap(map, List.of()), output);
        return ExitCode.OK;
    }
}
