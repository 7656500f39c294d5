package rectangularia.network.importing;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import rectangularia.network.files.Phrases;
import rectangularia.support.BadInputException;
import rectangularia.support.Zips;

/** The files of a GTFS feed, at any depth of a zip or a folder. They are read as streams, and never unpacked to disk. */
final class FeedFiles implements Closeable {
    private static final int MOST_ENTRIES = 10_000;
    private static final int DEEPEST_FOLDER = 3;

    /** Keeps one upload from holding up the server for minutes. */
    private static final long LARGEST_UPLOADED_FILE = 1L << 30;

    private final Map<String, FeedEntry> entries = new TreeMap<>();
    private final Closeable source;
    private String folder = "";

    private interface FeedEntry {
        InputStream open() throws IOException;
    }

    private FeedFiles(Closeable source) {
        this.source = source;
    }

    static FeedFiles at(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return inZip(ZipFile.builder().setPath(path).get(), Long.MAX_VALUE);
        }
        FeedFiles files = new FeedFiles(() -> {});
        try (Stream<Path> all = Files.walk(path, DEEPEST_FOLDER, FileVisitOption.FOLLOW_LINKS)) {
            all.filter(Files::isRegularFile)
                    .forEach(file -> files.add(path.relativize(file).toString(), () -> Files.newInputStream(file)));
        }
        return files;
    }

    static FeedFiles inUpload(byte[] zip) throws IOException {
        return inZip(Zips.open(zip, MOST_ENTRIES, "The zip holds too many files to be a feed."), LARGEST_UPLOADED_FILE);
    }

    private static FeedFiles inZip(ZipFile zip, long largestFile) {
        FeedFiles files = new FeedFiles(zip);
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            files.add(entry.getName(), () -> {
                if (entry.getSize() > largestFile) {
                    throw new BadInputException(Phrases.quote(entry.getName())
                            + " is larger than 1 GB unpacked. Import this feed with the command map import.");
                }
                // No more than the stated size is unpacked, so a zip that lies about it is merely damaged.
                return ChecksumInputStream.builder()
                        .setInputStream(BoundedInputStream.builder()
                                .setInputStream(zip.getInputStream(entry))
                                .setMaxCount(entry.getSize())
                                .get())
                        .setChecksum(new CRC32())
                        .setExpectedChecksumValue(entry.getCrc())
                        .setCountThreshold(entry.getSize())
                        .get();
            });
        }
        return files;
    }

    private void add(String path, FeedEntry entry) {
        String plain = "/" + path.replace('\\', '/').toLowerCase(Locale.ROOT).replaceFirst("\\.csv$", ".txt");
        if (!plain.contains("/__macosx/")) {
            entries.put(plain, entry);
        }
    }

    boolean has(String file) {
        return entries.containsKey(folder() + file);
    }

    /** The folder of the outermost stops.txt. */
    private String folder() {
        if (folder.isEmpty()) {
            List<String> found = entries.keySet().stream()
                    .filter(path -> path.endsWith("/stops.txt"))
                    .toList();
            if (found.isEmpty()) {
                List<String> zips = entries.keySet().stream()
                        .filter(path -> path.endsWith(".zip"))
                        .toList();
                throw new BadInputException("This is not a GTFS feed, because it has no stops.txt."
                        + (zips.isEmpty()
                                ? ""
                                : " It holds " + Phrases.some(zips) + ": unpack it, and import one of those."));
            }
            if (found.size() > 1 && !found.contains("/stops.txt")) {
                throw new BadInputException(
                        "There are several feeds here, with " + Phrases.some(found) + ". Import one of them.");
            }
            folder = found.size() > 1 ? "/" : found.get(0).replaceFirst("stops\\.txt$", "");
        }
        return folder;
    }

    /**
     * Visits each row, with its cells in the order of the columns asked for.
     *
     * @param columns their names, which end in ? where a feed may lack them
     */
    void forEachRow(String file, List<String> columns, Consumer<TableRow> action) throws IOException {
        FeedEntry entry = entries.get(folder() + file);
        if (entry == null) {
            throw new BadInputException("The feed has no " + file + ", which every GTFS feed needs.");
        }
        try (InputStream in = entry.open();
                CsvRows rows = new CsvRows(file, in)) {
            TableRow header = rows.next();
            if (header == null) {
                return;
            }
            int[] positions = columns.stream()
                    .mapToInt(column -> position(file, header, column))
                    .toArray();
            for (TableRow row = rows.next(); row != null; row = rows.next()) {
                action.accept(row.select(positions));
            }
        }
    }

    private static int position(String file, TableRow header, String column) {
        int position = header.cells().stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT))
                .toList()
                .indexOf(column.replace("?", ""));
        if (position < 0 && !column.endsWith("?")) {
            throw new BadInputException(file + ":" + header.line() + ": the header has no column " + column + ".");
        }
        return position;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
