package rectangularia.hosting.process;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.files.BotFiles;
import rectangularia.hosting.process.Imitation.Imitated;
import rectangularia.testing.Needs;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestCommands.Run;

/** Whole commands down the paths of Windows and macOS. This is Linux all the same, so it shows only our own side. */
class OtherSystemsTest {
    private static final String NODE_BOT = """
            import { createInterface } from "node:readline";
            import { createRequire } from "node:module";
            import word from "modern";
            console.error(word, createRequire(import.meta.url)("classic"));
            createInterface({ input: process.stdin }).on("line", (line) => {
              console.log(JSON.stringify({ type: JSON.parse(line).type === "start" ? "ready" : "pass" }));
            });
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void needLinux() {
        Needs.that(Platform.current().showsThreads(), "Linux's /proc");
    }

    private Imitation on(Imitated system) {
        return new Imitation(system, folder.resolve("system"));
    }

    private Path bot(String name, String... pathsAndTexts) {
        return write(folder.resolve("bots").resolve(name), pathsAndTexts);
    }

    private static Run play(Imitation system, Object... more) throws IOException {
        return system.run(Stream.concat(Stream.of("play", "-m", "example", "-s", 1, "-t", 20, "--log"), Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @EnumSource(names = {"WINDOWS", "MACOS"})
    void javaAndPythonPlayTheSameGameAsOnLinux(Imitated system) throws IOException {
        Path java = bot("java", "MyBot.java", TestBots.java("""
                for (Lot lot : game.legalLots()) {
                    if (turn == 5) return Move.bid(lot, game.leastLeadingBid(lot));
                }"""));
        Path python = bot(
                "python",
                "bot.py",
                python("log('has', *sorted(os.environ), os.getenv('USERPROFILE') == os.environ['HOME'])"));
        Path here = folder.resolve("here.jsonl");
        Path there = folder.resolve("there.jsonl");
        Run onLinux = TestCommands.run(
                "play", "-m", "example", "-s", 1, "-t", 20, "--json", "--save", here, "-p", java, python);

        Run run = play(on(system).with("python3"), "--json", "--save", there, "-p", java, python);

        assertThat(run.json()).isEqualTo(onLinux.json());
        assertThat(there)
                .hasSameTextualContentAs(here)
                .content()
                .contains("\"award\"")
                .doesNotContain("\"foul\"");
        assertThat(run.err()).contains(Sandbox.NOT_LINUX, " HOME ").doesNotContain("PASSWORD");
        if (system == Imitated.WINDOWS) {
            assertThat(run.err())
                    .contains(" APPDATA", "ComSpec", "HOMEPATH", "LOCALAPPDATA", "USERNAME USERPROFILE True");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"WINDOWS", "MACOS"})
    void theBankPaysForCpuTimeAndNotForTheClock(Imitated system) throws IOException {
        Path late = bot("late", "bot.py", python("time.sleep(0.8)"));
        Path busy = bot("busy", "bot.py", python("subprocess.run([sys.executable, '-c', 'while True: pass'])"));
        Imitation imitation = on(system).with("python3");

        Run run = play(imitation, "--brisk-after", 0, "--game-time", 0.5, "-p", late, busy);

        assertThat(run.out()).contains("busy (dropped out)").doesNotContain("late (dropped out)");
        assertThat(run.err()).contains("s of CPU in its turns, and its time bank held 0.5 s");
        assertThat(imitation.started()).doesNotContain("dialog");
    }

    @Test
    void aMacWhosePsFailsGoesByTheClock() throws IOException {
        Imitation mac = on(Imitated.MACOS).with("python3");
        Files.delete(folder.resolve("system/bin/ps"));

        Run run = play(mac, "--game-time", 0.5, "-p", bot("late", "bot.py", python("time.sleep(0.8)")), "frugal");

        assertThat(run.err()).containsPattern("the bot took [\\d.]+ s in its turns");
    }

    @Test
    void aMacRunsNoPythonForOtherBotsAndNeverAStub() throws IOException {
        Imitation mac = on(Imitated.MACOS);
        assertThat(play(mac, "-p", bot("python", "bot.py", python("pass")), "frugal")
                        .err())
                .contains("\"python3\", which is not installed");
        assertThat(play(mac, "-p", bot("c", "bot.yml", "build: [make]\nrun: [./bot]"), "frugal")
                        .err())
                .contains("\"make\", which is not installed");

        mac.with("python3").with("sh");
        Path shell = bot("shell", "bot.yml", "run: [sh, bot.sh]", "bot.sh", """
                read -r line; echo '{"type":"ready"}'
                while read -r line; do echo '{"type":"pass"}'; done""");
        Run run = play(mac, "-p", bot("java", "MyBot.java", TestBots.java("")), shell, "frugal");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).doesNotContain("dropped out");
        assertThat(mac.started()).containsOnly("sh");
    }

    @Test
    void withTheDeveloperToolsApplesProgramsAreNoStubs() {
        on(Imitated.MACOS);
        Path root = folder.resolve("system");
        Path python = root.resolve("usr/bin/python3");
        write(root, "usr/bin/xcode-select", "#!/bin/sh\necho " + root.resolve("tools"));
        assertThat(new MacPlatform(root).isStub(python))
                .as("with the tools' folder gone")
                .isTrue();

        write(root, "tools/usr/bin/make", "");

        assertThat(new MacPlatform(root).isStub(python)).isFalse();
    }

    @Test
    void withoutLinksNothingInstalledIsCopiedAndNoDataGoesStale() throws IOException {
        Path python = bot(
                "python",
                "bot.yml",
                "run: [.venv/Scripts/python.exe, bot.py]",
                "bot.py",
                python("log(sorted(os.listdir()), open('.data/key').read(), open('model').read(3))"),
                ".data/key",
                "one",
                "model",
                "old" + " ".repeat(BotFiles.MAX_BYTES),
                ".git/HEAD",
                "",
                ".venv/pyvenv.cfg",
                "",
                ".venv/Scripts/python.exe",
                "#!/bin/sh\nexec " + Imitation.real("python3") + " \"$@\"");
        python.resolve(".venv/Scripts/python.exe").toFile().setExecutable(true);
        Path node = bot(
                "node",
                "bot.yml",
                "run: [node, -r, ./node_modules/classic, bot.mjs]",
                "bot.mjs",
                NODE_BOT,
                "node_modules/classic/index.js",
                "module.exports = 'required'",
                "node_modules/modern/package.json",
                "{\"type\": \"module\", \"exports\": \"./index.js\"}",
                "node_modules/modern/index.js",
                "export default 'imported'");
        Imitation windows = on(Imitated.WINDOWS).with("node");
        assertThat(play(windows, "-p", python, node).err())
                .contains("['.data', '.rectangularia', 'bot.py', 'bot.yml', 'model'] one old", "imported required");

        Files.delete(python.resolve("model"));
        write(python, ".data/key", "two", "model", "new" + " ".repeat(BotFiles.MAX_BYTES));
        write(node, "node_modules/modern/index.js", "export default 'upgraded'");

        assertThat(play(windows, "-p", python, node).err()).contains("two new", "upgraded required");
        assertThat(namesIn(windows.cache()))
                .contains("bot.py")
                .doesNotContain("HEAD", "pyvenv.cfg", "index.js", "key", "model");
        assertThat(python.resolve(".data/key")).hasContent("two");
    }

    @ParameterizedTest
    @EnumSource(names = {"WINDOWS", "LINUX"})
    void withoutLinksABuildAndItsBotBothFindTheData(Imitated system) throws IOException {
        if (system == Imitated.LINUX) {
            TestBots.sandbox();
        }
        Path bot = bot(
                "built",
                "bot.yml",
                "build: [python3, build.py]\nrun: [python3, bot.py]",
                "build.py",
                "open('made', 'w').write(open('.data/key').read().upper())",
                "bot.py",
                python("log(open('made').read(), open('.data/key').read())"),
                ".data/key",
                "one");
        Imitation imitation = on(system).with("python3");

        assertThat(play(imitation, "-p", bot, "frugal").err()).contains("ONE one");
        assertThat(namesIn(imitation.cache())).contains("made").doesNotContain("key");
        assertThat(bot.resolve(".data/key")).hasContent("one");
    }

    @Test
    void namesWithAccentsAreStagedUnderALocaleThatHasNone() throws IOException {
        Path zip = Files.write(
                folder.resolve("bot.zip"),
                TestBots.zip(Map.of(
                        "bot.py",
                        python("import données.stratégie"),
                        "données/stratégie.py",
                        "import sys; print('found', file=sys.stderr)")));

        assertThat(play(on(Imitated.LINUX), "-p", zip, "frugal").err()).contains("| found");
    }

    @Test
    void jsonIsUtf8WhateverThePlatformsEncoding() throws IOException {
        Path map = write(
                folder.resolve("map"),
                "geography",
                "A,0,0\nB,100,0\nŁódź,0,50",
                "infrastructure",
                "A,B",
                "transit",
                "A,B,5");

        assertThat(on(Imitated.WINDOWS)
                        .run("map", "check", map, "--json")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("Łódź");
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> String.valueOf(file.getFileName())).toList();
        }
    }
}
