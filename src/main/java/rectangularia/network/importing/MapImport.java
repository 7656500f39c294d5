package rectangularia.network.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.network.Link;
import rectangularia.network.files.MapReader;
import rectangularia.support.BadInputException;

/** One import. A source that cannot be used gives a {@link BadInputException}, and the report so far. */
public final class MapImport {
    private final String name;
    private final ImportOptions options;
    private final ImportReport report = new ImportReport();

    public MapImport(String name, ImportOptions options) {
        this.name = name;
        this.options = options;
    }

    public ImportReport report() {
        return report;
    }

    /** Each table is CSV or a workbook. */
    public ImportedMap fromTables(byte[] towns, byte[] links, byte @Nullable [] transit) {
        TownTable townTable = new TownTable(towns, options, report);
        LinkTable linkTable = new LinkTable(links, townTable.possibleKeys(), options, report);
        TownIndex index = townTable.read(linkTable.idColumn());
        report.note("Merged the rows of %s that the table lists more than once", "town", index.merged());
        RealNetwork network = new RealNetwork(index.places(), townTable.axes(), linkTable.read(index), report);
        if (transit != null) {
            return network.withTravellers(
                    name, new TravellerTable(transit, index, network::numberOf, report).read(options));
        }
        return townTable.hasPopulations()
                ? network.withGravity(name, index::population, "the populations")
                : network.withGravity(name, network::linksAt, "the number of links at each town");
    }

    /** @param feed a zip or a folder */
    public ImportedMap fromFeed(Path feed) {
        return fromFeed(() -> FeedFiles.at(feed));
    }

    /** A feed, or else a map's three files, which the upload page passes on when they are in degrees. */
    public ImportedMap fromZip(byte[] zip) {
        List<byte[]> tables = MapReader.unpack(zip);
        return tables.isEmpty()
                ? fromFeed(() -> FeedFiles.inUpload(zip))
                : fromTables(tables.get(0), tables.get(1), tables.get(2));
    }

    private interface FeedOpener {
        FeedFiles open() throws IOException;
    }

    private ImportedMap fromFeed(FeedOpener opener) {
        FeedStations stations;
        List<Link> links;
        try (FeedFiles files = opener.open()) {
            Timetable timetable = new Timetable(files, FeedRoutes.choose(files, options.routes(), report), report);
            stations = new FeedStations(files, timetable, report);
            links = new TrackFinder(stations.places(), stations.patterns(), report).links();
        } catch (IOException e) {
            throw new BadInputException(
                    "The feed is not a zip or a folder that can be read, or it is damaged. Download it again.");
        }
        return new RealNetwork(stations.places(), Axes.DEGREES, links, report)
                .withGravity(name, stations::trainsCalling, "the trains that call at each station");
    }
}
