package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestServer;

class PlayByHandIT {
    /** Of the bottleneck map. */
    private static final int BRIDGE = 6;

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void twoPhonesAndABotPlayAWholeGameThroughAReloadAndAKill(@TempDir Path folder) {
        String game;
        Client client;
        Page hall;
        Page ada;
        Page bo;
        List<JsonNode> beforeKill;
        try (ServerProcess server = ServerProcess.serve(folder)) {
            client = server.client();
            game = client.startGame("bottleneck", 1, "(person)", "(person)", "frugal");
            hall = browser.open(client.address() + "/games/" + game);
            ada = join(client, hall, "Ada");
            bo = join(client, hall, "<i>Bo</i>");
            hall.getByText("Seats and options").click();
            // No auction may close by the clock, however slow the machine.
            hall.fill("#countdown", "300");
            hall.press("#countdown", "Enter");
            Browser.assertAccessible(hall);
            hall.click("#start");

            fightOverTheBridge(ada, bo);
            awaitAuction(2, ada, bo);
            assertThat(ada.locator("#holdings")).containsText("1 link");
            tap(bo, 0);
            choose(bo, "Pairs");
            bidUpTo(bo, "300M");
            assertThat(hall.locator("#banner")).containsText("<i>Bo</i> leads");
            beforeKill = await().until(
                            () -> client.record(game),
                            events -> events.toString().contains("\"award\""));
        }
        assertThat(ada.locator("#trouble")).containsText("connection is lost");

        try (ServerProcess server = ServerProcess.serve(
                folder, "--server.port=" + URI.create(client.address()).getPort())) {
            server.client();
            assertThat(ada.locator("#trouble")).isHidden();
            assertThat(bo.locator("#trouble")).isHidden();
            awaitAuction(2, ada, bo);
            assertThat(bo.locator("#advice")).containsText("You lead, and will go up to ₤300M");
            playOut(2, ada, bo);

            assertThat(hall.locator("#ranking li")).hasCount(3);
            client.assertVerifies(game);
            List<JsonNode> record = client.record(game);
            int firstSale = record.indexOf(awards(record).get(0)) + 1;
            assertThat(record.subList(0, firstSale)).isEqualTo(beforeKill.subList(0, firstSale));
            assertThat(awards(record).get(1).get("company").asInt()).isEqualTo(1);
            assertThat(awards(record).get(1).get("links")).hasSize(2);
            assertThat(record.toString()).doesNotContain("foul");

            hall.getByText("Replay the game").click();
            assertThat(hall.locator("#live-ranking")).containsText("<i>Bo</i>");
            new GamePage(hall).tab("why");
            assertThat(hall.locator("#panel-why")).containsText("Ada");
        }
    }

    @Test
    void oneClickStartsAGameAgainstBots() {
        Page page = browser.open(TestServer.shared().address());
        page.getByText("Play against bots").click();
        page.click("#skip-cards");
        awaitAuction(1, page);
        page.click("#pause");
        assertThat(page.locator("#clock")).containsText("Paused");

        page.selectOption("#lot", String.valueOf(BRIDGE));
        assertThat(page.locator("#worth")).containsText("₤");
        page.press("#limit-slider", "ArrowRight");
        page.click("#bid");
        page.click("#withdraw");
        assertThat(page.locator("#withdraw")).isHidden();
        page.getByText("Seats and options").click();
        page.uncheck("#hints");
        assertThat(page.locator("#worth")).isHidden();

        page.onDialog(Dialog::accept);
        page.getByText("Cancel the game").click();
        assertThat(page.locator("#status")).hasText("Cancelled");
    }

    @Test
    void aRemovedPersonIsToldSo() {
        Client client = TestServer.shared().client();
        Page hall = browser.open(client.address());
        hall.getByText("Play with the class").click();
        hall.getByText("Show the code").click();
        Page ada = join(client, hall, "Ada");

        hall.getByText("Seats and options").click();
        hall.onDialog(Dialog::accept);
        hall.getByLabel("Remove Ada").click();

        assertThat(ada.locator("main")).containsText("no seat in that game");
        Browser.assertAccessible(ada);
    }

