package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.SlowBots;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;

class TimelineIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final Client client = TestServer.shared().client();

    @Test
    void keysStepByBidAndByAuctionInBothDirections() {
        GamePage game = openExample("?at=1");
        assertThat(game.press("ArrowRight", "ArrowRight").find("#banner")).containsText("Y leads on A–B");
        assertThat(game.links(".c1")).containsExactly(0);
        assertThat(game.press("ArrowLeft").find("#banner")).containsText("X leads on A–B");
        assertThat(game.press("ArrowDown", "Shift+ArrowRight").find("#banner")).containsText("Y buys B–C–F");
        assertThat(game.row(1)).isEqualTo("2 Y 2 ₤50.0K ₤1.29M ₤200 −₤48.0K");
        assertThat(game.click("#previous-auction").find("#banner")).containsText("X buys A–B");
        assertThat(game.press("Home").position()).isEqualTo(1);
        assertThat(game.press("?").find("#keys")).isVisible();
    }

    @Test
    void spacePlaysAndPausesAndTheRankingWaitsUntilItIsReachedOrAskedFor() {
        GamePage game = openExample("?at=1").settled();
        assertThat(game.find("#ranking li")).hasCount(0);
        assertThat(game.click("#show-ranking").find("#ranking li").first()).containsText("Z");
        game.click("#hide-ranking").press("Space");
        assertThat(game.find("#feed .bid").first()).isVisible();
        int paused = game.press("Space").position();
        game.page().waitForTimeout(1200);
        assertThat(game.position()).isEqualTo(paused);
        assertThat(game.find("#ranking")).isHidden();
        game.press("+", "+", "+", "Space");
        assertThat(game.find("#ranking li")).hasText(new String[] {"1Z₤1.97M", "2Y−₤48.0K", "3X−₤299K"});
        assertThat(game.find("#play")).hasAttribute("aria-label", "Play");
    }

    @Test
    void theTimelineMarksAwardsLeadersAndFoulsAndCanBeDragged() {
        GamePage game = openExample("?at=1").settled();
        assertThat(game.find(".mark.award"))
                .hasClass(new String[] {"mark award c0", "mark award c1", "mark award c2", "mark award c2"});
        assertThat(game.find(".mark.lead")).hasCount(3);
        assertThat(game.find(".mark.foul")).hasCount(1);
        BoundingBox track = game.find("#position").boundingBox();
        game.page().mouse().move(track.x + 4, track.y + track.height / 2);
        game.page().mouse().down();
        game.page()
                .mouse()
                .move(track.x + 0.65 * track.width, track.y + track.height / 2, new Mouse.MoveOptions().setSteps(8));
        game.page().mouse().up();
        assertThat(game.find("#progress")).hasText("Auction 3 of 4");
    }

    @Test
    void aMomentLooksTheSameForwardsBackwardsAndFromALink() {
        String id = client.playGame("hub", 2, "nibbler", "nibbler");
        List<JsonNode> record = client.record(id);
        // Just past the edge of a stored chunk, so that the ways there use different windows.
        int at = 2 * 2048 + 205;
        while (!record.get(at - 1).get("type").asText().equals("bid")) {
            at++;
        }
        for (String tab : List.of("bids", "auction")) {
            String linked = open(id, "?tab=" + tab + "&at=" + at).look();
            GamePage forwards = open(id, "?tab=" + tab + "&at=" + (at - 12));
            while (forwards.position() < at) {
                forwards.press("ArrowRight");
            }
            GamePage backwards = open(id, "?tab=" + tab + "&at=" + (at + 12));
            while (backwards.position() > at) {
                backwards.press("ArrowLeft");
            }
            assertThat(forwards.look()).isEqualTo(linked);
            assertThat(backwards.look()).isEqualTo(linked);
            assertThat(backwards.press("End", "Home", "ArrowDown", "ArrowDown").look())
                    .isEqualTo(forwards.press("Home", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp")
                            .look());
        }
    }

    @Test
    void theAddressHoldsThePositionAndTheSelection() {
        GamePage game =
                openExample("?at=1").press("ArrowDown", "ArrowDown", "t").clickLink(1);
        assertThat(game.page()).hasURL(Pattern.compile("\\?at=" + game.position() + "&tab=inspect&link=1&traffic=1$"));
        assertThat(new GamePage(browser.open(game.page().url())).look()).isEqualTo(game.look());
        assertThat(openExample("?at=99999&tab=<b>&link=77&give=9:9,x").settled().find("#banner"))
                .containsText("Z wins");
    }

    @Test
    void aRunningGameIsCaughtUpWithAndFollowedThroughADroppedConnection() {
        TestServer.withSlowBots();
        String id = client.startGame("rectangularia", 1, "frugal", "random", SlowBots.SLOW);
        Page page = browser.open("about:blank");
        page.addInitScript("""
                window.sockets = [];
                window.WebSocket = class extends WebSocket { constructor(url) { super(url); sockets.push(this); } };""");
        page.navigate(client.address() + "/games/" + id + "?at=1");
        GamePage game = new GamePage(page).click("#go-live");
        assertThat(game.find("#feed .award").first()).isVisible();
        page.evaluate("sockets.at(-1).close(3000)");
        assertThat(game.find("#ranking")).isVisible();
        assertThat(game.find("#status")).hasText("Finished");
        assertThat((Integer) page.evaluate("sockets.length")).isGreaterThan(1);
        assertThat(game.look())
                .isEqualTo(open(id, "?at=" + client.record(id).size()).look());

        game.click("#tab-bots").click("[aria-label='Log of slow']");
        assertThat(game.find("#log pre")).containsText("<i>hello</i> from the log");
        assertThat(game.find("#usage tbody tr").last()).containsText(Pattern.compile("\\d m?s"));
    }

    private GamePage openExample(String query) {
        return open(client.importGame(TestRecords.example("X", "Y", "Z")), query);
    }

    private GamePage open(String game, String query) {
        return new GamePage(browser.open(client.address() + "/games/" + game + query));
    }
}
