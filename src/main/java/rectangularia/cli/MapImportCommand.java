package rectangularia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rectangularia.network.MapLimits;
import rectangularia.network.importing.Axes;
import rectangularia.network.importing.ColumnRole;
import rectangularia.network.importing.ImportOptions;
import rectangularia.network.importing.ImportedMap;
import rectangularia.network.importing.MapImport;
import rectangularia.support.BadInputException;

@Command(
        name = "import",
        description = "Make a map of a real railway, from tables or a GTFS feed.",
        sortOptions = false)
final class MapImportCommand implements Callable<Integer> {
    @Mixin
    MapTarget target;

    @Option(
            names = "--towns",
            paramLabel = "FILE",
            description = "A table of towns, with x and y or latitude and longitude.")
    @Nullable
    Path towns;

    @Option(names = "--links", paramLabel = "FILE", description = "A table of links, by the towns' names or ids.")
    @Nullable
    Path links;

    @Option(
            names = "--transit",
            paramLabel = "FILE",
            description = "A table of travellers (default: the gravity model).")
    @Nullable
    Path transit;

    @Option(
            names = "--gtfs",
            paramLabel = "FEED",
            description = "A GTFS feed, as a zip or a folder, in place of the tables.")
    @Nullable
    Path feed;

    @Option(
            names = "--routes",
            paramLabel = "ROUTE",
            arity = "1..*",
            description = "The routes to keep, by id, name or kind, or all (default: those on rails).")
    List<String> routes = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "ROLE=COLUMN",
            description = "Corrects a guess, with a heading, a number from 1, or none. The roles are name, id, x, y and"
                    + " population; from, to and route; origin, destination and travellers.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--axes",
            paramLabel = "AXES",
            description = "What x and y are: degrees, y-up or y-down (default: a guess).")
    @Nullable
    String axes;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        target.requireFree();
        Map<ColumnRole, String> roles = new EnumMap<>(ColumnRole.class);
        columns.forEach((role, column) -> roles.put(ColumnRole.called(role), column));
        MapImport job = new MapImport(
                target.mapName(), new ImportOptions(roles, axes == null ? null : Axes.called(axes), routes));
        ImportedMap imported;
        try {
            imported = run(job);
        } finally {
            job.report().notes().forEach(output::note);
        }
        target.write(imported.checked(), output);
        return ExitCode.OK;
    }

    private ImportedMap run(MapImport job) throws IOException {
        if (feed == null && towns != null && links != null) {
            return job.fromTables(table(towns), table(links), transit == null ? null : table(transit));
        }
        if (feed == null || towns != null || links != null || transit != null || axes != null || !columns.isEmpty()) {
            throw new BadInputException("Give --towns and --links, or else --gtfs, which takes only --routes.");
        }
        if (!Files.exists(feed)) {
            throw new BadInputException(feed + ": there is no such zip or folder.");
        }
        return job.fromFeed(feed);
    }

    private static byte[] table(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + ": there is no such file.");
        }
        if (Files.size(file) > MapLimits.MAX_BYTES) {
            throw new BadInputException(file + " is larger than the limit of " + (MapLimits.MAX_BYTES >> 20)
                    + " MB. Keep fewer rows or columns.");
        }
        return Files.readAllBytes(file);
    }
}
