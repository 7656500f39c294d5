package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rectangularia.hosting.TestBots.builtIn;
import static rectangularia.hosting.TestBots.java;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.files.MapReader;
import rectangularia.support.Json;
import rectangularia.testing.Needs;

class TimeBankTest {
    @TempDir
    Path folder;

    private Played playEachTurn(String habit, Rules rules) {
        return play(load(write(folder, "bot.py", python(habit).replace("if turn == 2:", "if True:"))), rules);
    }

    @Test
    void theTurnThatOverdrawsTheBankCostsTheGameAndGettingReadyIsFree() {
        String source = python("log(message['secondsLeft']); burn(0.2)")
                .replace("if turn == 2:", "if True:")
                .replace("start = json", "burn(0.6); start = json");

        Played game = play(load(write(folder, "bot.py", source)), limit(10).withGameSeconds(0.5));

        assertThat(game.verdicts()).containsExactly("TIME/GAME");
        assertThat(game.detail()).contains("its time bank held 0.5 s");
        assertThat(game.log().lines().map(Double::valueOf))
                .zipSatisfy(
                        List.of(0.5, 0.3, 0.1),
                        (told, right) -> assertThat(told).isCloseTo(right, within(0.06)));
        assertThat(game.report().secondsLeft()).isZero();
        assertThat(game.report().droppedOut()).isTrue();
    }

    @Test
    void manyQuickTurnsAddUp() {
        PlayableBot bot = load(write(folder, "bot.py", python("burn(0.002)").replace("if turn == 2:", "if True:")));

        Played game = play(
                MapReader.open("rectangularia").map(),
                limit(10).withGameSeconds(0.3).withMaxBidsPerAuction(200),
                bot,
                builtIn("nibbler"),
                builtIn("nibbler"));

        assertThat(game.verdicts()).containsExactly("TIME/GAME");
        assertThat(game.report().cpuSeconds()).isBetween(0.3, 0.6);
    }

    @Test
    void theBankEndsAnEndlessTurnThatHasNoLimitOfItsOwn() {
        assertThat(playEachTurn("burn(30)", limit(0).withGameSeconds(0.2)).detail())
                .contains("time bank");
    }

    private static void needsLinux() {
        Needs.that(Files.exists(Path.of("/proc/thread-self/children")), "Linux's /proc");
    }

    private static double waitedSeconds(Played game) {
        Matcher figure = Pattern.compile("used \\d\\.\\d\\d s of CPU and slept or waited for (\\S+) s in its turns")
                .matcher(game.detail());
        assertThat(figure.find()).as(game.detail()).isTrue();
        return Double.parseDouble(figure.group(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time.sleep(60)",
                "import select; select.select([], [], [], 60)",
                "threading.Timer(60, print, [reply]).start(); continue",
                "subprocess.run(['sleep', '60'])",
                "os.kill(os.getpid(), 19)",
                "print('thinking'); time.sleep(60)",
                "while True: print('thinking'); time.sleep(0.01)",
                "while True: print(json.dumps({'type': 'price', 'owners': []})); input(); time.sleep(0.02)",
                "print(reply); time.sleep(0.45); continue",
                "if os.fork() == 0:\n    os.nice(19)\n    while True: burn(0.0001); time.sleep(0.01)\ntime.sleep(60)"
            })
    void everyWayToWaitEmptiesIt(String habit) {
        needsLinux();
        Played game = playEachTurn(habit, limit(10).withGameSeconds(0.3));

        assertThat(game.verdicts()).containsExactly("TIME/GAME");
        assertThat(waitedSeconds(game)).isBetween(0.05, 1.0);
        assertThat(game.report().secondsLeft()).isZero();
    }

    @Test
    void theBotIsToldWhatItsSleepHasCost() {
        needsLinux();
        Played game = play(
                load(write(
                        folder,
                        "bot.py",
                        python("time.sleep(0.5)").replace("turn += 1", "turn += 1; log(message['secondsLeft'])"))),
                limit(10).withGameSeconds(10));

        assertThat(game.fouls()).isEmpty();
        List<Double> told = game.log().lines().limit(3).map(Double::valueOf).toList();
        assertThat(told.get(1) - told.get(2)).isBetween(0.4, 0.6);
        assertThat(game.report().secondsLeft()).isLessThanOrEqualTo(9.6);
    }

    @Test
    void aQuestionCostsAtLeastAFifthOfAMillisecond() {
        String asks = "for _ in range(1000): print(json.dumps({'type': 'price', 'owners': []})); input()";
        Played game =
                play(load(write(folder, "bot.py", python(asks))), limit(10).withGameSeconds(10));

        assertThat(game.fouls()).isEmpty();
        assertThat(game.report().secondsLeft()).isLessThanOrEqualTo(9.8);
    }

    @Test
    void aFloodOfOutputCannotHoldTheGame() {
        needsLinux();
        Played game = playEachTurn(
                "while True: os.write(1, b'{x\\n' * 10_000)", limit(10).withGameSeconds(0.2));

        assertThat(game.verdicts()).containsExactly("TIME/GAME");
        assertThat(waitedSeconds(game)).isBetween(1.2, 2.0);
    }

    @Test
    void shortNapsAddUp() {
        needsLinux();
        PlayableBot bot =
                load(write(folder, "bot.py", python("time.sleep(0.003)").replace("if turn == 2:", "if True:")));

        Played game = play(
                MapReader.open("rectangularia").map(),
                limit(10).withGameSeconds(0.5).withMaxBidsPerAuction(200),
                bot,
                builtIn("nibbler"),
                builtIn("nibbler"));

        assertThat(game.verdicts()).containsExactly("TIME/GAME");
        assertThat(waitedSeconds(game)).isPositive();
    }

    @Test
    void aJavaBotPaysForSleepingAndForCollectingGarbage() {
        needsLinux();
        Rules rules = limit(10).withGameSeconds(0.3);
        Played sleeper = play(
                load(write(
                        folder.resolve("a"),
                        "MyBot.java",
                        java("try { Thread.sleep(60_000); } catch (InterruptedException e) {}"))),
                rules);
        Played collector =
                play(load(write(folder.resolve("b"), "MyBot.java", java("while (turn > 0) System.gc();"))), rules);

        assertThat(waitedSeconds(sleeper)).isBetween(0.05, 1.0);
        assertThat(waitedSeconds(collector)).isLessThan(0.1);
        assertThat(collector.report().cpuSeconds()).isLessThan(0.25);
    }

    @Test
    void withNoBankNeitherTheRecordNorTheProtocolMentionsOne() {
        Played game = playEachTurn("assert 'secondsLeft' not in message", Rules.DEFAULT);

        assertThat(game.fouls()).isEmpty();
        assertThat(Json.write(game.events().get(0))).doesNotContain("gameSeconds");
    }
}
