package rectangularia.hosting.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import rectangularia.support.BadInputException;
import rectangularia.support.Zips;

/** A bot's files as a zip, which keeps their executable bits. */
final class BotZip {
    private static final int PLAIN = 0100644;
    private static final int EXECUTABLE = 0100755;
    private static final int OWNER_EXECUTES = 0100;

    /** Far above a bot's limit on files, since litter and the entries of stored jars count too. */
    private static final int MAX_ENTRIES = 50_000;

    private BotZip() {}

    static BotFiles read(byte[] bytes) {
        BotFiles files = new BotFiles();
        try (ZipFile zip = Zips.open(bytes, MAX_ENTRIES, "The zip holds too many files to be a bot.")) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String path = entry.getName().replace('\\', '/').replaceFirst("^(\\./)+", "");
                boolean escapes = ("/" + path + "/").contains("/../");
                if (!escapes && (path.isEmpty() || path.endsWith("/") || BotFolder.isLitter(path))) {
                    continue;
                }
                checkIsPlainFile(entry, zip);
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    files.add(path, in, (entry.getUnixMode() & OWNER_EXECUTES) != 0);
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new BadInputException("\"" + path + "\" is damaged in the zip.");
                    }
                }
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("The file is not a zip, or it is damaged.");
        }
        return files;
    }

    private static void checkIsPlainFile(ZipArchiveEntry entry, ZipFile zip) {
        if (entry.isUnixSymlink()) {
            throw new BadInputException("\"" + entry.getName() + "\" is a symbolic link, which a bot may not hold.");
        }
        boolean usual = entry.getMethod() == ZipMethod.STORED.getCode()
                || entry.getMethod() == ZipMethod.DEFLATED.getCode()
                || entry.getMethod() == ZipMethod.ENHANCED_DEFLATED.getCode();
        if (!usual || !zip.canReadEntryData(entry)) {
            throw new BadInputException("\"" + entry.getName() + "\" is encrypted, or packed in an unusual way.");
        }
    }

    static byte[] write(Map<String, BotFiles.Content> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            for (Map.Entry<String, BotFiles.Content> file : files.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
                entry.setUnixMode(file.getValue().executable() ? EXECUTABLE : PLAIN);
                zip.putArchiveEntry(entry);
                zip.write(file.getValue().bytes());
                zip.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
