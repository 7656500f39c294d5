package rectangularia.network.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import rectangularia.support.BadInputException;
import rectangularia.support.Zips;

/** Finds a map's files at any depth of a zip. Nothing else in it is unpacked, and nothing touches the disk. */
final class MapZip {
    private static final int MAX_ENTRIES = 10_000;

    private MapZip() {}

    static MapBytes read(byte[] bytes) {
        MapBytes.checkSize(bytes.length);
        try (ZipFile zip = open(bytes)) {
            if (zip.getEntry("xl/workbook.xml") != null) {
                return Workbook.wholeMap(bytes);
            }
            List<ZipArchiveEntry> all = candidates(zip);
            List<ZipArchiveEntry> workbooks = all.stream()
                    .filter(entry -> MapBytes.isWorkbook(pathOf(entry)))
                    .toList();
            if (workbooks.size() == 1 && all.stream().noneMatch(MapZip::isMapFile)) {
                MapBytes.checkSize(workbooks.get(0).getSize());
                return Workbook.wholeMap(unpack(zip, workbooks.get(0)));
            }
            List<ZipArchiveEntry> entries = MapBytes.pick("the zip", all, MapZip::pathOf);
            entries.forEach(entry -> MapBytes.checkSize(entry.getSize()));
            MapBytes.checkSize(
                    entries.stream().mapToLong(ZipArchiveEntry::getSize).sum());
            return new MapBytes(unpack(zip, entries.get(0)), unpack(zip, entries.get(1)), unpack(zip, entries.get(2)));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    "The file is not a zip, or it is damaged. Zip geography, infrastructure and transit again.");
        }
    }

    static ZipFile open(byte[] bytes) throws IOException {
        return Zips.open(
                bytes,
                MAX_ENTRIES,
                "The zip holds more than " + Phrases.whole(MAX_ENTRIES) + " files. Zip only the map's three.");
    }

    private static boolean isMapFile(ZipArchiveEntry entry) {
        String path = pathOf(entry);
        return MapFile.named(path.substring(path.lastIndexOf('/') + 1)).isPresent();
    }

    private static List<ZipArchiveEntry> candidates(ZipFile zip) {
        if (zip.getEntry("META-INF/manifest.xml") != null) {
            throw new BadInputException("The file is an OpenDocument workbook. Save it as .xlsx.");
        }
        return Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory() && !("/" + pathOf(entry)).contains("/__MACOSX/"))
                .toList();
    }

    private static String pathOf(ZipArchiveEntry entry) {
        return entry.getName().replace('\\', '/');
    }

    private static byte[] unpack(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        int method = entry.getMethod();
        if (!zip.canReadEntryData(entry) || (method != ZipArchiveEntry.STORED && method != ZipArchiveEntry.DEFLATED)) {
            throw new BadInputException(Phrases.quote(pathOf(entry))
                    + " has a password or an unusual compression. Zip the files again with the default settings.");
        }
        // No more than the stated size is ever unpacked, so a zip that lies about it is merely damaged.
        byte[] content = new byte[(int) entry.getSize()];
        try (InputStream in = zip.getInputStream(entry)) {
            int length = in.readNBytes(content, 0, content.length);
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (length < content.length || in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                throw new BadInputException(
                        Phrases.quote(pathOf(entry)) + " is damaged in the zip. Zip the files again.");
            }
        }
        return content;
    }
}
