package rectangularia.network.importing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import rectangularia.network.Link;
import rectangularia.network.files.MapReader;
import rectangularia.network.files.MapZip;
import rectangularia.network.files.PackedFile;
import rectangularia.support.BadInputException;

/** One import. A source that cannot be used gives a {@link BadInputException}, and the report so far. */
public final class MapImport {
    private static final int DEEPEST_FOLDER = 3;

    /** Keeps one upload from holding up the server for minutes. */
    private static final long LARGEST_UPLOADED_FILE = 1L << 30;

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
        LinkTable linkTable = new LinkTable(links, townTable, options, report);
        TownIndex index = townTable.read(linkTable.named);
        report.note("Merged the rows of %s that the table lists more than once", "town", index.merged);
        RealNetwork network = new RealNetwork(index.places, index.axes, linkTable.read(index), report);
        if (transit != null) {
            return network.withTravellers(
                    name, new TravellerTable(transit, index, network::numberOf, report).read(options));
        }
        return townTable.population.exists()
                ? network.withGravity(name, index.populations::get, "the populations")
                : network.withGravity(name, network::linksAt, "the number of links at each town");
    }

    /** @param feed a zip or a folder */
    public ImportedMap fromFeed(Path feed) {
        try (ZipFile zip =
                Files.isDirectory(feed) ? null : ZipFile.builder().setPath(feed).get()) {
            return fromFeed(new FeedFiles(
                    zip == null ? PackedFile.inFolder(feed, DEEPEST_FOLDER) : MapZip.filesOf(zip), Long.MAX_VALUE));
        } catch (IOException | UncheckedIOException e) {
            throw damagedFeed();
        }
    }

    /** A feed, or else a map's three files, which the upload page passes on when they are in degrees. */
    public ImportedMap fromZip(byte[] zip) {
        List<byte[]> tables = MapReader.unpack(zip);
        if (!tables.isEmpty()) {
            return fromTables(tables.get(0), tables.get(1), tables.get(2));
        }
        try (ZipFile feed = MapZip.open(zip)) {
            return fromFeed(new FeedFiles(MapZip.filesOf(feed), LARGEST_UPLOADED_FILE));
        } catch (IOException | UncheckedIOException e) {
            throw damagedFeed();
        }
    }

    private ImportedMap fromFeed(FeedFiles files) throws IOException {
        Timetable timetable = new Timetable(files, Routes.ofFeed(files, options.routes(), report), report);
        FeedStations stations = new FeedStations(files, timetable, report);
        List<Link> links = new TrackFinder(stations.places, stations.patterns(), report).links();
        return new RealNetwork(stations.places, Axes.DEGREES, links, report)
                .withGravity(name, stations::trainsCalling, "the trains that call at each station");
    }

    private static BadInputException damagedFeed() {
        return new BadInputException(
                "The feed is not a zip or a folder that can be read, or it is damaged. Download it again.");
    }
}