    @Test
    void aBranchStartsAtItsMarkAndEndsBesideItsOriginal() {
        Client client = TestServer.shared().client();
        String original = client.playGame("bottleneck", 2, "frugal", "builder");
        int at = client.json("/api/viewer/" + original + "/outline")
                .at("/summary/auctions/2/to")
                .asInt();
        Page page = browser.open(client.address() + "/games/" + original + "?at=" + at);

        page.getByText("Play on from here").click();
        assertThat(page.locator("[name=auction]")).hasValue("3");
        page.locator("[name=players]").first().selectOption("tycoon");
        Browser.assertAccessible(page);
        page.locator("main button").click();

        assertThat(page.locator("#progress")).containsText("Auction 3");
        assertThat(page.locator(".mark.branch")).isVisible();
        page.selectOption("#speed", "64");
        assertThat(page.locator("#outcome")).containsText("tycoon");
        assertThat(page.locator("#original-outcome")).containsText("frugal");
        Browser.assertAccessible(page);
        page.click("#branch-notice a");
        assertThat(page).hasURL(Pattern.compile("/games/" + original));
    }

    private Page join(Client client, Page hall, String name) {
        Page phone = browser.openOnPhone(client.address() + "/join?code=" + hall.textContent("#code"));
        phone.getByLabel("Your name").fill(name);
        phone.getByText("Take a seat").tap();
        phone.tap("#skip-cards");
        assertThat(hall.locator("#scores")).containsText(name);
        assertThat(phone.locator("#you")).hasText(name);
        return phone;
    }

    private static void fightOverTheBridge(Page ada, Page bo) {
        awaitAuction(1, ada, bo);
        tap(ada, BRIDGE);
        bidUpTo(ada, "9B");
        assertThat(ada.locator("#advice")).containsText("You have only");
        bidUpTo(ada, "200M");
        assertThat(bo.locator("#banner")).containsText("Ada leads on Westbank–Eastbank");
        tap(bo, BRIDGE);
        bidUpTo(bo, "150M");
        assertThat(bo.locator("#advice")).containsText("Outbid");
        ada.reload();
        assertThat(ada.locator("#advice")).containsText("You lead, and will go up to ₤200M");
        Browser.assertAccessible(ada);
        sayDone(ada, bo);
    }

    /** Ada bids for a link in every auction, until the game ends. */
    private static void playOut(int from, Page ada, Page bo) {
        for (int auction = from; ada.locator("#order").isVisible(); auction++) {
            awaitAuction(auction, ada, bo);
            if (auction > from) {
                choose(ada, "Links");
                bidUpTo(ada, "80M");
                assertThat(ada.locator("#advice")).containsText(Pattern.compile("You lead|Outbid|It now takes"));
            }
            sayDone(ada, bo);
            ada.waitForFunction(
                    "was => { const { auction, status } = document.querySelector('main').dataset;"
                            + " return auction > was || status === 'FINISHED'; }",
                    auction);
        }
    }

    private static void awaitAuction(int auction, Page... players) {
        for (Page page : players) {
            assertThat(page.locator("main")).hasAttribute("data-auction", String.valueOf(auction));
        }
    }

    /** A little off the line, as fingers are. */
    private static void tap(Page phone, int link) {
        BoundingBox line = phone.locator("[data-link='" + link + "']").boundingBox();
        phone.touchscreen().tap(line.x + line.width / 2, line.y + line.height / 2 + 6);
        assertThat(phone.locator("#lot")).hasValue(String.valueOf(link));
    }

    /** The first of the list's pairs or links. */
    private static void choose(Page phone, String group) {
        phone.selectOption(
                "#lot",
                phone.locator("#lot [label=" + group + "] option").first().getAttribute("value"));
    }

    private static void bidUpTo(Page phone, String amount) {
        phone.fill("#limit", amount);
        phone.waitForResponse("**/order?*", () -> phone.tap("#bid"));
    }

    private static void sayDone(Page... phones) {
        for (Page phone : phones) {
            phone.waitForResponse("**/done?*", () -> phone.tap("#done"));
        }
    }

    private static List<JsonNode> awards(List<JsonNode> record) {
        return record.stream()
                .filter(event -> event.get("type").asText().equals("award"))
                .toList();
    }
}
