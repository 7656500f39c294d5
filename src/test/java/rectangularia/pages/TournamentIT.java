package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.SlowBots;
import rectangularia.testing.TestServer;

class TournamentIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final Client client = TestServer.withSlowBots().client();

    @Test
    void aTournamentIsStartedFromTheFormAndWatchedToItsPodium() {
        Page page = browser.open(client.address() + "/tournaments/new");
        page.fill("[name=name]", "<i>Spring</i> cup");
        page.check("[name=maps][value='"
                + client.json("/api/maps/example").get("id").asText() + "']");
        List.of("traffic", "random", SlowBots.SLOW).forEach(bot -> page.check("[name=players][value=" + bot + "]"));
        page.selectOption("[name=lineUps]", "together-and-leave-one-out");
        page.fill("[name=games]", "1");
        assertThat(page.locator("#size")).containsText("This makes 4 games.");
        Browser.assertAccessible(page);
        page.getByText("Start the tournament").click();

        assertThat(page.locator("h1")).hasText("<i>Spring</i> cup");
        assertThat(page.locator("#progress")).containsText("4 of 4 games finished");
        String winner = client.json("/api" + URI.create(page.url()).getPath())
                .at("/standings/0/player")
                .asText();
        assertThat(page.locator("#podium b").first()).hasText(winner);
        assertThat(page.locator("#out-legend")).isHidden();
        page.getByText("More figures").click();
        assertThat(page.locator("#by-map .cell")).hasCount(3);
        assertThat(page.locator("#head-to-head .cell")).hasCount(6);
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            Browser.assertAccessible(page);
        }
        page.locator("#grid a").last().click();
        assertThat(page.locator("#live-ranking [data-company]")).hasCount(2);
        page.goBack();

        page.click("a.primary:visible");
        assertThat(page.locator("#game-title")).containsText("Game 1 of 4");
        page.click("#play");
        Browser.assertAccessible(page);
        page.click("#next");
        assertThat(page.locator("#game-title")).containsText("Game 2 of 4");
        assertThat(page.locator("#so-far-title")).hasText("Standings after 1 game");
        page.selectOption("#speed", "64");
        page.click("#play");
        assertThat(page.locator("#podium b").first()).hasText(winner);
        assertThat(page.locator("#so-far-title")).hasText("Standings after 4 games");
    }

    @Test
    void thePageFollowsPauseResumeAndCancelAndThenDeletes() {
        String id = client.post(
                        "/api/tournaments",
                        Map.of(
                                "name",
                                "long",
                                "maps",
                                List.of("example"),
                                "players",
                                List.of("frugal", SlowBots.SLOW),
                                "games",
                                2000))
                .id();
        Page page = browser.open(client.address() + "/tournaments/" + id);
        page.onDialog(Dialog::accept);
        assertThat(page.locator("#progress")).containsText("left");
        page.click("#later");
        assertThat(page.locator("#grid a b").first()).hasText("201");
        page.click(".menu summary");
        for (String[] order : new String[][] {{"pause", "Paused"}, {"resume", "Running"}, {"cancel", "Cancelled"}}) {
            page.click("[data-order=" + order[0] + "]");
            assertThat(page.locator("#status")).hasText(order[1]);
        }
        assertThat(page.locator("#changes")).containsText("Cancelled the");
        page.click(".menu summary");
        page.getByText("Delete").click();
        assertThat(page.locator("h1")).hasText("Tournaments");
        client.get("/api/tournaments/" + id).problem(404);
    }
}
