package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static rectangularia.hosting.TestBots.java;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.sandbox;
import static rectangularia.hosting.TestBots.sandboxIf;
import static rectangularia.hosting.TestBots.write;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.process.IdleProcesses;
import rectangularia.hosting.process.Sandbox;
import rectangularia.testing.TestMaps;

class ReusedProcessTest {
    /** Says on its first turn which JVM it is in, and then does as it is told. */
    private static final String IDENTIFIES = """
            if (turn == 1) try {
                System.out.println("JVM " + java.lang.management.ManagementFactory.getRuntimeMXBean().getStartTime());
                %s
            } catch (Exception e) { throw new RuntimeException(e); }""";

    private final IdleProcesses idle = new IdleProcesses(IdleProcesses.MAX_BYTES, Duration.ofMinutes(5));

    @TempDir
    Path folder;

    @AfterEach
    void endProcesses() {
        idle.closeAll();
    }

    private HostedBot bot(String firstTurn, Sandbox sandbox) {
        String source = "import java.util.*; import java.nio.file.*;"
                + java(IDENTIFIES.formatted(firstTurn))
                        .replace("int turn;", "int turn; static int games; static class Node {}");
        return load(write(folder, "MyBot.java", source, "data.txt", "mine"), sandbox)
                .waitingIn(idle);
    }

    private static String jvmOf(Played game) {
        return game.log()
                .lines()
                .filter(line -> line.startsWith("JVM"))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSecondGameHasTheSameProcessAndNothingOfTheFirst(boolean sandboxed) {
        HostedBot bot = bot("""
                System.out.println(List.of(games++, "" + System.setProperty("seen", "yes"), Locale.getDefault(), TimeZone.getDefault().getID(),
                        java.util.logging.Logger.getLogger("").getHandlers().length, "" + Thread.getDefaultUncaughtExceptionHandler()));
                System.out.println(new HashSet<>(List.of(new Node(), new Node(), new Node())) + " " + new railway.sim.utils.Bid().hashCode());
                Files.createDirectory(Path.of("logs"));
                new java.io.FileWriter("logs/left-open").write("x");
                Files.createFile(Path.of(System.getProperty("java.io.tmpdir"), "scratch"));
                Locale.setDefault(Locale.GERMANY);
                TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
                java.util.logging.Logger.getLogger("").addHandler(new java.util.logging.ConsoleHandler());
                Thread.setDefaultUncaughtExceptionHandler((thread, error) -> {});
                java.util.stream.IntStream.range(0, 1000).parallel().sum();
                System.out.write(0xFF);
                System.out.print("no line break");
                System.setOut(new java.io.PrintStream(java.io.OutputStream.nullOutputStream()));""", sandboxIf(sandboxed));

        Played first = play(bot, limit(10));
        Played second = play(bot, limit(10));

        assertThat(first.fouls()).isEmpty();
        assertThat(first.log()).endsWith("no line break");
        assertThat(second.log()).isEqualTo(first.log());
        assertThat(second.events()).isEqualTo(first.events());
    }

    @Test
    void theClockAndTheBankStartAfresh() {
        HostedBot bot = bot("""
                System.out.println(game.secondsLeft() > 0.55);
                var clock = java.lang.management.ManagementFactory.getThreadMXBean();
                while (clock.getCurrentThreadCpuTime() < 400_000_000) {}""", Sandbox.detect());
        Rules rules = limit(10).withGameSeconds(0.6);

        Played first = play(bot, rules);
        Played second = play(bot, rules);

        assertThat(second.log()).isEqualTo(first.log()).contains("true");
        assertThat(second.fouls()).isEmpty();
        assertThat(List.of(first, second))
                .allSatisfy(game -> assertThat(game.report().cpuSeconds()).isBetween(0.35, 0.6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Timer(true).schedule(new TimerTask() { public void run() {} }, 60_000);",
                "Files.writeString(Path.of(\"data.txt\"), \"changed\");",
                "Runtime.getRuntime().exec(new String[] {\"sleep\", \"20\"});",
                "long[] all = new long[1 << 30];",
                "while (java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() < 700_000_000) {}"
            })
    void aProcessThatCannotBeMadeCleanOrThatRanOutIsReplaced(String habit) {
        assertThat(play(bot(habit, Sandbox.detect()), limit(0.5)).log()).startsWith("JVM");

        assertThat(idle.bytes()).isZero();
    }

    @Test
    void aProcessServesOneBotAndOnlyIfThatIsWanted() {
        HostedBot bot = bot("", Sandbox.detect());
        String own = jvmOf(play(bot, limit(10)));

        assertThat(jvmOf(play(bot.named("same files"), limit(10)))).isNotEqualTo(own);
        assertThat(jvmOf(play(bot.waitingIn(null), limit(10)))).isNotEqualTo(own);
        assertThat(jvmOf(play(bot, limit(10)))).isEqualTo(own);
    }

    @Test
    void idleProcessesStayWithinTheirCapAndGoInTime() {
        HostedBot bot = bot("", Sandbox.detect());
        play(bot, limit(10));
        long cap = 5 * idle.bytes() / 2;
        IdleProcesses small = new IdleProcesses(cap, Duration.ofSeconds(2));
        Set<ProcessHandle> before = ProcessHandle.current().descendants().collect(Collectors.toSet());

        play(
                TestMaps.example(),
                limit(10),
                IntStream.range(0, 4)
                        .mapToObj(team -> bot.named("team " + team).waitingIn(small))
                        .toArray(PlayableBot[]::new));

        assertThat(small.bytes()).isBetween(1L, cap);
        await().atMost(Duration.ofSeconds(60))
                .until(() -> ProcessHandle.current().descendants().allMatch(before::contains));
        assertThat(small.bytes()).isZero();
    }
}
