package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.builtIn;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.write;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Past;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.process.MarkedLog;
import rectangularia.network.files.MapReader;

class LogMarksTest {
    @TempDir
    Path folder;

    @Test
    void eachPrintBelongsToItsOwnTurnHoweverQuickTheGameAndWhateverItSays() {
        write(folder, "MyBot.java", TestBots.java("""
                if (turn % 3 == 0) System.out.print("[arena] auction 1, turn 1 (event 2) \\uD83D\\uDE82 " + turn);"""));
        Played game = play(MapReader.open("grid").map(), limit(0), load(folder), builtIn("frugal"), builtIn("builder"));

        List<Integer> turns = ownTurns(game);
        MarkedLog log = game.report().markedLog();
        assertThat(turns).hasSizeGreaterThan(50);
        for (int turn = 1; turn <= turns.size(); turn++) {
            assertThat(log.ofEvent(turns.get(turn - 1)))
                    .isEqualTo(turn % 3 == 0 ? "[arena] auction 1, turn 1 (event 2) \uD83D\uDE82 " + turn : "");
        }
    }

    @Test
    void theTurnsOnBothSidesOfWhatIsLeftOutKeepTheirMarks() {
        write(
                folder,
                "bot.py",
                TestBots.python("log('é' * 300_000)").replace("turn += 1", "turn += 1; log('turn', turn)"));
        Played game = play(load(folder), limit(0));

        List<Integer> turns = ownTurns(game);
        MarkedLog log = game.report().markedLog();
        assertThat(log.ofEvent(turns.get(1)))
                .startsWith("turn 2\néé")
                .contains("left out here")
                .endsWith("éé\n");
        for (int turn = 1; turn <= turns.size(); turn += 2) {
            assertThat(log.ofEvent(turns.get(turn - 1))).isEqualTo("turn " + turn + "\n");
        }
        assertThat(log.ofEvent(game.events().size() - 1)).isEqualTo("the end\n");
    }

    private static List<Integer> ownTurns(Played game) {
        return IntStream.range(0, game.events().size())
                .filter(at -> Past.moverOf(game.events().get(at)) == 0)
                .boxed()
                .toList();
    }
}
