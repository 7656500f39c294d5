package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.TestServer;

class CloseUpIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final Client client = TestServer.shared().client();

    @Test
    void theSwitchBringsATinyLotIntoViewAndGoesBack() {
        String game = client.playGame(upload("A,500,400\nB,502,400\nC,0,0\nD,1000,700"), 1, "traffic", "frugal");
        Page page = browser.open(client.address() + "/games/" + game + "?at=5");
        assertThat(page.locator("#close-up")).hasAttribute("aria-pressed", "false");
        awaitLink(page, "< 5");

        page.click("#close-up");
        awaitLink(page, "> 30");
        assertThat(page.locator("[data-town='0']")).isInViewport();
        assertThat(page.locator(".inset.shown .lot line")).hasCount(1);

        page.keyboard().press("c");
        assertThat(page.locator(".inset.shown")).hasCount(0);
        awaitLink(page, "< 5");
    }

    @Test
    void theProjectorHasCloseUpsFromTheStart() {
        Map<String, Object> plan = Map.of(
                "name",
                "Close",
                "maps",
                List.of(upload("A,500,400\nB,502,400\nC,0,0\nD,1000,700")),
                "players",
                List.of("traffic", "frugal"),
                "games",
                1);
        String tournament =
                "/tournaments/" + client.post("/api/tournaments", plan).id();
        client.awaitStatus("/api" + tournament, "FINISHED");

        Page page = browser.open(client.address() + tournament + "/projector?game=1&at=5");

        awaitLink(page, "> 30");
        assertThat(page.locator("#close-up")).hasAttribute("aria-pressed", "true");
    }

    @Test
    void aMapInACornerOpensOnItsTowns() {
        Page page = browser.open(client.address() + "/maps/" + upload("A,0,0\nB,600,0\nC,0,300\nD,600,300"));

        assertTrue(page.locator("[data-town='1']").boundingBox().x
                > 0.85 * page.locator("#country").boundingBox().width);
    }

    private static void awaitLink(Page page, String pixels) {
        await().atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .until(() -> Boolean.TRUE.equals(
                        page.locator("[data-link]").evaluate("link => link.getBBox().width " + pixels)));
    }

    private String upload(String geography) {
        return client.upload(
                        "/api/maps",
                        Map.of(
                                "name",
                                "Crowded",
                                "geography",
                                geography,
                                "infrastructure",
                                "A,B",
                                "transit",
                                "A,B,100000"))
                .id();
    }
}
