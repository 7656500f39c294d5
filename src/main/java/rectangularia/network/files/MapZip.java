package rectangularia.network.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import rectangularia.support.BadInputException;
import rectangularia.support.Zips;

/** Reads zips without touching the disk. Only this class needs the library for them, which a bot's process lacks. */
public final class MapZip {
    private static final int MAX_ENTRIES = 10_000;

    private MapZip() {}

    static MapBytes read(byte[] bytes) {
        MapBytes.checkSize(bytes.length);
        try (ZipFile zip = open(bytes)) {
            if (zip.getEntry("META-INF/manifest.xml") != null) {
                throw new BadInputException("The file is an OpenDocument workbook. Save it as .xlsx.");
            }
            return zip.getEntry("xl/workbook.xml") != null
                    ? Workbook.wholeMap(bytes)
                    : MapBytes.among("the zip", filesOf(zip));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    "The file is not a zip, or it is damaged. Zip geography, infrastructure and transit again.");
        }
    }

    public static ZipFile open(byte[] bytes) throws IOException {
        return Zips.open(
                bytes,
                MAX_ENTRIES,
                "The zip holds more than " + Phrases.whole(MAX_ENTRIES) + " files. Zip only those that are needed.");
    }

    public static List<PackedFile> filesOf(ZipFile zip) {
        return Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .map(entry ->
                        new PackedFile(entry.getName().replace('\\', '/'), entry.getSize(), () -> unpack(zip, entry)))
                .filter(file -> !("/" + file.path()).contains("/__MACOSX/"))
                .toList();
    }

    private static InputStream unpack(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        if (!zip.canReadEntryData(entry) || entry.getMethod() > ZipMethod.BZIP2.getCode()) {
            throw new BadInputException(Phrases.quote(entry.getName())
                    + " has a password or an unusual compression. Zip the files again with the default settings.");
        }
        // No more than the stated size is ever unpacked, so a zip that lies about it is merely damaged.
        return ChecksumInputStream.builder()
                .setInputStream(BoundedInputStream.builder()
                        .setInputStream(zip.getInputStream(entry))
                        .setMaxCount(entry.getSize())
                        .get())
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(entry.getSize())
                .get();
    }
}
