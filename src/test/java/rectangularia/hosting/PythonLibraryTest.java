package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots.Played;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.support.Json;
import rectangularia.testing.Needs;
import rectangularia.testing.TestMaps;

/** Bots of one file, in real games, with the library that the host supplies. */
class PythonLibraryTest {
    @TempDir
    Path folder;

    private Played play(String code) {
        return play(code, Rules.DEFAULT);
    }

    private Played play(String code, Rules rules) {
        Needs.program("python3");
        return TestBots.play(
                TestBots.load(TestBots.write(folder, "bot.py", "from rectangularia import *\n" + code)), rules);
    }

    @Test
    void whateverIsPrintedGoesToTheLog() {
        Played game = play("""
                import os
                print("before the game")
                def turn(game):
                    print("in a turn")
                    os.write(1, b"past Python\\n")
                play(turn)""");

        assertThat(game.fouls()).isEmpty();
        assertThat(game.log()).contains("before the game", "in a turn", "past Python");
    }

    @Test
    void anExceptionCostsOneAuctionAndNamesTheBotsOwnLine() {
        Played game = play("""
                def turn(game):
                    if game.auction_number == 1:
                        game.km(99)
                    if game.auction_number == 2:
                        return "pass"
                    if game.auction_number == 3:
                        input()
                play(turn)""");

        assertThat(game.verdicts()).containsExactly("ERROR/AUCTION", "ERROR/AUCTION", "ERROR/AUCTION");
        assertThat(game.detail()).startsWith("IndexError").endsWith("(bot.py:4)");
        assertThat(game.log()).contains("Traceback", "game.km(99)", "or None to pass, not 'pass'", "EOFError");
    }

    @Test
    void revenueIsTheModelsForAnyOwnersAndChanges() {
        Played game = play("""
                import json
                def get_ready(game):
                    owners = [0, 1, 1, STATE, STATE, STATE]
                    print(json.dumps({
                        "revenue": vars(game.revenue(owners)),
                        "ifOwned": game.if_owned(0, [5, [4, 3]], owners)[3, 4],
                        "gain": game.gains(game.legal_lots())[0, 1]}))
                play(lambda game: None, get_ready)""");

        RevenueModel model = new RevenueModel(TestMaps.example(), Rules.DEFAULT.switchPenalty());
        Ownership owners = Ownership.of(0, 1, 1, -1, -1, -1);
        Revenue revenue = model.price(owners);
        JsonNode told = Json.read(game.log(), JsonNode.class);
        assertThat(told.at("/revenue/by_company/1").asDouble()).isCloseTo(revenue.ofCompany(1), within(1e-6));
        assertThat(told.at("/revenue/of_state").asDouble()).isCloseTo(revenue.ofCompany(Ownership.STATE), within(1e-6));
        assertThat(told.at("/revenue/passengers/4").asDouble()).isEqualTo(revenue.passengers(4));
        assertThat(told.at("/ifOwned/0").asDouble())
                .isCloseTo(model.price(owners.with(0, 3, 4)).ofCompany(0), within(1e-6));
        assertThat(told.at("/gain").asDouble())
                .isCloseTo(model.price(Ownership.allUnsold(6).with(0, 0, 1)).ofCompany(0), within(1e-6));
    }

    @Test
    void rememberedAnswersAreForgottenAtEachSale() {
        Played game = play("""
                def turn(game):
                    for lot, gain in game.gains(game.legal_lots()).items():
                        after = game.revenue(game.owners_with(game.me, lot)).by_company[game.me]
                        assert abs(after - game.revenue(game.owners).by_company[game.me] - gain) < 1e-6
                    print("compared in auction", game.auction_number)
                    if game.leader is None:
                        return Bid(game.legal_lots()[0], game.minimum_bid(game.legal_lots()[0]))
                play(turn)""");

        assertThat(game.fouls()).isEmpty();
        assertThat(game.log()).contains("compared in auction 3");
    }

    @Test
    void aBadQuestionRaisesAndTheTurnGoesOn() {
        Played game = play("""
                def turn(game):
                    try:
                        game.gains([99])
                    except ValueError as error:
                        print("refused:", error)
                play(turn)""");

        assertThat(game.fouls()).isEmpty();
        assertThat(game.log()).containsPattern("refused: .*99");
    }

    @Test
    void aFractionThatIsPlayedIsATypeErrorAtTheLineThatMadeTheBid() {
        Played game = play("""
                def turn(game):
                    lot = game.legal_lots()[0]
                    bid = Bid(lot, 100579677 / 2)
                    if game.auction_number == 1:
                        return bid
                    if game.leader is None:
                        return Bid(bid.lot, float(game.minimum_bid(lot)))
                play(turn)""");

        assertThat(game.verdicts()).containsExactly("ERROR/AUCTION");
        assertThat(game.detail())
                .isEqualTo(
                        "TypeError: an amount is whole lira, not 50289838.5; divide with // or use round() (bot.py:4)");
    }

    @Test
    void gameOverHearsTheLastAwardAndTheResults() {
        Played game = play("""
                def game_over(game):
                    print(game.events[-1]["type"], STATE in game.owners, game.results[1].rank, game.results[1].profit)
                    game.revenue()
                play(lambda game: None, game_over=game_over)""");

        assertThat(game.fouls()).isEmpty();
        assertThat(game.log())
                .startsWith(
                        "award False 1 " + game.outcome().end().results().get(1).profit())
                .contains("RuntimeError: the game is over");
    }

    @Test
    void aBotMayPlayFromAModuleThatItImports() {
        TestBots.write(folder, "brain.py", "from rectangularia import play\nplay(lambda game: print('asked'))");

        Played game = play("import brain");

        assertThat(game.fouls()).isEmpty();
        assertThat(game.log()).contains("asked");
    }

    @Test
    void theTimeBankIsInfiniteUnlessTheGameHasOne() {
        String code =
                "play(lambda game: print(game.rules.game_seconds > 0, 50 < game.seconds_left <= 60, game.seconds_left > 1e99))";

        assertThat(play(code).log()).startsWith("False False True");
        assertThat(play(code, Rules.DEFAULT.withGameSeconds(60)).log()).startsWith("True True False");
    }
}
