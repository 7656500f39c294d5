package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rectangularia.hosting.TestBots.java;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.process.Sandbox;
import rectangularia.network.RailMap;
import rectangularia.network.files.MapReader;
import rectangularia.support.BadInputException;

class JavaBotTest {
    @TempDir
    Path folder;

    @Test
    void aBotPlaysTheSameGameInItsOwnProcessAsBuiltIn() {
        write(folder, "src/team/Twin.java", """
                package team;
                import rectangularia.auction.*;
                public class Twin implements Bot {
                    final Bot bot = rectangularia.bots.BuiltInBot.named("random").get().factory().get();
                    int events;
                    public void getReady(GameView game) { bot.getReady(game); }
                    public Move turn(GameView game) { return bot.turn(game); }
                    public void observe(Event event) {
                        events++;
                        if (event instanceof Event.End) System.out.print(events);
                    }
                }""");
        RailMap map = MapReader.open("parallel").map();
        PlayableBot rival = TestBots.builtIn("traffic");
        Played hosted = play(map, Rules.DEFAULT, load(folder), rival);
        Played builtIn = play(map, Rules.DEFAULT, TestBots.builtIn("random"), rival);

        int events = builtIn.events().size();
        assertThat(hosted.events().subList(1, events))
                .isEqualTo(builtIn.events().subList(1, events));
        assertThat(hosted.log()).isEqualTo(String.valueOf(events - 1));
    }

    @Test
    void aCopyOfABuiltInBotIsNotSilentlyReplacedByTheOriginal() {
        write(folder, "Frugal.java", """
                package rectangularia.bots;
                import rectangularia.auction.*;
                public class Frugal implements Bot { public Move turn(GameView game) { return Move.pass(); } }""");
        assertThatThrownBy(() -> load(folder)).hasMessageContaining("Give your copy another name or package");
    }

    @Test
    void whatABotThrowsCostsOneAuctionAndNamesItsLine() {
        write(folder, "MyBot.java", java("""
                if (turn == 1) throw new IllegalStateException("lost");
                if (turn == 2) new Object() { int down() { return 1 + down(); } }.down();
                if (turn == 3) return null;
                if (turn == 4) { long[] all = new long[1 << 30]; }
                if (turn == 5) try { System.out.println("read " + System.in.read()); } catch (Exception e) {}"""));
        Played game = play(load(folder), limit(10));
        assertThat(game.fouls())
                .extracting(foul -> foul.reason() + " " + foul.detail())
                .containsExactly(
                        "ERROR java.lang.IllegalStateException: lost (MyBot.java:6)",
                        "ERROR java.lang.StackOverflowError",
                        "BAD_REPLY the bot returned null; to pass, return Move.pass()",
                        "ERROR java.lang.OutOfMemoryError: Java heap space");
        assertThat(game.log()).contains("at MyBot.turn(MyBot.java:6)", "read -1");
    }

    @Test
    void aConstructorThatThrowsLeavesTheBotOutOfTheGame() {
        write(folder, "MyBot.java", java("").replace("int turn;", "int turn = 1 / Integer.parseInt(\"0\");"));
        Played game = play(load(folder), Rules.DEFAULT);
        assertThat(game.verdicts()).containsExactly("GONE/GAME");
        assertThat(game.detail()).contains("ArithmeticException", "MyBot.java:3");
    }

    @Test
    void aCompilerErrorComesWithItsFileAndLine() {
        write(folder, "src/MyBot.java", java("int x = game.budgetLeft();"));
        assertThatThrownBy(() -> load(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("src/MyBot.java:6: incompatible types")
                .hasMessageContaining("int x = game.budgetLeft();");
    }

    @Test
    void ofSeveralBotsBotYmlMustNameOne() {
        write(
                folder,
                "MyBot.java",
                java(""),
                "Other.java",
                java("System.out.println(\"other\");").replace("MyBot", "Other"));
        assertThatThrownBy(() -> load(folder)).hasMessageContaining("Several classes are bots: MyBot, Other.");
        write(folder, "bot.yml", "main: Other");
        assertThat(play(load(folder), Rules.DEFAULT).log()).contains("other");
    }

    @Test
    void aBuildIsSharedReusedUntilASourceChangesAndCanPlayAsAJar() throws IOException {
        Path bot = write(folder.resolve("bot"), "MyBot.java", java("System.out.println(\"one\");"));
        Path cache = folder.resolve("cache");
        List<CompletableFuture<HostedBot>> racers = Stream.generate(() ->
                        CompletableFuture.supplyAsync(() -> loadWith(cache, bot), task -> new Thread(task).start()))
                .limit(2)
                .toList();
        HostedBot first = racers.get(0).join();
        assertThat(racers.get(1).join()).isEqualTo(first);
        Path classes = first.built().launch().readable().get(1).resolve("classes.jar");
        Path jar = Files.copy(classes, folder.resolve("packed.jar"));
        Object file = Files.getLastModifiedTime(classes);

        assertThat(loadWith(cache, bot)).isEqualTo(first);
        assertThat(Files.getLastModifiedTime(classes)).isEqualTo(file);
        write(bot, "MyBot.java", java("System.out.println(\"two\");"));
        HostedBot second = loadWith(cache, bot);
        assertThat(second.version()).isNotEqualTo(first.version());
        assertThat(play(second, Rules.DEFAULT).log()).startsWith("two");
        assertThat(load(jar).name()).isEqualTo("packed");
        assertThat(play(load(jar), Rules.DEFAULT).log()).startsWith("one");
    }

    private static HostedBot loadWith(Path cache, Path bot) {
        try {
            return new BotHost(cache, Sandbox.detect()).load(bot);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
