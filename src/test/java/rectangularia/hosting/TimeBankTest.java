package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rectangularia.hosting.TestBots.builtIn;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.files.MapReader;
import rectangularia.support.Json;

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

    @Test
    void sleepingTakesNothingFromIt() {
        assertThat(playEachTurn("time.sleep(0.05)", limit(10).withGameSeconds(0.2))
                        .fouls())
                .isEmpty();
    }

    @Test
    void withNoBankNeitherTheRecordNorTheProtocolMentionsOne() {
        Played game = playEachTurn("assert 'secondsLeft' not in message", Rules.DEFAULT);

        assertThat(game.fouls()).isEmpty();
        assertThat(Json.write(game.events().get(0))).doesNotContain("gameSeconds");
    }
}
