package rectangularia.network.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.network.files.Typed.CLEAN;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.network.MapLimits;

class MapPackagingTest {
    private final Map<String, String> files = new LinkedHashMap<>(Map.of(
            "Geography.CSV", CLEAN.geography(),
            "infrastructure.csv.txt", CLEAN.infrastructure(),
            "transit", CLEAN.transit()));

    @TempDir
    Path work;

    @Test
    void aFolderItsInputFolderAndAZipAreTheSameMap() throws IOException {
        write(work.resolve("a/test"));
        write(work.resolve("b/test/input"));
        Files.write(work.resolve("test.ZIP"), zip(""));
        for (String path : List.of("a/test", "a/test/.", "b/test", "test.ZIP")) {
            assertThat(MapReader.open(work.resolve(path).toString())).isEqualTo(CLEAN.read());
        }
    }

    @Test
    void wrappingFoldersAndLitterInAZipAreIgnored() throws IOException {
        files.putAll(Map.of(".DS_Store", "\0", "._transit", "\0", "__MACOSX/transit", "\0", "Käse.txt", "notes"));
        for (String folder : List.of("our map/", "our map/input/", "windows\\")) {
            assertThat(MapReader.readZip("test", zip(folder))).isEqualTo(CLEAN.read());
        }
    }

    @Test
    void aMissingOrDoubledFileIsNamed() throws IOException {
        files.remove("transit");
        files.put("geography.txt", "");
        write(work);
        byte[] zip = zip("");
        for (Runnable reading :
                List.<Runnable>of(() -> MapReader.open(work.toString()), () -> MapReader.readZip("m", zip))) {
            assertThat(Typed.errorsOf(reading))
                    .satisfiesExactly(
                            error -> assertThat(error).contains("has both \"Geography.CSV\" and \"geography.txt\""),
                            error -> assertThat(error).startsWith("transit: ").contains("has no such file"));
        }
    }

    @Test
    void whatIsNoMapSaysWhatWouldBe() throws IOException {
        write(work);
        assertThat(Typed.errorsOf(() -> MapReader.open("exmaple")).get(0)).contains("The samples are example, ");
        assertThat(Typed.errorsOf(() -> MapReader.open(work.resolve("transit").toString()))
                        .get(0))
                .contains("Give the folder");
        assertThat(Typed.errorsOf(() -> MapReader.readZip("m", Typed.bytes("A,B")))
                        .get(0))
                .contains("not a zip");
    }

    @Test
    void aZipIsRefusedByItsStatedSizeAndNeverUnpackedPastIt() throws IOException {
        assertThat(errorWithStatedSize(MapLimits.MAX_BYTES)).contains("larger than 64 MB");
        assertThat(errorWithStatedSize(5)).contains("is damaged");
    }

    @Test
    void aZipOfCountlessFilesIsRefused() throws IOException {
        for (int file = 0; file < 10_000; file++) {
            files.put("note" + file, "");
        }
        byte[] zip = zip("");
        assertThat(Typed.errorsOf(() -> MapReader.readZip("m", zip)).get(0)).contains("more than 10,000 files");
    }

    private String errorWithStatedSize(int size) throws IOException {
        byte[] zip = zip("");
        int record = new String(zip, ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(record + 24, size);
        return Typed.errorsOf(() -> MapReader.readZip("m", zip)).get(0);
    }

    private void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), Typed.bytes(file.getValue()));
        }
    }

    private byte[] zip(String folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, ISO_8859_1)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(folder + file.getKey()));
                zip.write(Typed.bytes(file.getValue()));
            }
        }
        return bytes.toByteArray();
    }
}
