package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rectangularia.hosting.TestBots.java;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream.UnicodeExtraFieldPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.hosting.check.BotCheck;
import rectangularia.hosting.files.BotFiles;
import rectangularia.hosting.files.BotFolder;
import rectangularia.hosting.files.GuessedNames;
import rectangularia.hosting.process.Sandbox;

class ZipNamesTest {
    @TempDir
    Path folder;

    /** With no flag that says how the names are encoded. A text that starts with a comment is encoded as they are. */
    static byte[] zip(String encoding, Map<String, String> files) throws IOException {
        return zip(encoding, UnicodeExtraFieldPolicy.NEVER, files);
    }

    private static byte[] zip(String encoding, UnicodeExtraFieldPolicy field, Map<String, String> files)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setEncoding(encoding);
            zip.setUseLanguageEncodingFlag(false);
            zip.setCreateUnicodeExtraFields(field);
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putArchiveEntry(new ZipArchiveEntry(file.getKey()));
                boolean old = file.getValue().startsWith("# ");
                zip.write(file.getValue().getBytes(old ? encoding : "UTF-8"));
                zip.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    private static BotFiles read(byte[] zip) throws IOException {
        return BotFiles.ofFile("bot.zip", new ByteArrayInputStream(zip));
    }

    private BotFolder unpacked(byte[] zip) throws IOException {
        Path place = Files.createTempDirectory(folder, "bot");
        read(zip).writeTo(place);
        return BotFolder.at(place);
    }

    private static String decomposed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD);
    }

    @ParameterizedTest
    @CsvSource({
        "IBM437, stratégie",
        "IBM850, søgning",
        "windows-1252, stratégie",
        "IBM852, łącze",
        "windows-1250, łącze",
        "IBM857, ağırlık",
        "IBM866, стратегия",
        "windows-1251, стратегия",
        "x-IBM737, σχέδιο",
        "GBK, 策略",
        "windows-31j, 予算表",
        "x-windows-949, 전략",
        "x-windows-950, 策略",
        "x-MacRoman, stratégie",
        "UTF-8, stratégie"
    })
    void theCodeSaysWhichCodePageItsNamesAreIn(String encoding, String word) throws IOException {
        BotFolder bot = unpacked(zip(encoding, Map.of("mine/bot.py", "import " + word, "mine/" + word + ".py", "")));

        assertThat(bot.files()).containsExactlyInAnyOrder("bot.py", word + ".py");
        assertThat(GuessedNames.warningFor(bot)).isEmpty();
    }

    @Test
    void codeInACodePageCountsOnlyIfItSaysWhich() throws IOException {
        String code = "\nopen('данные.txt')";
        BotFolder says = unpacked(zip("windows-1251", Map.of("bot.py", "# coding: cp1251" + code, "данные.txt", "")));
        BotFolder silent = unpacked(zip("windows-1251", Map.of("bot.rb", "# Ruby" + code, "данные.txt", "")));

        assertThat(says.files()).contains("данные.txt");
        assertThat(GuessedNames.warningFor(says)).isEmpty();
        assertThat(GuessedNames.warningFor(silent)).isPresent();
    }

    @Test
    void aUnicodePathFieldCountsUnlessTheFileWasRenamedSince() throws IOException {
        byte[] zip = zip("IBM437", UnicodeExtraFieldPolicy.ALWAYS, Map.of("łącze.txt", ""));
        assertThat(unpacked(zip).files()).containsExactly("łącze.txt");
        assertThat(GuessedNames.warningFor(unpacked(zip))).isEmpty();

        byte[] renamed = new String(zip, StandardCharsets.ISO_8859_1)
                .replace(".txt", ".csv")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThat(unpacked(renamed).files()).singleElement().asString().doesNotContain("ł");
    }

    @Test
    void anAccentApartFromItsLetterIsJoinedUnlessTheCodeHasItApart() throws IOException {
        String code = "import stratégie; open('" + decomposed("données") + ".txt')";
        Map<String, String> files =
                Map.of("bot.py", code, decomposed("stratégie.py"), "", decomposed("données.txt"), "");

        for (byte[] zip : List.of(zip("UTF-8", files), TestBots.zip(files))) {
            assertThat(unpacked(zip).files()).containsExactly("bot.py", decomposed("données.txt"), "stratégie.py");
        }
    }

    @Test
    void aStoredVersionKeepsItsNames() throws IOException {
        TestBots.write(folder, decomposed("é.txt"), "");
        BotFiles files = BotFiles.read(folder);

        assertThat(BotFiles.ofZip(files.toZip()).version()).isEqualTo(files.version());
    }

    @ParameterizedTest
    @CsvSource({"IBM437, Résumé", "windows-1252, Résumé", "IBM850, Søgning"})
    void aNameThatTheCodeDoesNotSpellIsTheLikeliestAndIsCalledAGuess(String encoding, String word) throws IOException {
        BotFolder bot = unpacked(zip(encoding, Map.of("Équipe/bot.py", "", "Équipe/" + word + ".pdf", "")));

        assertThat(GuessedNames.warningFor(bot).orElseThrow()).contains("guesses: " + word + ".pdf. ");
    }

    @Test
    void oneSpelledNameSettlesOnlyThoseOnWhichItsCodePagesAgree() throws IOException {
        BotFolder bot = unpacked(zip("IBM852", Map.of("bot.py", "import café", "café.py", "", "łódź.csv", "")));

        assertThat(GuessedNames.warningFor(bot).orElseThrow()).contains(".csv").doesNotContain("café");
    }

    @Test
    void theWarningSurvivesSendingAndStoringAndComesWithAReportOrARefusal() throws IOException {
        BotFiles sent = read(zip("IBM437", Map.of("bot.py", HandIns.script(""), "Résumé.pdf", "")));
        BotFiles stored = BotFiles.ofZip(read(sent.toZip()).toZip());
        HostedBot bot = new BotHost(TestBots.CACHE, Sandbox.detect()).load("mine", stored);

        assertThat(stored.version()).isEqualTo(sent.version());
        assertThat(BotCheck.of(bot, limit(10)).text()).contains("It did nothing wrong.", "guesses: Résumé.pdf");
        Path noBot = Files.write(folder.resolve("none.zip"), zip("IBM437", Map.of("Résumé.pdf", "")));
        assertThatThrownBy(() -> load(noBot)).hasMessageContainingAll("no bot here", "guesses: Résumé.pdf");
    }

    @Test
    void aJavaClassWithAnAccentPlaysFromWindowsAndFromAMac() throws IOException {
        String source = java("System.out.println(getClass().getName());").replace("MyBot", "Stratégie");
        Path zip = Files.write(folder.resolve("bot.zip"), zip("IBM850", Map.of("Stratégie.java", source)));
        Path mac = TestBots.write(folder.resolve("mac"), decomposed("Stratégie.java"), source);

        for (Path bot : List.of(zip, mac)) {
            assertThat(play(load(bot), limit(10)).log()).startsWith("Stratégie");
        }
    }
}
