package rectangularia.network.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import rectangularia.network.RailMap;
import rectangularia.support.BadInputException;
import rectangularia.support.TextDecoder;

class MapFormsTest {
    private static final String LOCATED = "(?s)(geography|infrastructure|transit):[1-9]\\d*: \\P{Cc}+";

    @Property(tries = 1500, seed = "1", shrinking = ShrinkingMode.OFF)
    void aMapSavedInAnyOrdinaryFormReadsBackTheSame(@ForAll Random random) {
        RailMap map = SavedForms.randomMap(random);
        byte[][] files = save(map, random);
        try {
            assertThat(read(files).map()).as(() -> shown(files)).isEqualTo(map);
        } catch (BadInputException e) {
            throw new AssertionError(e.getMessage() + "\n" + shown(files), e);
        }
    }

    @Property(tries = 1500, seed = "2", shrinking = ShrinkingMode.OFF)
    void damagedBytesGiveAMapOrLocatedErrors(@ForAll Random random) {
        byte[][] files = save(SavedForms.randomMap(random), random);
        int file = random.nextInt(files.length);
        files[file] = damage(files[file], random);
        List<String> messages;
        try {
            messages = read(files).warnings();
        } catch (BadInputException e) {
            messages = e.problems();
            assertThat(messages).hasSizeBetween(1, 50);
        }
        assertThat(messages).allMatch(message -> message.matches(LOCATED));
    }

    @Property(tries = 1000, seed = "3", shrinking = ShrinkingMode.OFF)
    void aDamagedZipGivesTheSameMapOrAPlainError(@ForAll Random random) throws IOException {
        RailMap map = SavedForms.randomMap(random);
        byte[] damaged = damage(zip(map), random);
        try {
            assertThat(MapReader.readZip("test", damaged).map()).isEqualTo(map);
        } catch (BadInputException e) {
            assertThat(e.getMessage())
                    .containsAnyOf("zip", "Zip", "larger than 64 MB")
                    .doesNotContain("Exception");
        }
    }

    @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
    void theCleanZipReadsBackAsTheSameMap(@ForAll Random random) throws IOException {
        RailMap map = SavedForms.randomMap(random);
        assertThat(MapReader.readZip("test", zip(map)).map()).isEqualTo(map);
    }

    private static byte[] zip(RailMap map) throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        MapWriter.writeZip(map, zip);
        return zip.toByteArray();
    }

    private static byte[][] save(RailMap map, Random random) {
        return Arrays.stream(MapFile.values())
                .map(file -> new SavedForms(map, random).save(file))
                .toArray(byte[][]::new);
    }

    private static CheckedMap read(byte[][] files) {
        return MapReader.read("test", files[0], files[1], files[2]);
    }

    private static byte[] damage(byte[] bytes, Random random) {
        byte[] telling = ",;\t\n\r\"#-.e0 \0".getBytes(UTF_8);
        byte[] damaged = bytes.clone();
        for (int blow = 1 + random.nextInt(4); blow > 0 && damaged.length > 0; blow--) {
            int at = random.nextInt(damaged.length);
            switch (random.nextInt(7)) {
                case 0 -> damaged = Arrays.copyOf(damaged, at);
                case 1 -> damaged = Arrays.copyOfRange(damaged, at, damaged.length);
                case 2 -> System.arraycopy(damaged, at + 1, damaged, at, damaged.length - at - 1);
                case 3, 4 -> damaged[at] = (byte) random.nextInt(256);
                default -> damaged[at] = telling[random.nextInt(telling.length)];
            }
        }
        return damaged;
    }

    private static String shown(byte[][] files) {
        return Arrays.stream(files)
                .map(file -> TextDecoder.decode(file).replace("\r\n", "\n").replace('\r', '\n'))
                .collect(Collectors.joining("\n-----\n"));
    }
}
