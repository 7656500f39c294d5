package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.testing.TestCommands.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BranchedBotTest {
    /** Both spend 8 ms on each event, so the past is worth several turns. Their bids depend on all that they heard. */
    private static final String PYTHON = """
            import json, sys, time
            heard = 0
            for line in sys.stdin:
                message = json.loads(line)
                if message["type"] == "start":
                    minimums, sold, bids = message["minimumBids"], set(), 0
                    print('{"type":"ready"}', flush=True)
                elif message["type"] == "turn":
                    for event in message["events"]:
                        until = time.process_time() + 0.008
                        while time.process_time() < until:
                            pass
                        heard += 1
                        bids = 0 if event["type"] == "auction" else bids + (event["type"] == "bid")
                        sold.update(event["links"] if event["type"] == "award" else [])
                    link = min(set(range(len(minimums))) - sold)
                    bid = {"type": "bid", "links": [link], "amount": minimums[link] + heard}
                    print(json.dumps({"type": "pass"} if bids else bid), flush=True)
            """;

    private static final String JAVA = """
            import rectangularia.auction.*;
            public class MyBot implements Bot {
                private int heard;
                public void observe(Event event) {
                    var clock = java.lang.management.ManagementFactory.getThreadMXBean();
                    for (long until = clock.getCurrentThreadCpuTime() + 8_000_000; clock.getCurrentThreadCpuTime() < until; ) {}
                    heard++;
                }
                public Move turn(GameView game) {
                    Lot lot = game.lotsForSale().get(0);
                    return game.bidCount() > 0 ? Move.pass() : Move.bid(lot, game.minimumBid(lot) + heard);
                }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"bot.py", "MyBot.java"})
    void aBotHearsThePastOffTheClockAndRepeatsTheRest(String file) throws IOException {
        Path bot = TestBots.write(folder.resolve("slow"), file, file.endsWith(".py") ? PYTHON : JAVA);
        Path original = folder.resolve("original");
        Path branch = folder.resolve("branch");
        run("play", "-m", "grid", "-p", bot, bot, "-s", 3, "-t", 0.5, "--game-time", 4, "--save", original, "--json")
                .json();
        assertThat(Files.readString(original)).doesNotContain("foul").contains("\"number\":28");

        run("branch", original, "--auction", 28, "-p", bot, bot, "--save", branch, "--json")
                .json();

        assertThat(branch).hasSameBinaryContentAs(original);
    }

    @Test
    void anotherBotTakesOverAnUnfinishedGame() throws IOException {
        Path original = folder.resolve("original");
        Path branch = folder.resolve("branch");
        run("play", "-m", "bottleneck", "-p", "frugal", "builder", "-s", 3, "--save", original);
        List<String> lines = Files.readAllLines(original);
        int opening = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).contains("\"number\":3"))
                .findFirst()
                .orElseThrow();
        Files.write(original, lines.subList(0, opening + 2));

        String ranking = run("branch", original, "--auction", 3, "-p", "traffic", "builder", "--save", branch)
                .out();

        assertThat(ranking).contains("traffic (for frugal)");
        assertThat(Files.readAllLines(branch))
                .startsWith(lines.subList(0, opening + 1).toArray(String[]::new));
        assertThat(run("verify", branch).status()).isZero();
        assertThat(run("branch", branch, "--auction", 2, "-p", "frugal").err()).contains("needs 2 bots, not 1");
        assertThat(run("branch", branch, "--auction", 0, "-p", "frugal", "frugal")
                        .err())
                .contains("numbered from 1");
        assertThat(run("branch", branch, "--auction", 2, "-p", "frugal", "frugal", "--save", branch)
                        .err())
                .contains("overwrite the original");
    }
}
