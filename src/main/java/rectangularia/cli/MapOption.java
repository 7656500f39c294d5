package rectangularia.cli;

import picocli.CommandLine.Option;
import rectangularia.network.CheckedMap;
import rectangularia.network.MapReader;
import rectangularia.network.RailMap;

/** The flag that names a map. */
final class MapOption {
    @Option(
            names = {"-m", "--map"},
            required = true,
            paramLabel = "MAP",
            description = "A folder, a zip or a sample map's name.")
    String map;

    RailMap open(Output output) {
        return open(map, output);
    }

    static RailMap open(String map, Output output) {
        CheckedMap checked = MapReader.open(map);
        checked.warnings().forEach(warning -> output.note("warning: " + warning));
        return checked.map();
    }
}
