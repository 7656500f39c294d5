package rectangularia.cli;

import picocli.CommandLine.Option;
import rectangularia.network.RailMap;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.files.MapReader;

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
