package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rectangularia.hosting.TestBots.NO_SANDBOX;
import static rectangularia.hosting.TestBots.java;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.sandboxIf;
import static rectangularia.hosting.TestBots.write;
import static rectangularia.hosting.TestBots.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.files.BotFiles;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.process.Python;
import rectangularia.support.BadInputException;
import rectangularia.testing.Needs;

class HandInTest {
    @TempDir
    Path folder;

    static Stream<Arguments> ordinary() {
        return Stream.of(HandIns.scripts(), HandIns.javaBots())
                .flatMap(kind -> kind.entrySet().stream())
                .map(handIn -> Arguments.of(Named.of(handIn.getKey(), handIn.getValue())));
    }

    private Path zipped(Map<String, String> files) throws IOException {
        return Files.write(folder.resolve("handed-in.zip"), zip(files));
    }

    private static void assertPlays(PlayableBot bot) {
        Played game = play(bot, limit(10));
        assertThat(game.fouls()).as(game.log()).isEmpty();
        assertThat(game.log()).contains("hello");
    }

    @ParameterizedTest
    @MethodSource("ordinary")
    void anOrdinaryZipPlays(Map<String, String> files) throws IOException {
        assertPlays(load(zipped(files)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bot.mjs", "bot.cjs", "Bot.JS", "bot.pyw", "BOT.PY"})
    void aLoneScriptPlaysUnderEachOfItsEndings(String name) {
        Needs.program("node");
        String reader = name.endsWith(".mjs") ? "(await import('readline'))" : "require('readline')";
        String script = reader + """
                .createInterface({input: process.stdin}).on('line', line => {
                    console.error('hello');
                    const type = {start: 'ready', turn: 'pass'}[JSON.parse(line).type];
                    if (type) console.log(JSON.stringify({type}));
                });""";
        write(folder, name, name.matches("(?i).*js") ? script : HandIns.script(""));

        assertPlays(load(folder.resolve(name)));
    }

    @Test
    void aLoneNotebookIsToldToBeExported() {
        assertThatThrownBy(() -> load(write(folder, "bot.ipynb", "{}").resolve("bot.ipynb")))
                .hasMessageContainingAll("is a notebook", "Export it");
    }

    @Test
    void theAuthorsOwnBuildGivesWayThoughBotYmlNamesItsFolder() throws IOException {
        String settings = "build: [cargo, build]\nrun: [target/debug/bot]";
        Path large = zipped(Map.of("bot.yml", settings, "target/debug/bot", "0".repeat(BotFiles.MAX_BYTES)));

        assertThat(BotFiles.read(large).version())
                .isEqualTo(BotFiles.read(write(folder.resolve("b"), "bot.yml", settings))
                        .version());
    }

    @Test
    void theSameFoldersPlayWithoutTheSandbox() {
        HandIns.scripts().forEach((name, files) -> {
            files.forEach((file, text) -> write(folder.resolve(name), file, text));
            assertPlays(load(folder.resolve(name), NO_SANDBOX));
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFolderKeepsItsHiddenAndLargeFiles(boolean sandboxed) throws IOException {
        Files.write(folder.resolve("model"), new byte[BotFiles.MAX_BYTES + 1]);
        write(
                folder,
                ".data/key",
                "",
                "bot.py",
                HandIns.script("open('.data/key'); assert len(open('model').read()) > 2**24"));

        assertPlays(load(folder, sandboxIf(sandboxed)));
    }

    @Test
    void withoutTheSandboxABotKeepsItsNeighboursAndTheUsersPackages() {
        write(
                folder,
                "common/shared.py",
                "",
                "a/bot.py",
                HandIns.script("sys.path.append('../common'); import shared, site; log(site.getuserbase())"));

        assertThat(play(load(folder.resolve("a"), NO_SANDBOX), limit(10)).log())
                .startsWith(Python.installed().orElseThrow().userBase() + "\n")
                .doesNotContain("rectangularia-bot");
    }

    @Test
    void thisProductsJarsAreLeftOutUnlessTheyHoldTheBot() throws IOException {
        write(folder, "MyBot.java", java(""));
        String without = BotFiles.read(folder).version();
        Files.write(folder.resolve("game (1).jar"), zip(Map.of("BOOT-INF/classes/rectangularia/Main.class", "")));
        Files.write(folder.resolve("api.jar"), zip(Map.of("rectangularia/auction/Bot.class", "")));
        assertThat(BotFiles.read(folder).version()).isEqualTo(without);

        Files.write(
                folder.resolve("all.jar"), zip(Map.of("rectangularia/auction/Bot.class", "", "team/Plan.class", "")));
        assertThat(BotFiles.read(folder).version()).isNotEqualTo(without);
    }

    @Test
    void aToolsOutputGivesWayAndThenARefusalNamesWhatIsLarge() throws IOException {
        String large = "0".repeat(BotFiles.MAX_BYTES / 2);
        assertPlays(load(zipped(Map.of("bot.py", HandIns.script(""), "target/a", large, "out/b", large))));

        Path tooLarge = zipped(
                Map.of("mine/bot.py", "", "mine/data/a", large, "mine/data/b", large, "mine/film.mp4", large + large));
        assertThatThrownBy(() -> load(tooLarge))
                .hasMessageContainingAll(
                        "folders: mine/data/ (16.0 MiB in 2 files)", "files: mine/film.mp4 (16.0 MiB), mine/data/a");
    }

    static Stream<Arguments> unplayable() {
        String pom = "<dependency><groupId>g</groupId><artifactId>jgrapht-core</artifactId></dependency>"
                + "<dependency><groupId>g</groupId><artifactId>junit</artifactId><scope>test</scope></dependency>";
        return Stream.of(
                Arguments.of(Map.of("a.py", "'ready'", "b.py", "'ready'"), "a.py, b.py. Say which in a file bot.yml"),
                Arguments.of(Map.of("a.py", "", "b.py", ""), "run: [python3, a.py]"),
                Arguments.of(Map.of("src/Bot.kt", "", "README.md", ""), "Kotlin (src/Bot.kt)"),
                Arguments.of(Map.of("bot.cpp", "", "plot.py", ""), "build: [g++, -O2, -o, bot, bot.cpp]"),
                Arguments.of(Map.of("bot.cpp", "", "Makefile", "", "bot.yml", "run: [./bot]"), "build: [make]"),
                Arguments.of(Map.of("bot.c", "", "bot.yml", "build: make\nrun: [./bot]"), "build must be a list"),
                Arguments.of(Map.of("bot.exe", "MZ" + "\0".repeat(30)), "built for Windows"),
                Arguments.of(
                        Map.of("src/main.rs", "", "src/plan.rs", "", "README", ""),
                        "build: [rustc, -O, -o, bot, src/main.rs]"),
                Arguments.of(Map.of("src/main.rs", "", "Cargo.toml", ""), "build: [cargo, build, --release]"),
                Arguments.of(Map.of("bot.ipynb", "{}"), "Export it"),
                Arguments.of(Map.of("bot.ipynb", "import rectangularia", "maths.py", ""), "Export it"),
                Arguments.of(Map.of("bot.ipynb", "{}", "bot.yml", "run: [python3, bot.ipynb]"), "Export it"),
                Arguments.of(Map.of("notes.txt", ""), "no bot here, among notes.txt"),
                Arguments.of(
                        Map.of("MyBot.java", "import org.jgrapht.Graph;" + java(""), "pom.xml", pom),
                        "pom.xml depends on jgrapht-core, but"));
    }

    @ParameterizedTest
    @MethodSource("unplayable")
    void whatCannotPlayIsToldWhatToChange(Map<String, String> files, String remedy) {
        assertThatThrownBy(() -> load(zipped(files)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void aProgramForMacOsIsNamedAsSuch() throws IOException {
        Files.write(
                write(folder, "bot.yml", "run: [./bot]").resolve("bot"),
                ByteBuffer.allocate(32).putInt(0xCFFAEDFE).array());

        assertThatThrownBy(() -> load(folder)).hasMessageContainingAll("built for macOS", "build: [make]");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMissingRequirementIsNamedBelowATracebackWithTheBotsOwnPaths(boolean sandboxed) throws IOException {
        Path bot = zipped(Map.of(
                "bot.py", "import plans.deep", "plans/deep.py", "import no_such", "requirements.txt", "No-Such>=2"));

        assertThat(play(load(bot, sandboxIf(sandboxed)), limit(10)).log())
                .contains("File \"./bot.py\"", "File \"./plans/deep.py\"", "requirements.txt lists No-Such, but");
    }
}
