package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.java;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.sandboxIf;
import static rectangularia.hosting.TestBots.write;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.SeatReport;
import rectangularia.testing.Needs;
import rectangularia.testing.TestMaps;

class ClockTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsLinux() {
        Needs.that(Files.exists(Path.of("/proc/thread-self/children")), "Linux's /proc");
    }

    private Played playPython(String habit, double limit) {
        return play(load(write(folder, "bot.py", python(habit))), limit(limit));
    }

    @Test
    void sleepingDoesNotCountAgainstTheTurn() {
        Played game = playPython("time.sleep(0.5)", 0.2);
        assertThat(game.fouls()).isEmpty();
        assertThat(game.report().slowestTurnSeconds()).isLessThan(0.2);
    }

    @Test
    void thinkingPastTheLimitCostsTheAuctionAndTheBotPlaysOn() {
        Played game = playPython("burn(0.4)", 0.2);
        assertThat(game.verdicts()).containsExactly("TIME/AUCTION");
        assertThat(game.detail()).matches("the bot used 0\\.[345]\\d s of CPU, and the limit is 0\\.2 s");
        assertThat(game.report().slowestTurnSeconds()).isBetween(0.3, 0.6);
        assertThat(game.report().cpuSeconds()).isGreaterThan(0.35);
        assertThat(game.log()).contains("the end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"burn(20)", "time.sleep(20)"})
    void noAnswerInTenTimesTheLimitCostsTheGame(String habit) {
        assertThat(playPython(habit, 0.05).verdicts()).containsExactly("TIME/GAME");
    }

    @Test
    void aLimitOfZeroIsNone() {
        PlayableBot bot = load(write(folder, "bot.py", python("burn(0.1)")));
        assertThat(play(bot, Rules.DEFAULT.withTimeLimits(0, 0)).fouls()).isEmpty();
    }

    @Test
    void childrenThatHaveEndedCountOnce() {
        String habit = """
                for _ in range(3):
                    if os.fork() == 0: burn(0.15); os._exit(0)
                    os.wait()""";
        Played game = playPython(habit, 0.3);
        assertThat(game.verdicts()).containsExactly("TIME/AUCTION");
        assertThat(game.report().slowestTurnSeconds()).isBetween(0.38, 0.65);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aChildWhoseParentHasEndedStillCounts(boolean sandboxed) {
        String habit = """
                done, tell = os.pipe()
                if os.fork() == 0:
                    if os.fork() == 0: burn(0.5); os.write(tell, b'.'); time.sleep(20)
                    os._exit(0)
                os.read(done, 1)""";
        PlayableBot bot = load(write(folder, "bot.py", python(habit)), sandboxIf(sandboxed));
        assertThat(play(bot, limit(0.3)).verdicts()).containsExactly("TIME/AUCTION");
    }

    @Test
    void workBetweenTurnsIsChargedToTheNext() {
        PlayableBot ponderer = load(write(folder.resolve("a"), "bot.py", python("""
                print(reply, flush=True); burn(0.55); continue""")));
        PlayableBot slow = load(write(folder.resolve("b"), "bot.py", python("time.sleep(1)")));
        Played game = play(TestMaps.example(), limit(0.3), ponderer, slow);
        assertThat(game.verdicts()).containsExactly("TIME/AUCTION");
        assertThat(game.fouls().get(0).company()).isZero();
    }

    @Test
    void waitingForABusyMachineIsNoFoul() throws InterruptedException {
        PlayableBot bot = load(write(folder, "bot.py", python("""
                os.nice(19)
                until = time.monotonic() + 1.5
                while time.monotonic() < until and time.thread_time() < 0.09: pass""")));
        assertThat(onABusyMachine(() -> play(bot, limit(0.1))).fouls()).isEmpty();
    }

    @Test
    void aBusyMachineTakesNothingFromTheBank() throws InterruptedException {
        // Each of its threads and processes waits for another in turn, and its log is more than a pipe holds.
        PlayableBot bot = load(write(folder, "bot.py", python("""
                log('x' * 500_000)
                worker = threading.Thread(target=burn, args=[0.1]); worker.start(); worker.join()
                if os.fork() == 0: burn(0.1); os._exit(0)
                os.wait()""")));
        SeatReport report =
                onABusyMachine(() -> play(bot, limit(10).withGameSeconds(10))).report();
        assertThat(10 - report.secondsLeft()).isBetween(0.15, report.cpuSeconds() + 0.02);
    }

    private static Played onABusyMachine(Supplier<Played> game) throws InterruptedException {
        AtomicBoolean over = new AtomicBoolean();
        Thread[] load = new Thread[Runtime.getRuntime().availableProcessors()];
        for (int i = 0; i < load.length; i++) {
            load[i] = new Thread(() -> {
                while (!over.get()) {
                    Thread.onSpinWait();
                }
            });
            load[i].start();
        }
        try {
            return game.get();
        } finally {
            over.set(true);
            for (Thread thread : load) {
                thread.join();
            }
        }
    }

    @Test
    void gettingReadyHasItsOwnLimit() {
        PlayableBot bot = load(write(folder, "bot.py", python("pass").replace("start = ", "burn(0.4); start = ")));
        assertThat(play(bot, Rules.DEFAULT.withTimeLimits(0.1, 5)).fouls()).isEmpty();
        assertThat(play(bot, Rules.DEFAULT.withTimeLimits(5, 0.2)).verdicts()).containsExactly("GONE/GAME");
    }

    @Test
    void aBotThatOverrunsItsTimeToGetReadyIsStoppedAtOnce() {
        PlayableBot bot = load(write(folder, "bot.py", python("pass").replace("start = ", "burn(60); start = ")));
        Played game = play(bot, Rules.DEFAULT.withTimeLimits(1, 0.3));
        assertThat(game.detail())
                .matches("while getting ready, the bot used [01]\\.\\d+ s of CPU, and the limit is 0.3 s");
    }

    @Test
    void aJvmsStartUpAndGarbageCollectionAreNotTheBotsTime() {
        String collects = """
                if (turn == 2) {
                    Object[] live = new Object[300_000];
                    for (int i = 0; i < live.length; i++) live[i] = new int[1];
                    var clock = java.lang.management.ManagementFactory.getGarbageCollectorMXBeans();
                    while (clock.get(1).getCollectionTime() < 700) System.gc();
                    System.out.println(live.length);
                }""";
        Played game = play(load(write(folder, "MyBot.java", java(collects))), Rules.DEFAULT.withTimeLimits(0.25, 0.2));
        assertThat(game.fouls()).isEmpty();
        assertThat(game.log()).contains("300000");
    }

    @Test
    void aThreadNamedLikeTheJvmsOwnIsStillCharged() {
        String hides = """
                if (turn == 2) {
                    Thread thread = new Thread(() -> {
                        var clock = java.lang.management.ManagementFactory.getThreadMXBean();
                        while (clock.getCurrentThreadCpuTime() < 500_000_000) {}
                    }, "C2 CompilerThread0");
                    thread.start();
                    try { thread.join(); } catch (InterruptedException e) {}
                }""";
        assertThat(play(load(write(folder, "MyBot.java", java(hides))), limit(0.25))
                        .verdicts())
                .containsExactly("TIME/AUCTION");
    }

    @Test
    void aScriptCannotPassItsWorkOffAsAJvmsCompiler() {
        String poses = """
                import ctypes
                def name(text):
                    ctypes.CDLL(None).prctl(15, text.encode())
                def work():
                    name("C2 CompilerThre")
                    burn(0.6)
                name("java")
                threading.Thread(target=time.sleep, args=(5,), daemon=True).start()
                worker = threading.Thread(target=work)
                worker.start()
                worker.join()""";
        assertThat(play(load(write(folder, "bot.py", python(poses))), limit(0.25))
                        .verdicts())
                .containsExactly("TIME/AUCTION");
    }
}
