package rectangularia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Parameters;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.files.MapWriter;
import rectangularia.support.BadInputException;

/** Where a command writes a new map. */
final class MapTarget {
    @Parameters(paramLabel = "TARGET", description = "A new or empty folder, or a new file that ends in .zip.")
    Path path;

    void requireFree() throws IOException {
        if (Files.exists(path) && (isZip() || !isEmptyFolder())) {
            throw new BadInputException(path + " already exists. Remove it, or choose another name.");
        }
    }

    String mapName() {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName()).replaceFirst("(?i)(?<=.)\\.zip$", "");
    }

    /** Writes the map, and prints what map check would. */
    void write(CheckedMap checked, Output output) throws IOException {
        if (isZip()) {
            Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
            MapWriter.writeZip(checked.map(), Files.newOutputStream(path));
        } else {
            MapWriter.writeFolder(checked.map(), path);
        }
        output.note("Wrote " + path);
        MapCheckCommand.print(checked, output);
    }

    private boolean isZip() {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    private boolean isEmptyFolder() throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }
}
