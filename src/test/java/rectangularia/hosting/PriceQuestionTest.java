package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rectangularia.hosting.TestBots.builtIn;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.files.MapReader;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.support.Json;
import rectangularia.testing.TestMaps;

class PriceQuestionTest {
    @TempDir
    Path folder;

    private Played ask(Rules rules, String habit) {
        String source = python(habit)
                .replace("start = json", "def ask(question): print(question, flush=True); log(input())\nstart = json");
        return play(load(write(folder, "bot.py", source)), rules);
    }

    @Test
    void ownersAndChangesArePricedByTheGamesModel() {
        Played game = ask(limit(10), """
                print('thinking')
                ask(json.dumps({'type': 'price', 'owners': [0, 1, 1, -1, -1, -1], 'changes': [{'owner': 0, 'links': [1, 2]}]}))""");

        JsonNode answer = Json.read(
                game.log()
                        .lines()
                        .filter(line -> line.contains("revenue"))
                        .findFirst()
                        .orElseThrow(),
                JsonNode.class);
        RevenueModel model = new RevenueModel(TestMaps.example(), Rules.DEFAULT.switchPenalty());
        Revenue now = model.price(Ownership.of(0, 1, 1, -1, -1, -1));
        assertThat(game.fouls()).isEmpty();
        assertThat(answer.at("/byCompany/1").asDouble()).isPositive().isEqualTo(now.ofCompany(1));
        assertThat(answer.at("/byLink/0").asDouble()).isEqualTo(now.ofLink(0));
        assertThat(answer.at("/passengers/0").asDouble()).isEqualTo(now.passengers(0));
        assertThat(answer.at("/changes/0/byCompany/0").asDouble())
                .isCloseTo(model.price(Ownership.of(0, 0, 0, -1, -1, -1)).ofCompany(0), within(1e-6));
    }

    @Test
    void aBadQuestionGetsAnErrorAndTheTurnGoesOn() {
        Played game = ask(limit(10), """
                unsold = {'type': 'price', 'owners': [-1] * 6}
                ask(json.dumps({'type': 'price'}))
                ask(json.dumps({'type': 'price', 'owners': [0]}))
                ask(json.dumps({'type': 'price', 'owners': [2] * 6}))
                ask(json.dumps({**unsold, 'changes': [{'owner': 0, 'links': [6]}]}))
                ask(json.dumps({**unsold, 'changes': [{}] * 10_001}))
                ask(unsold)
                ask(json.dumps({'type': 'price', 'owners': [0] * 500_000}))
                print(unsold)""");

        assertThat(game.fouls()).isEmpty();
        assertThat(game.log())
                .containsSubsequence(
                        "must be a list of numbers",
                        "each of the 6 links, not 1",
                        "from -1 to 1, not 2",
                        "from 0 to 5, not 6",
                        "at most 10,000",
                        "at most 1 MiB");
        assertThat(game.log()).containsOnlyOnce("was expecting double-quote");
    }

    @Test
    void pricingIsTheBotsOwnTimeSoEndlessQuestionsDoNotStallTheGame() {
        String question = "json.dumps({'type': 'price', 'owners': [-1] * len(start['minimumBids'])})";
        PlayableBot bot =
                load(write(folder, "bot.py", python("for _ in range(10**6): print(" + question + "); input()")));

        Played game = play(MapReader.open("provinces").map(), limit(0.05), bot, builtIn("frugal"));

        assertThat(game.verdicts()).containsExactly("TIME/GAME");
    }
}
