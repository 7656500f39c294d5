package rectangularia.hosting.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rectangularia.hosting.TestBots.write;
import static rectangularia.hosting.TestBots.zip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.support.BadInputException;

class BotFilesTest {
    @TempDir
    Path folder;

    private static BotFiles unzip(byte[] zip) throws IOException {
        return BotFiles.ofFile("bot.zip", new ByteArrayInputStream(zip));
    }

    @Test
    void aZipOfAFolderIsTheSameVersionAsTheFolderWhateverLitterItHolds() throws IOException {
        write(folder, "bot.py", "a", "lib/x.py", "b", "__pycache__/bot.pyc", "c", ".git/HEAD", "d");
        byte[] zip = zip(Map.of("mine/bot.py", "a", "mine\\lib\\x.py", "b", "__MACOSX/mine/._bot.py", "e"));
        assertThat(unzip(zip).version()).isEqualTo(BotFiles.read(folder).version());
        assertThat(unzip(zip(Map.of("bot.py", "a", "lib/x.py", "c"))).version())
                .isNotEqualTo(BotFiles.read(folder).version());
    }

    @Test
    void aZipWithEndlessEntriesOrAWrongChecksumIsRefused() throws IOException {
        byte[] endless = "PK\1\2".repeat(160_000).getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> unzip(endless)).hasMessageContaining("too many files");

        byte[] damaged = zip(Map.of("bot.py", "a"));
        int directory = new String(damaged, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        damaged[directory + 16] ^= 1;
        assertThatThrownBy(() -> unzip(damaged)).hasMessageContaining("\"bot.py\" is damaged");
    }

    @Test
    void storingKeepsTheVersionAndWhatIsExecutable() throws IOException {
        write(folder, "in/bin/run", "#!/bin/sh");
        assertThat(folder.resolve("in/bin/run").toFile().setExecutable(true)).isTrue();
        BotFiles files = BotFiles.read(folder.resolve("in"));
        BotFiles restored = BotFiles.ofZip(files.toZip());
        restored.writeTo(folder.resolve("out"));
        assertThat(restored.version()).isEqualTo(files.version());
        assertThat(folder.resolve("out/bin/run")).isExecutable().hasContent("#!/bin/sh");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "a/../../x", "/x", "..\\x", "C:\\x", "a//x"})
    void aZipCannotLeadOutOfItsFolder(String path) {
        assertThatThrownBy(() -> unzip(zip(Map.of(path, ""))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("leads out of the bot's folder");
    }

    @Test
    void aZipCannotHoldASymbolicLink() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            ZipArchiveEntry link = new ZipArchiveEntry("link");
            link.setUnixMode(0120777);
            zip.putArchiveEntry(link);
            zip.closeArchiveEntry();
        }
        assertThatThrownBy(() -> unzip(bytes.toByteArray())).hasMessageContaining("symbolic link");
    }

    @Test
    void aZipCannotUnpackPastTheLimits() throws IOException {
        String half = "0".repeat(BotFiles.MAX_BYTES / 2);
        assertThat(unzip(zip(Map.of("a", half, "b", half))).version()).isNotEmpty();
        assertThatThrownBy(() -> unzip(zip(Map.of("a", half, "b", half + "0")))).hasMessageContaining("16 MiB");
        Map<String, String> many = IntStream.rangeClosed(0, BotFiles.MAX_FILES)
                .mapToObj(String::valueOf)
                .collect(Collectors.toMap(Function.identity(), Function.identity()));
        assertThatThrownBy(() -> unzip(zip(many))).hasMessageContaining("2000 files");
    }

    @Test
    void whatCannotBeUnpackedIsRefusedInPlainWords() {
        assertThatThrownBy(() -> unzip(zip(Map.of("a/".repeat(20_000) + "b", ""))))
                .hasMessageContaining("longer than 400");
        assertThatThrownBy(() -> unzip(new byte[99])).hasMessageContaining("not a zip");
        assertThatThrownBy(() -> unzip(zip(Map.of("a", "", "a/b", "")))).hasMessageContaining("clashes");
        assertThatThrownBy(() -> BotFiles.ofFile("bot.rar", new ByteArrayInputStream(new byte[0])))
                .hasMessageContaining("is not a .zip");
    }
}
