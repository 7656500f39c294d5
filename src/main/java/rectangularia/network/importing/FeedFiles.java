package rectangularia.network.importing;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import rectangularia.network.files.Findings.Spot;
import rectangularia.network.files.PackedFile;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Row;
import rectangularia.network.files.Table;
import rectangularia.network.files.WrongFiles;
import rectangularia.support.BadInputException;
import rectangularia.support.TextDecoder;

/** The files of a GTFS feed, at any depth of a zip or a folder. They are read as streams, and never unpacked to disk. */
final class FeedFiles {
    /** The encoding and the separator are told from this much, which is all of most files that hold names. */
    private static final int HEAD_BYTES = 4 << 20;

    private final Map<String, PackedFile> files = new TreeMap<>();
    private final String folder;
    private final long largestFile;
    private byte[] head = {};

    FeedFiles(List<PackedFile> all, long largestFile) {
        this.largestFile = largestFile;
        all.forEach(
                file -> files.put("/" + file.path().toLowerCase(Locale.ROOT).replaceFirst("\\.csv$", ".txt"), file));
        List<String> found = endingIn("/stops.txt");
        if (found.isEmpty()) {
            List<String> zips = endingIn(".zip");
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

    private List<String> endingIn(String end) {
        return files.keySet().stream()
                .filter(path -> path.endsWith(end) && !path.contains("/__macosx/"))
                .toList();
    }

    /** Warns if the file that was read last, which these names come from, is not in UTF-8. */
    void doubtEncoding(List<String> names, Spot at) {
        WrongFiles.doubtEncoding(head, names, name -> at);
    }

    boolean has(String file) {
        return files.containsKey(folder + file);
    }

    /**
     * Visits each row, with its cells in the order of the columns asked for.
     *
     * @param columns their names, with spaces between, which end in ? where a feed may lack them
     */
    void forEachRow(String name, String columns, Consumer<Row> action) throws IOException {
        PackedFile file = files.get(folder + name);
        if (file == null) {
            throw new BadInputException("The feed has no " + name + ", which every GTFS feed needs.");
        }
        if (file.size() > largestFile) {
            throw new BadInputException(
                    name + " is larger than 1 GB unpacked. Import this feed with the command map import.");
        }
        try (InputStream in = file.opener().open()) {
            head = in.readNBytes(HEAD_BYTES);
            TextDecoder text = new TextDecoder(head);
            Table table =
                    new Table(() -> text.reader(in), Table.of(text::reader).separator(), true);
            Iterator<Row> rows = table.wholeRows(name).iterator();
            List<String> wanted = List.of(columns.split(" "));
            List<Integer> positions = positions(name, rows, wanted);
            rows.forEachRemaining(row -> action.accept(row.select(positions, TownIndex::withoutPoint)));
        }
    }

    /** Reads past the header, which is the first row that names any of the columns. */
    private static List<Integer> positions(String file, Iterator<Row> rows, List<String> wanted) {
        boolean isEmpty = !rows.hasNext();
        List<Integer> positions = Collections.nCopies(wanted.size(), -1);
        for (int row = 0; row < Table.MOST_TITLES && Collections.max(positions) < 0 && rows.hasNext(); row++) {
            List<String> header =
                    rows.next().cells().stream().map(Column::words).toList();
            positions = wanted.stream().map(Column::words).map(header::indexOf).toList();
        }
        for (int column = 0; column < wanted.size() && !isEmpty; column++) {
            if (positions.get(column) < 0 && !wanted.get(column).endsWith("?")) {
                throw new BadInputException(file + ": the header has no column " + wanted.get(column) + ".");
            }
        }
        return positions;
    }
}
