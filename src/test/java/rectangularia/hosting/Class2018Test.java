package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.write;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Event;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.RailMap;
import rectangularia.testing.TestMaps;

class Class2018Test {
    /** The file order of its links is not the order of their 2018 ids. */
    private static final RailMap MAP = TestMaps.of(
            "A,0,0 B,300,0 C,300,400 D,0,400", "D,C B,C A,D B,A C,B C,A", "B,A,10 A,C,20 C,B,30 D,C,5 A,D,7 B,D,900");

    private static final String PLAYER = """
            package railway.old;
            import java.util.*;
            import railway.sim.utils.*;
            %s
            public class Player implements railway.sim.Player {
                int turn;
                public void init(String name, double budget, List<Coordinates> geo, List<List<Integer>> infra,
                        int[][] transit, List<String> towns, List<BidInfo> links) {}
                public Bid getBid(List<Bid> bids, List<BidInfo> links, Bid last) {
                    Bid bid = new Bid();
                    turn++;
                    %s
                    return null;
                }
                public void updateBudget(Bid bid) { turn += 0 * bid.id1; }
            }""";

    @TempDir
    Path folder;

    /** The bot checks what it is given against what it expects, and throws at any difference. */
    @Test
    void twoCopiesOfABotThatUsesEveryMemberFindAllAsItWas() {
        PlayableBot bot = load(Path.of("src/test/resources/bots/class2018"));
        Played game = play(MAP, limit(10), bot, bot);

        assertThat(game.fouls()).isEmpty();
        assertThat(game.events())
                .filteredOn(Event.Award.class::isInstance)
                .extracting(award -> ((Event.Award) award).lot().toString())
                .containsExactly("[2, 3]", "[5]", "[1]", "[4]", "[0]");
        assertThat(game.events())
                .filteredOn(Event.Bid.class::isInstance)
                .first()
                .extracting(bid -> ((Event.Bid) bid).amount())
                .isEqualTo(28_000L + 30_000 + 1);
        assertThat(game.outcome().reports())
                .allSatisfy(report -> assertThat(report.log())
                        .contains("A B C ", "recorded", "award 5")
                        .doesNotContain("Error"));
    }

    @Test
    void eachWrongBidCostsOneAuctionAndAThrowFromUpdateBudgetNothing() {
        write(folder, "Player.java", PLAYER.formatted("", """
                if (turn == 1) { bid.id1 = 5; bid.amount = 0.0 / 0; return bid; }
                if (turn == 2) { bid.id2 = 5; return bid; }
                if (turn == 3) { bid.id1 = bid.id2 = 5; return bid; }
                if (turn == 4) throw new AssertionError("no");"""));
        Played game = play(MAP, limit(10), load(folder), TestBots.builtIn("frugal"), TestBots.builtIn("random"));
        assertThat(game.fouls())
                .extracting(foul -> foul.reason() + " " + foul.detail())
                .containsExactly(
                        "ILLEGAL_BID the amount is NaN",
                        "ILLEGAL_BID id1 is -1, but link ids run from 0 to 5",
                        "ILLEGAL_BID id1 and id2 are the same link, 5; for one link, id2 stays -1",
                        "ERROR java.lang.AssertionError: no (Player.java:15)");
        assertThat(game.log()).contains("updateBudget threw");
    }

    @Test
    void whatJava8TookStillCompiles() throws IOException {
        String strays = """
                import javafx.scene.shape.Line; import javax.xml.bind.*;
                import static jdk.nashorn.internal.objects.Global.print;
                import com.sun.org.apache.xpath.internal.operations.Bool;""";
        String body = "int _ = Wide.depth(20_000); System.out.println(\"café \" + _ + Marked.SIGN);";
        Files.writeString(
                folder.resolve("Player.java"), PLAYER.formatted(strays, body), Charset.forName("windows-1252"));
        Files.writeString(
                folder.resolve("Wide.java"),
                "package railway.old; class Wide { static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); } }",
                StandardCharsets.UTF_16);
        write(
                folder,
                "more/Marked.java",
                "\uFEFFpackage railway.old; class Marked { static String SIGN = \"₤\"; }",
                "railway/old/Player.class",
                "stale",
                "._Player.java",
                "litter");
        Played game = play(load(folder), limit(10));
        assertThat(game.fouls()).isEmpty();
        assertThat(game.log()).contains("café 20000₤");
    }
}
