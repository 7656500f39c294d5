package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.write;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Rules;
import rectangularia.hosting.process.IdleProcesses;

class KeptClassesTest {
    /** Its log starts with its JVM and its class loader, and then shows what it was given to show. */
    private static final String BOT = """
            import java.util.*;
            import rectangularia.auction.*;
            public class MyBot implements Bot {
                %s
                public void getReady(GameView game) {
                    System.out.println(java.lang.management.ManagementFactory.getRuntimeMXBean().getStartTime());
                    System.out.println(System.identityHashCode(MyBot.class.getClassLoader()));
                    %s
                }
                public Move turn(GameView game) { return Move.pass(); }
            }""";

    private final IdleProcesses idle = new IdleProcesses(IdleProcesses.MAX_BYTES, Duration.ofMinutes(5));

    private Rules rules = limit(10);

    @TempDir
    Path folder;

    @AfterEach
    void endProcesses() {
        idle.closeAll();
    }

    /** Plays three games in one JVM, each of which must print these lines, and counts the class loaders. The first game never has classes that can be kept. */
    private long loadersOf(String members, String gettingReady, String... printed) {
        HostedBot bot = load(write(folder, "MyBot.java", BOT.formatted(members, gettingReady)))
                .waitingIn(idle);
        List<List<String>> logs = Stream.generate(
                        () -> play(bot, rules).log().lines().toList())
                .limit(3)
                .toList();
        assertThat(logs).allSatisfy(log -> {
            assertThat(log.subList(2, log.size())).isEqualTo(List.of(printed));
            assertThat(log.get(0)).isEqualTo(logs.get(0).get(0));
        });
        return logs.stream().map(log -> log.get(1)).distinct().count();
    }

    @Test
    void classesThatAreKeptStartEachGameAsIfTheyWereNew() {
        String members = """
                static long games; static double real; static float small; static boolean seen; static String word;
                static final int CONSTANT = 7;
                static final List<Integer> FIRST = new ArrayList<>(List.of(Helper.ids++, Helper.DICE.nextInt(100)));
                static final Node ROOT = new Node();
                static class Node { static int made; Node() { made++; } }
                static class Helper {
                    static int ids = 5;
                    static final Random DICE = new Random(1);
                    static final int[] TABLE = {1, 2};
                    static final Map<Mood, Integer> COUNTS = new TreeMap<>();
                }
                enum Mood { CALM(1), KEEN(2); final int share; Mood(int share) { this.share = share; } }""";
        String gettingReady = """
                System.out.println(List.of(games++, real++, small++, seen, "" + word, CONSTANT, FIRST, Node.made));
                System.out.println(List.of(Helper.ids, Helper.TABLE[0]++, Helper.COUNTS, ROOT.hashCode(),
                        switch (Mood.KEEN) { case CALM -> 0; case KEEN -> Mood.KEEN.share; }));
                seen = true; word = "old"; FIRST.add(0); new Node(); Helper.COUNTS.put(Mood.CALM, 1);""";

        assertThat(loadersOf(
                        members,
                        gettingReady,
                        "[0, 0.0, 0.0, false, null, 7, [5, 85], 1]",
                        "[6, 1, {}, 1327217884, 2]"))
                .isEqualTo(2);
    }

    @Test
    void soDoClassesInTheNewestSyntaxOfThisJdk() {
        int java = Runtime.version().feature();
        String members = """
                sealed interface Plan permits Wait, Mood {}
                record Wait(int turns) implements Plan { static int seen = 3; }
                enum Mood implements Plan { CALM, KEEN }
                static class Node { static int made; final int id; Node() { %s } }
                static int weigh(Plan plan) { return %s; }""".formatted(
                        java >= 25 ? "id = made++; super();" : "id = made++;",
                        java >= 21
                                ? "switch (plan) { case Wait(int n) -> n + Wait.seen++; case Mood.CALM, Mood.KEEN -> 0; }"
                                : "plan instanceof Wait wait ? wait.turns() + Wait.seen++ : 0");
        String gettingReady = "System.out.println(List.of(weigh(new Wait(1)), weigh(Mood.KEEN), new Node().id));";

        assertThat(loadersOf(members, gettingReady, "[4, 0, 0]")).isEqualTo(2);
    }

    @Test
    void aBotThatComesNearItsLimitGetsNewClasses() {
        String members = """
                public void observe(Event event) {
                    var clock = java.lang.management.ManagementFactory.getThreadMXBean();
                    long until = clock.getCurrentThreadCpuTime() + 250_000_000;
                    while (event instanceof Event.Auction auction && auction.number() == 1
                            && clock.getCurrentThreadCpuTime() < until) {}
                }""";
        rules = limit(0.8);

        assertThat(loadersOf(members, "")).isEqualTo(3);
    }

    @Test
    void aHelperThatIsInitialisedFromTheGameGetsNewClasses() {
        String members = "static int towns; static class Helper { static final int[] SEEN = new int[towns]; }";
        String gettingReady = "towns = 3; System.out.println(Helper.SEEN.length + Helper.SEEN[0]++);";

        assertThat(loadersOf(members, gettingReady, "3")).isEqualTo(3);
    }

    @Test
    void aClassThatFailedToInitialiseFailsInTheSameWayAgain() {
        String members = "static class Helper { static int[] none = new int[-1]; }";
        String gettingReady = "try { Helper.none = null; } catch (Error e) { System.out.println(e.getClass()); }";

        assertThat(loadersOf(members, gettingReady, "class java.lang.ExceptionInInitializerError"))
                .isEqualTo(3);
    }
}
