package rectangularia.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.Game;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.auction.RecordWriter;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;

/** Records of games that go as a test says, whatever the built-in bots would do. */
public final class TestRecords {
    private TestRecords() {}

    /** One bid of a script. The company makes it in that auction, after the script's earlier bids. */
    public record ScriptedTurn(int auction, int company, long amount, String note, Lot lot) {}

    public static ScriptedTurn step(int auction, int company, long amount, String note, int... links) {
        return new ScriptedTurn(auction, company, amount, note, Lot.of(links));
    }

    /**
     * Ends with the ownership of the rules' example. X overpays for A-B after a war with Y; Z fouls; Y's purchase cuts
     * X off; and Z's cheap bypass, finished in auction 4, takes the lead.
     */
    public static byte[] example(String x, String y, String z) {
        return scripted(
                TestMaps.example(),
                List.of(x, y, z),
                step(1, 0, 100_000, "the gateway to A", 0),
                step(1, 1, 200_000, "<b>mine</b>", 0),
                step(1, 2, 30_000, "a long shot", 3, 4),
                step(1, 0, 300_000, "whatever it takes", 0),
                step(1, 2, 305_000, "too little", 0),
                step(2, 1, 50_000, "the eastern line", 1, 2),
                step(3, 2, 20_000, "a bypass", 3, 4),
                step(4, 2, 10_000, "and its last link", 5));
    }

    public static byte[] scripted(RailMap map, List<String> companies, ScriptedTurn... script) {
        Deque<ScriptedTurn> steps = new ArrayDeque<>(List.of(script));
        Bot follower = game -> {
            ScriptedTurn next = steps.peek();
            if (next == null || next.auction != game.auctionNumber() || next.company != game.me()) {
                return Move.pass();
            }
            steps.remove();
            return Move.bid(next.lot, next.amount, next.note);
        };
        return of(
                Event.Start.of(map, Rules.DEFAULT, 7, companies),
                IntStream.range(0, companies.size())
                        .mapToObj(company -> follower)
                        .toList());
    }

    public static byte[] of(Event.Start start, List<Bot> bots) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (RecordWriter record = new RecordWriter(bytes)) {
            Game.play(start, bots, (event, state) -> record.write(event));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
