package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rectangularia.hosting.TestBots.write;
import static rectangularia.testing.TestCommands.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.support.BadInputException;
import rectangularia.testing.Needs;
import rectangularia.testing.TestCommands.Run;

class ParametersTest {
    private static final String JAVA = """
            import rectangularia.auction.*;
            public class MyBot implements Bot {
                GameView game;
                public void getReady(GameView game) {
                    this.game = game;
                    System.out.println("got " + game.param("share", 0.5) + " " + game.param("depth", 1) + " "
                            + game.param("cap", 0L) + " " + game.param("style", "calm") + " "
                            + (game.param("pairs", false) ? "pairs" : "singles"));
                }
                public Move turn(GameView game) {
                    game.param("onTurn", 0);
                    return Move.pass();
                }
                public void observe(Event event) {
                    if (event instanceof Event.End) game.param("atEnd", 0);
                }
            }""";

    private static final String PYTHON = """
            from rectangularia import play
            games = []
            def get_ready(game):
                games.append(game)
                print("got", game.param("share", 0.5), game.param("depth", 1), game.param("cap", 0),
                      game.param("style", "calm"), "pairs" if game.param("pairs", False) else "singles")
            def turn(game):
                game.param("onTurn", 0)
            play(turn, get_ready)
            games[0].param("atEnd", 0)
            """;

    @TempDir
    Path folder;

    private Path bot(String language) {
        if (language.equals("java")) {
            return write(folder.resolve("mine"), "MyBot.java", JAVA);
        }
        Needs.program("python3");
        return write(folder.resolve("mine"), "bot.py", PYTHON);
    }

    private static List<String> warnings(Run run) {
        return run.err()
                .lines()
                .filter(line -> line.startsWith("warning: ") && !line.contains("sandbox"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "python"})
    void eachBotOfASweepHasItsOwnValuesInEveryGameAndIsWarnedOfOnce(String language) {
        Path bot = bot(language);
        String all = "@share=.6,depth=-2,cap=9000000000,style=a=b@c,pairs=True,onTurn=1,atEnd=1";

        Run run = run(
                "tournament",
                "-m",
                "example",
                "-p",
                bot + all,
                bot + "@shaer=1",
                bot,
                "--games",
                2,
                "--threads",
                1,
                "--log");

        assertThat(run.err().lines().filter(line -> line.contains("| ")).distinct())
                .containsExactlyInAnyOrder(
                        "mine" + all + "| got 0.6 -2 9000000000 a=b@c pairs",
                        "mine@shaer=1| got 0.5 1 0 calm singles",
                        "mine| got 0.5 1 0 calm singles");
        assertThat(run.out()).contains("mine" + all, "mine@shaer=1");
        assertThat(warnings(run))
                .containsExactly("warning: mine@shaer=1 never read the parameter shaer. It asked for atEnd, cap, depth,"
                        + " onTurn, pairs, share, style.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "python"})
    void aValueOfTheWrongTypeIsAFoulThatNamesIt(String language) {
        Path bot = bot(language);

        Run run = run("play", "-m", "example", "-p", bot + "@onTurn=0.5", bot + "@share=NaN,pairs=true");

        assertThat(run.err()).contains("foul by mine@onTurn=0.5 (ERROR)", "foul by mine@share=NaN,pairs=true (GONE)");
        assertThat(warnings(run))
                .containsExactly(
                        "warning: in mine@onTurn=0.5, the parameter onTurn must be a whole number like its default, 0,"
                                + " not \"0.5\".",
                        "warning: in mine@share=NaN,pairs=true, the parameter share must be a number like its default,"
                                + " 0.5, not \"NaN\".");
    }

    @Test
    void onlyABotThatIsKnownNotToReadThemIsWarnedOf() {
        Path own = write(folder.resolve("own"), "bot.py", TestBots.python("log(start['params'])"));
        Path direct = write(folder.resolve("direct"), "bot.py", """
                from rectangularia import play
                play(lambda game: print(game.start["params"]["x"]))""");

        Run run = run("play", "-m", "example", "-p", own + "@x=1,y=é", direct + "@x=2", "frugal@x=3", "--log");

        assertThat(run.err()).contains("own@x=1,y=é| {'x': '1', 'y': 'é'}", "direct@x=2| 2");
        assertThat(warnings(run))
                .containsExactly("warning: frugal@x=3 will never read the parameter x. Built-in bots have none.");
    }

    @Test
    void aBotFrom2018ReadsNone() {
        Run run = run("play", "-m", "example", "-p", "src/test/resources/bots/students/2018@x=1", "frugal");

        assertThat(warnings(run)).containsExactly("warning: 2018@x=1 never read the parameter x. It asked for none.");
    }

    @Test
    void aSweepSharesOneBuild() {
        Path bot = bot("python");

        List<PlayableBot> sweep = BotFinder.named(List.of(bot + "@share=1", bot + "@share=2"));

        assertThat(((HostedBot) sweep.get(0)).built()).isSameAs(((HostedBot) sweep.get(1)).built());
    }

    @Test
    void aPathThatExistsAsWrittenHasNoParameters() {
        write(folder, "a/bot.py", "", "a@x=1/bot.py", "");
        String odd = folder.resolve("a@x=1").toString();

        assertThat(BotWord.parse(odd)).isEqualTo(new BotWord(odd, Map.of()));
        assertThat(BotWord.parse(odd + "@y=2")).isEqualTo(new BotWord(odd, Map.of("y", "2")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frugal@              | one is empty
            frugal@share         | "share" is not NAME=VALUE
            frugal@share=0,6     | "6" is not NAME=VALUE
            frugal@share=        | share has no value
            frugal@=1            | it cannot be ""
            frugal@a=1, b=2      | it cannot be " b"
            frugal@a=1,a=2       | a is given twice
            frugal@a={1,2}       | your shell did not expand the braces
            nobody@a=1           | There is no bot called "nobody",
            frugal@school/bot    | There is no bot called "frugal@school/bot"
            """)
    void aMalformedWordIsRefusedWithItsCause(String word, String cause) {
        assertThatThrownBy(() -> BotFinder.named(List.of(word)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
