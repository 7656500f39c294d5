package rectangularia.support;

import java.io.IOException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Opens zips that users made. The library answers some kinds of damage with unchecked exceptions. */
public final class Zips {
    private Zips() {}

    public static boolean isZip(byte[] bytes) {
        return TextDecoder.startsWith(bytes, new byte[] {'P', 'K', 3, 4});
    }

    /** @param tooMany what to say if it has more than {@code mostEntries} */
    public static ZipFile open(byte[] bytes, int mostEntries, String tooMany) throws IOException {
        if (directoryRecords(bytes) > mostEntries) {
            throw new BadInputException(tooMany);
        }
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .setIgnoreLocalFileHeader(true)
                .get();
    }

    /** Counted before the zip is opened, because opening it loads every record into memory. */
    private static int directoryRecords(byte[] bytes) {
        int records = 0;
        for (int i = 0; i + 3 < bytes.length; i++) {
            if (bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2) {
                records++;
            }
        }
        return records;
    }
}
