package rectangularia.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rectangularia.hosting.TestBots.builtIn;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.auction.Event;
import rectangularia.auction.FoulException;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.protocol.Reply;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;
import rectangularia.testing.Needs;
import rectangularia.testing.TestMaps;

class ProtocolTest {
    @TempDir
    Path folder;

    @Test
    void aBotHearsTheStartWithItsOwnSeedThenEachEventOnceWithoutNotesThenTheEnd() {
        String echo = python("pass")
                .replace("start = json.loads(input())", "start = json.loads(input()); log(json.dumps(start))")
                .replace("message = json.loads(line)", "message = json.loads(line); log(line.strip())")
                .replace("log(\"the end\")", "pass");
        Played game = play(TestMaps.example(), Rules.DEFAULT, builtIn("frugal"), load(write(folder, "bot.py", echo)));

        List<JsonNode> heard = game.outcome()
                .reports()
                .get(1)
                .log()
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
        assertThat(heard.get(0).get("you").asInt()).isEqualTo(1);
        assertThat(heard.get(0).get("seed").asLong()).isNotEqualTo(7);
        assertThat(heard.get(0).get("map").get("links")).hasSize(6);
        assertThat(Json.read(heard.get(heard.size() - 1).toString(), Event.class))
                .isEqualTo(game.outcome().end());
        List<Event> events = new ArrayList<>();
        heard.forEach(turn -> turn.path("events").forEach(each -> events.add(Json.read(each.toString(), Event.class))));
        assertThat(events)
                .hasSizeGreaterThan(10)
                .isEqualTo(game.events().subList(1, 1 + events.size()).stream()
                        .map(e -> e instanceof Event.Bid b ? new Event.Bid(b.company(), b.lot(), b.amount(), null) : e)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hello                                           | BAD_REPLY   | is not JSON for a reply
            ``                                              | BAD_REPLY   | is not JSON for a reply
            [1]                                             | BAD_REPLY   | is not JSON for a reply
            {"type":"ready"}                                | BAD_REPLY   | "type" is
            {"type":"pass"} {"type":"pass"}                 | BAD_REPLY   | not valid JSON
            {"type":"bid","links":3,"amount":1}             | BAD_REPLY   | a list of numbers
            {"type":"bid","links":[3],"amount":"1"}         | BAD_REPLY   | a number
            {"type":"bid","links":["A-B"],"amount":1}       | BAD_REPLY   | by their numbers
            {"type":"bid","links":[3],"amount":1.5}         | ILLEGAL_BID | whole lira
            {"type":"bid","links":[3],"amount":NaN}         | ILLEGAL_BID | not NaN
            {"type":"bid","links":[3],"amount":1e30}        | ILLEGAL_BID | within the budget
            {"type":"bid","links":[4294967296],"amount":1}  | ILLEGAL_BID | no link 4294967296
            {"type":"bid","links":[3,3],"amount":1}         | ILLEGAL_BID | two different links
            {"type":"bid","links":[],"amount":1}            | ILLEGAL_BID | one link
            {"type":"error","detail":"lost"}                | ERROR       | lost
            {"type":"error","reason":"BAD_REPLY"}           | ERROR       | no detail
            """)
    void aWrongReplyIsTheFoulThatTheRulesName(String line, Event.Foul.Reason reason, String detail) {
        assertThatThrownBy(() -> new Reply(line.getBytes(UTF_8), false).move())
                .isInstanceOfSatisfying(FoulException.class, foul -> {
                    assertThat(foul.reason()).isEqualTo(reason);
                    assertThat(foul.out()).isEqualTo(Event.Foul.Out.AUCTION);
                    assertThat(foul.detail()).contains(detail);
                });
    }

    @Test
    void aWholeAmountMayBeWrittenAsAFloatAndALineMayEndInCrLf() {
        byte[] line = "{\"type\":\"bid\",\"links\":[4,3],\"amount\":1.2e5,\"note\":\"é\",\"more\":1}\r".getBytes(UTF_8);
        assertThat(new Reply(line, false).move()).isEqualTo(Move.bid(Lot.of(3, 4), 120_000, "é"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "print(reply); burn(0.01)",
                "print(reply); burn(0.001)",
                "print('thinking'); burn(0.01)",
                "print('thinking'); time.sleep(0.3)",
                "print(reply); time.sleep(0.1)",
                "print('thinking', end='')",
                "print('thinking of', reply); burn(0.01)",
                "print({'thinking': 1}); print(json.dumps({'type': 'plan'})); print()",
                "for event in message['events']: print(json.dumps(event))",
                "print('thinking'); subprocess.run(['sleep', '0.1'], capture_output=True)",
                "print('thinking\\n' * 50_000)",
                "reply += '\\n' + reply"
            })
    void aLineTooManyIsNotTakenForALaterReply(String habit) {
        PlayableBot bot = load(write(folder, "bot.py", python(habit)));
        Played game =
                play(TestMaps.example(), Rules.DEFAULT, bot, load(write(folder.resolve("b"), "bot.py", passer())));

        int turn = 0;
        for (Event event : game.events()) {
            turn += Json.write(event).matches("\\{\"type\":\"(bid|pass|foul)\",\"company\":0.*") ? 1 : 0;
            if (event instanceof Event.Bid bid) {
                assertThat(bid.note()).isEqualTo(String.valueOf(turn));
            }
        }
        assertThat(game.outcome().end().unsold()).isEmpty();
        assertThat(game.fouls()).isEmpty();
        assertThat(game.log()).containsAnyOf("thinking", "\"type\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            reply = 'hello'                                | 'hello' is not JSON
            reply = str({'type': 'pass'}) + '\\ndone'      | was expecting double-quote to start field name, at column 2
            """)
    void outputWithNoReplyAfterItCostsOneAuctionAsSoonAsTheBotReadsAgain(String habit, String detail) {
        // With no limit, the game would wait for ever if it could not tell.
        Played game = play(load(write(folder, "bot.py", python(habit))), TestBots.limit(0));

        assertThat(game.verdicts()).containsExactly("BAD_REPLY/AUCTION");
        assertThat(game.detail()).contains(detail);
        assertThat(game.log()).contains("the end");
    }

    @Test
    void aScriptOnAnEventLoopIsWaitedForWhileItHasATimerAndNoLonger() {
        Needs.program("node");
        write(folder, "bot.js", """
                let turn = 0;
                require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
                  const { type } = JSON.parse(line);
                  if (type === "start") console.log('{"type":"ready"}');
                  if (type !== "turn") return;
                  console.log("turn", ++turn);
                  if (turn !== 2) setTimeout(() => console.log('{"type":"pass"}'), turn === 1 ? 300 : 0);
                });""");

        Played game = play(load(folder), Rules.DEFAULT);

        assertThat(game.verdicts()).containsExactly("BAD_REPLY/AUCTION");
        assertThat(game.detail()).contains("turn 2");
    }

    private static String passer() {
        return python("pass").replace(" if opened else bid", "");
    }

    @Test
    void aDetailHoldsNoPathOfThisMachine() {
        String habit = "reply = json.dumps({'type': 'error', 'detail': os.getcwd() + '/x'})";
        assertThat(play(load(write(folder, "bot.py", python(habit))), Rules.DEFAULT)
                        .detail())
                .isEqualTo("./x");
    }

    @Test
    void botYmlPassesItsWordsAsTheyWereTyped() {
        write(folder, "main.py", python("log(sys.argv[1:])"), "bot.yml", "run: [python3, main.py, 010, no, 'a b']");
        assertThat(play(load(folder), Rules.DEFAULT).log()).contains("['010', 'no', 'a b']");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run: python3 bot.py      | bot.yml:1: run must be a list
            run: [python3, bot.py    | bot.yml:1:
            just words               | must say how to start the bot
            run: [no-such-language]  | "no-such-language", which is not installed
            run: [./missing]         | not in its folder
            run: [./bot.yml]         | is not executable
            author: me               | There is no bot here
            """)
    void aWrongBotYmlIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> load(write(folder, "bot.yml", text)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
