package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static rectangularia.testing.TestCommands.run;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.Main;
import rectangularia.testing.Needs;

/** Runs a student's scripts in the Python kit, with a jar in the folder above it. */
class PythonPracticeTest {
    private static final String DICEY_BOT = """
            import random
            from rectangularia import Bid, play
            dice = random.Random()
            def get_ready(game):
                dice.seed(game.seed)
            def turn(game):
                gains = game.gains(game.legal_lots())
                if dice.random() < 0.1:
                    return Bid(99, 1)
                if gains and not game.is_leading:
                    lot = dice.choice(list(gains))
                    amount = game.least_legal_bid(lot) + int(game.param("share", 0.5) * max(0, gains[lot]))
                    return Bid(lot, amount, "é") if amount <= game.budget_left() else None
            play(turn, get_ready)
            """;

    @TempDir
    Path folder;

    private Path kit;

    @BeforeEach
    void unpackTheKitBesideAJar() throws IOException {
        kit = folder.resolve("you");
        run("bot", "new", kit, "--language", "python");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(folder.resolve("rectangularia.jar")), manifest).close();
    }

    private ProcessBuilder python(String... args) {
        ProcessBuilder python = new ProcessBuilder(Needs.program("python3").toString())
                .directory(kit.toFile())
                .redirectError(folder.resolve("stderr").toFile());
        python.command().addAll(List.of(args));
        python.environment().remove("RECTANGULARIA_JAR");
        python.environment().put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        return python;
    }

    /** Its input stays open, as a notebook's does. */
    private String outputOf(String... args) throws IOException {
        Process process = python(args).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(errors()).isZero();
        return out;
    }

    private String errors() throws IOException {
        return Files.readString(folder.resolve("stderr"));
    }

    @Test
    void aGameThroughTheLoopIsTheGameThatPlayGivesAndItsPositionsAreWhatTheBotSaw() throws IOException {
        Files.writeString(kit.resolve("bot.py"), DICEY_BOT);
        Path played = folder.resolve("played.jsonl");
        run(
                "play",
                "-m",
                "bypass",
                "-p",
                kit + "@share=2.5",
                "traffic",
                "random",
                "-s",
                5,
                "--brisk-after",
                3,
                "--save",
                played);

        String out = outputOf("-c", """
                import gzip, json
                from bot import get_ready, turn
                from rectangularia_practice import Arena, position

                def seen(game):
                    return game.seed, game.events, game.owners, game.standing_bids, game.revenue(game.owners)

                with Arena("bypass", ["traffic", "random"], {"briskAfter": 3}) as arena:
                    arena.reset(seed=4)
                    arena.step(None)
                    game, info = arena.reset(seed=5, params={"share": 2.5, "shaer": 1}, save="looped.jsonl")
                    get_ready(game)
                    views, rewards, fouls, over = [], [], info["fouls"], False
                    while not over:
                        views.append(seen(game))
                        game, reward, over, _, info = arena.step(turn(game))
                        rewards.append(reward)
                        fouls += info["fouls"]
                    record = open("looped.jsonl", "rb").read()
                    events = [json.loads(line) for line in record.splitlines()]
                    assert rewards == [0] * (len(views) - 1) + [events[-1]["results"][0]["profit"]]
                    assert fouls == [event for event in events if event["type"] == "foul"] != []
                    assert len(game.awards) == sum(event["type"] == "award" for event in events)
                    assert game.revenue().by_company == tuple(result.annual_revenue for result in game.results)

                open("packed.gz", "wb").write(gzip.compress(record))
                own = [at for at, event in enumerate(events) if event.get("company") == 0 and event["type"] != "award"]
                positions = [position("packed.gz", at) for at in own]
                position("game.jsonl", 30)
                assert [seen(game) for game in positions if not (game.is_brisk and game.is_leading)] == views
                print("compared", len(views) > 10)
                """);

        assertThat(out.strip()).isEqualTo("compared True");
        assertThat(Files.readString(kit.resolve("looped.jsonl")))
                .isEqualTo(Files.readString(played).replace("you@share=2.5", "you"));
        assertThat(errors())
                .contains("foul by you (ILLEGAL_BID)")
                .containsOnlyOnce("never read")
                .contains("never read the parameter shaer");
    }

    @Test
    void theKitsTestPasses() throws IOException {
        outputOf("-m", "unittest");

        assertThat(errors()).contains("Ran 1 test", "OK");
    }

    @Test
    void theManualsExampleTunesItsBot() throws IOException {
        List<String> examples = Pattern.compile("(?s)(?<=```python\\R).*?(?=```)")
                .matcher(Files.readString(Path.of("docs/python.md")))
                .results()
                .map(MatchResult::group)
                .toList();
        Files.writeString(kit.resolve("bot.py"), examples.get(0));

        List<String> lines =
                outputOf("-c", examples.get(examples.size() - 1)).lines().toList();

        assertThat(lines).hasSize(3).allMatch(line -> line.matches("share [\\d.]+: -?[\\d,]+"));
        assertThat(lines.stream().map(line -> line.substring(line.indexOf(':'))))
                .doesNotHaveDuplicates();
        assertThat(errors()).doesNotContain("foul", "warning");
    }

    @Test
    void aMistakeIsNamedAndCostsNothingElse() throws IOException {
        String out = outputOf("-c", """
                import os
                from rectangularia import Bid
                from rectangularia_practice import Arena

                def attempt(action, *args, **more):
                    try:
                        action(*args, **more)
                    except Exception as error:
                        print(type(error).__name__, error)

                arena = Arena("example", ["frugal"], {"brisk_after": 0})
                attempt(arena.step, None)
                attempt(arena.reset)
                arena._setup["rules"] = {}
                attempt(arena.reset, save="nowhere/game.jsonl")
                game, _ = arena.reset()
                attempt(arena.step, Bid(0, 7 / 2))
                attempt(game.gains, [99])
                print("goes on", arena.step(None)[1:3])
                os.environ["RECTANGULARIA_JAR"] = "bot.py"
                attempt(Arena("example", ["frugal"]).reset)
                del os.environ["RECTANGULARIA_JAR"]
                os.rename("../rectangularia.jar", "../moved.jar")
                attempt(Arena, "example", ["frugal"])
                """);

        assertThat(out)
                .containsSubsequence(
                        "RuntimeError No game is under way",
                        "ValueError In the rules, \"brisk_after\" is not a known field",
                        "game.jsonl: there is no such file or folder",
                        "TypeError an amount is whole lira, not 3.5; divide with //",
                        "ValueError each of a change's \"links\"",
                        "goes on (0.0, False)",
                        "bot.py has ended with status 1",
                        "FileNotFoundError There is no rectangularia.jar in " + kit.toRealPath());
    }

    @Test
    void theJarEndsWhenTheScriptIsKilledThoughAChildHoldsItsPipes() throws IOException {
        Process script = python("-c", """
                import os, time
                from rectangularia_practice import Arena
                arena = Arena("example", ["frugal"])
                arena.reset()
                if os.fork():
                    print(arena._referee._jar.process.pid, flush=True)
                time.sleep(600)
                """).start();
        List<ProcessHandle> children = List.of();
        try {
            long pid = Long.parseLong(script.inputReader().readLine());
            children = script.children().toList();
            ProcessHandle jar = ProcessHandle.of(pid).orElseThrow();

            script.destroyForcibly();

            // A process that has ended, and that nobody has waited for, has no command.
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> jar.info().command().isEmpty());
        } finally {
            script.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
