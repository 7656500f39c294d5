package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.Needs;
import rectangularia.testing.TestServer;

/** A tournament of sixteen, on two maps of one name, as a lecture hall and a phone see it. */
class ProjectorIT {
    private static final String QUITTER = "a_bot_with_a_long_name_that_quits";
    private static String address;

    @RegisterExtension
    final Browser browser = new Browser();

    @BeforeAll
    static void playTheTournament() throws IOException {
        Needs.program("true");
        Path bot = Files.createDirectories(TestServer.shared().folder().resolve("bots/" + QUITTER));
        Files.writeString(bot.resolve("bot.yml"), "run: [\"true\"]\n");
        Client client = TestServer.shared().client();
        List<String> maps = new ArrayList<>();
        for (int seed = 1; seed <= 2; seed++) {
            maps.add(client.post("/api/maps/generate", Map.of("name", "Twin", "towns", 12, "seed", seed))
                    .id());
        }
        List<String> players = new ArrayList<>(Collections.nCopies(15, "traffic"));
        players.add(QUITTER);
        String id = client.post(
                        "/api/tournaments", Map.of("name", "Hall", "maps", maps, "players", players, "games", 1))
                .id();
        client.awaitStatus("/api/tournaments/" + id, "FINISHED");
        address = client.address() + "/tournaments/" + id;
    }

    @Test
    void sixteenCompaniesFitInLargeTypeAndAGameOpensForDiscussion() {
        Page page = browser.open(address + "/projector?game=2&at=40&speed=2");
        page.setViewportSize(1280, 720);
        assertThat(page.locator("#live-ranking [data-company]")).hasCount(16);
        assertThat(page.locator("#live-ranking [data-company='15'] .out")).isVisible();
        assertThat(page.locator("#live-ranking .out")).hasCount(1);
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            assertThat(measure(page, "#live-ranking [data-company]", "style.getPropertyValue('--company')"))
                    .doesNotContain("")
                    .doesNotHaveDuplicates();
        }
        assertThat(measure(page, "#live-ranking tbody th", "parseFloat(style.fontSize) >= 20 && box.bottom < 720"))
                .containsOnly(true);
        assertThat(measure(page, ".town-label", "parseFloat(style.fontSize) >= 18"))
                .containsOnly(true);
        String banner = page.locator("#banner").textContent();

        page.keyboard().press("d");
        assertThat(page.locator("#viewer")).hasAttribute("data-at", "40");
        assertThat(page.locator("#question-result")).isVisible();
        page.keyboard().press("End");
        assertThat(page.locator("#ranking .out")).hasCount(1);

        page.keyboard().press("d");
        assertThat(page.locator("#game-title")).hasText("Game 2 of 2: (2) Twin");
        assertThat(page.locator("#banner")).hasText(banner);
        assertThat(page.locator("#play")).hasText("Play");
        assertThat(page.locator("#speed")).hasValue("2");
        page.keyboard().press("s");
        assertThat(page.locator("#tournament-standings .out")).isVisible();
    }

    @Test
    void thePageTellsMapsAndWinnersApartAndAPhoneShowsWinsAndProfit() {
        Page page = browser.open(address);
        assertThat(page.locator("#by-map th a")).hasText(new String[] {"(1) Twin", "(2) Twin"});
        assertThat(page.locator("#grid a").first()).containsText(Pattern.compile("Twin.*(traffic|share first)"));
        assertThat(page.locator("#standings .out, #by-map .out, #head-to-head .out"))
                .hasText(new String[] {"2 out", "2 out", "2 out"});
        assertThat(page.locator("#out-legend")).isVisible();
        page.getByText("More figures").click();
        assertThat(page.locator("#head-to-head")).isVisible();
        assertThat(measure(page, "#head-to-head th.figure", "Math.round(box.width / 4)").stream()
                        .distinct())
                .hasSize(1);

        page.setViewportSize(390, 844);
        assertThat(measure(page, "#standings th", "box.right < 390 && node.textContent"))
                .contains("Wins", "Mean profit");
    }

    /** Finds and measures in one step, because a redraw in between would leave nodes that have no size. */
    private static List<Object> measure(Page page, String selector, String expression) {
        return List.copyOf((List<?>) page.evaluate("""
                selector => [...document.querySelectorAll(selector)].map(node => {
                    const style = getComputedStyle(node), box = node.getBoundingClientRect();
                    return %s;
                })""".formatted(expression), selector));
    }
}
