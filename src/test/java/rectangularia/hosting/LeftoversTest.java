package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.sandboxIf;
import static rectangularia.hosting.TestBots.write;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.Main;
import rectangularia.auction.Event;
import rectangularia.auction.Game;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.Seat;
import rectangularia.hosting.process.Runtimes;
import rectangularia.support.Seeds;
import rectangularia.testing.Needs;
import rectangularia.testing.TestMaps;

class LeftoversTest {
    private static final Duration SOON = Duration.ofSeconds(30);

    /** How long the bot's children sleep. The decimals tell them from every other process. */
    private final String seconds = "90." + Seeds.fresh();

    @TempDir
    Path folder;

    @BeforeEach
    void needsSessions() {
        Needs.program("setsid");
    }

    /** Leaves a child, a child in a session of its own, and an orphan. */
    private Path parentThat(String then) {
        return write(folder, "bot.py", python("""
                subprocess.Popen(['sleep', '%1$s'])
                subprocess.Popen(['sleep', '%1$s'], start_new_session=True)
                os.system('sleep %1$s &')
                %2$s""".formatted(seconds, then)));
    }

    private long sleepers() {
        return ProcessHandle.allProcesses()
                .filter(process -> List.of(process.info().arguments().orElse(new String[0]))
                        .equals(List.of(seconds)))
                .count();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noProcessOutlivesItsGame(boolean sandboxed) {
        assertThat(play(load(parentThat("time.sleep(0.5)"), sandboxIf(sandboxed)), limit(10))
                        .fouls())
                .isEmpty();
        await().atMost(SOON).until(() -> sleepers() == 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void interruptingTheGameEndsAWaitWithNoLimitAndEveryProcess(boolean sandboxed) {
        PlayableBot bot = load(parentThat("time.sleep(90)"), sandboxIf(sandboxed));
        FutureTask<?> game = new FutureTask<>(() -> play(bot, limit(0)));
        Thread thread = new Thread(game);
        thread.start();
        await().atMost(SOON).until(() -> sleepers() == 3);
        thread.interrupt();
        assertThat(game).failsWithin(SOON).withThrowableThat().withCauseInstanceOf(CancellationException.class);
        await().atMost(SOON).until(() -> sleepers() == 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noProcessOutlivesAKilledHost(boolean sandboxed) throws IOException {
        sandboxIf(sandboxed);
        Path bot = parentThat("time.sleep(1); log('settled'); time.sleep(90)");
        List<String> command = new ArrayList<>(List.of(
                Runtimes.java().toString(), "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of("play", "-m", "example", "-t", "0", "--log", "-p", bot.toString(), "frugal"));
        command.addAll(sandboxed ? List.of() : List.of("--no-sandbox"));
        Process host = new ProcessBuilder(command).start();
        List<ProcessHandle> family;
        try {
            assertThat(host.errorReader().lines().anyMatch(line -> line.endsWith("settled")))
                    .isTrue();
            assertThat(sleepers()).isEqualTo(3);
            family = host.descendants().toList();
        } finally {
            host.destroyForcibly();
        }
        // A killed process has no command, also while nobody has reaped it.
        await().atMost(SOON)
                .until(() -> sleepers() == 0
                        && family.stream()
                                .allMatch(each -> each.info().command().isEmpty()));
    }

    @Test
    void noIdleJvmOutlivesAKilledHost() throws IOException {
        write(folder, "a/MyBot.java", TestBots.java(""));
        // The second game leaves the first one's Java bot idle, and never ends.
        Path late = write(folder.resolve("c"), "bot.py", python("log('settled'); time.sleep(90)"));
        Process host = new ProcessBuilder(
                        Runtimes.java().toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "tournament",
                        "-m",
                        "example",
                        "-t",
                        "0",
                        "--log",
                        "--games",
                        "1",
                        "--threads",
                        "1",
                        "--leave-one-out",
                        "-p",
                        late.toString(),
                        folder.resolve("a").toString(),
                        "frugal")
                .start();
        List<ProcessHandle> family;
        try {
            assertThat(host.errorReader().lines().anyMatch(line -> line.endsWith("settled")))
                    .isTrue();
            family = host.descendants().toList();
            assertThat(family).anyMatch(each -> each.info().command().orElse("").endsWith("java"));
        } finally {
            host.destroyForcibly();
        }

        await().atMost(SOON)
                .until(() ->
                        family.stream().allMatch(each -> each.info().command().isEmpty()));
    }

    @Test
    void aSandboxOutlivesTheThreadThatTookItsSeat() throws InterruptedException {
        PlayableBot bot = load(write(folder, "bot.py", python("time.sleep(0.2)")), TestBots.sandbox());
        CompletableFuture<Seat> seated = new CompletableFuture<>();
        Thread usher = new Thread(() -> {
            seated.complete(bot.takeSeat(Rules.DEFAULT));
            // Long enough for bubblewrap to have tied its life to its parent.
            LockSupport.parkNanos(300_000_000);
        });
        usher.start();
        usher.join();
        List<Event> events = new ArrayList<>();
        try (Seat seat = seated.join();
                Seat rival = TestBots.builtIn("frugal").takeSeat(Rules.DEFAULT)) {
            Event.Start start = Event.Start.of(TestMaps.example(), Rules.DEFAULT, 1, List.of("a", "b"));
            Game.play(start, List.of(seat, rival), (event, state) -> events.add(event));
        }
        assertThat(events).noneMatch(Event.Foul.class::isInstance);
    }
}
