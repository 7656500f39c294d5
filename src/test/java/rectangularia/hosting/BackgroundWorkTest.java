package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.java;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.write;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.process.IdleProcesses;

/** Each JDK runs such work on other threads, so scripts/test runs this on the newest too. */
class BackgroundWorkTest {
    private static final String FIRST_TURN = """
            Runnable waits = () -> { while (true) java.util.concurrent.locks.LockSupport.park(); };
            if (turn == 1) {
                System.out.println(java.lang.management.ManagementFactory.getRuntimeMXBean().getStartTime());
                %s
            }""";

    private final IdleProcesses idle = new IdleProcesses(IdleProcesses.MAX_BYTES, Duration.ofMinutes(5));

    @TempDir
    Path folder;

    @AfterEach
    void endProcesses() {
        idle.closeAll();
    }

    private HostedBot bot(String habit) {
        write(folder, "MyBot.java", "import java.util.concurrent.*;" + java(FIRST_TURN.formatted(habit)));
        return load(folder).waitingIn(idle);
    }

    static List<String> habits() {
        List<String> habits = new ArrayList<>(List.of(
                "CompletableFuture.runAsync(waits);",
                "ForkJoinPool.commonPool().execute(() -> { while (true) Thread.onSpinWait(); });",
                "ForkJoinPool.commonPool().execute(() -> new Thread(waits).start());",
                "CompletableFuture.delayedExecutor(1, TimeUnit.HOURS).execute(waits);",
                "java.lang.ref.Cleaner.create().register(String.class, waits);"));
        if (Runtime.version().feature() >= 21) {
            habits.add("Thread.startVirtualThread(waits);");
        }
        return habits;
    }

    @ParameterizedTest
    @MethodSource("habits")
    void workThatIsLeftEndsWithItsProcess(String habit) {
        Played game = play(bot(habit), limit(10));

        assertThat(game.fouls()).isEmpty();
        assertThat(game.log()).isNotEmpty();
        assertThat(idle.bytes()).isZero();
    }

    @Test
    void aBotWhoseParallelWorkIsDoneKeepsItsProcess() {
        HostedBot bot = bot("""
                java.util.stream.IntStream.range(0, 100_000).parallel().anyMatch(n -> n == 70_000);
                CompletableFuture<Thread> worker = new CompletableFuture<>();
                ForkJoinPool.commonPool().execute(() -> worker.complete(Thread.currentThread()));
                while (!worker.isDone()) Thread.yield();""");

        assertThat(Stream.generate(() -> play(bot, limit(10)).log()).limit(3).distinct())
                .singleElement()
                .asString()
                .containsPattern("^\\d+\\s*$");
    }
}
