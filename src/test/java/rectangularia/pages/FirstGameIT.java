package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.testing.Browser;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestServer;

class FirstGameIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void fromTheJarANewcomerUploadsAMapAndWatchesEightBotsToTheRanking(@TempDir Path folder) {
        try (ServerProcess server = ServerProcess.serve(folder)) {
            Page page = browser.open(server.client().address() + "/maps/new");
            AtomicInteger frames = new AtomicInteger();
            page.onWebSocket(socket -> socket.onFrameReceived(frame -> frames.incrementAndGet()));
            page.getByLabel("Name").fill("My country");
            page.setInputFiles(
                    "#files",
                    Stream.of("geography", "infrastructure", "transit")
                            .map(file -> Path.of("sample-maps/parallel", file))
                            .toArray(Path[]::new));
            page.click("#save");
            page.getByText("Start a game").click();

            List<String> more = List.of("nibbler", "builder", "traffic", "random");
            for (int seat = 0; seat < more.size(); seat++) {
                page.locator("[name=players]").nth(4 + seat).selectOption(more.get(seat));
            }
            page.click("summary");
            page.fill("[name=years]", "12");
            Browser.assertAccessible(page);
            page.getByText("Start the game").click();

            assertThat(page.locator("#feed .bid").first()).isVisible();
            assertThat(page.locator("#ranking")).isHidden();
            page.selectOption("#speed", "64");
            assertThat(page.locator("#ranking li")).hasCount(8);

            JsonNode game = server.client().json("/api" + URI.create(page.url()).getPath());
            assertThat(game.get("mapName").asText()).isEqualTo("My country");
            assertThat(game.at("/rules/years").asInt()).isEqualTo(12);
            int winner = game.get("results").findValuesAsText("rank").indexOf("1");
            assertThat(page.locator("#ranking li").first())
                    .containsText(game.at("/companies/" + winner + "/label").asText());
            assertThat(frames).hasPositiveValue();
        }
    }

    @Test
    void oneClickStartsTheDemoWhichIsThenListed() {
        Page page = browser.open(TestServer.shared().address());
        page.getByText("Watch a demo game").click();
        assertThat(page.locator("#banner")).containsText("buys");
        assertThat(page.locator(".halo")).not().hasCount(0);
        String path = URI.create(page.url()).getPath();
        page.navigate(TestServer.shared().address());
        assertThat(page.locator("tbody a").first()).hasAttribute("href", path);
        Browser.assertAccessible(page);
    }

    @Test
    void theApiCanBeTriedFromItsPage() {
        Page page = browser.open(TestServer.shared().address() + "/api/docs");
        page.locator(".opblock-summary-path[data-path='/health']").click();
        page.getByText("Try it out").click();
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Execute"))
                .click();
        assertThat(page.locator(".live-responses-table")).containsText(Pattern.compile("\"status\": \"UP\""));
    }
}
