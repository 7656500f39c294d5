package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.Phone;
import rectangularia.testing.TestServer;

class SharedCompaniesIT {
    /** Of the bottleneck map, which is the one offered for two companies. */
    private static final String BRIDGE = "6";

    @RegisterExtension
    final Browser browser = new Browser();

    private final Client client = TestServer.shared().client();

    @Test
    void teammatesShareAnOrderAndAreAskedBeforeTheGameEnds() {
        Page hall = browser.open(client.address() + "/halls/new");
        hall.fill("[name=companies]", "2");
        Browser.assertAccessible(hall);
        hall.getByText("Show the code").click();
        String code = hall.textContent("#code");
        String game = hall.getAttribute("main", "data-game");
        // No auction may close by the clock, however slow the machine.
        client.send("POST", "/api/halls/" + game + "/options?countdownSeconds=300")
                .expect(204);

        Page ada = openJoinPage(code, "Ada");
        ada.getByText("Take a seat").tap();
        ada.tap("#skip-cards");
        Page bo = openJoinPage(code, "Bo");
        bo.getByText("Pick a company").tap();
        assertThat(bo.locator(".company-choices button")).hasText(new String[] {"Ada", "Open seat 2"});
        Browser.assertAccessible(bo);
        bo.locator(".company-choices button").first().tap();
        bo.tap("#skip-cards");

        try (Phone rival = new Phone(Phone.takeSeat(client, code, "Cy"), game)) {
            assertThat(hall.locator("#joined")).hasText("3 joined");
            hall.click("#start");
            awaitAuction(1, ada, bo);
            assertThat(hall.locator("#code")).isVisible();

            bidUpTo(ada, "40M");
            assertThat(bo.locator("#standing")).containsText("Ada’s order: up to ₤40");
            rival.order(1, BRIDGE, 90_000_000).expect(204);
            assertThat(bo.locator("#advice")).containsText("Outbid");
            bidUpTo(bo, "200M");
            assertThat(ada.locator("#standing")).containsText("Bo’s order: up to ₤200M");
            assertThat(hall.locator("#banner")).containsText("Ada & co leads");

            rival.done(1);
            ada.tap("#done");
            assertThat(hall.locator("#scores [data-company='1']")).containsText("done");
            assertThat(hall.locator("#scores [data-company='0']")).containsText("thinking");
            bo.tap("#done");
            awaitAuction(2, ada, bo);
            assertThat(bo.locator("#holdings")).containsText("1 link");

            rival.done(2);
            List.of(ada, bo).forEach(phone -> phone.tap("#done"));
            assertThat(hall.locator("#banner")).containsText("End the game?");
            ada.tap("#end-game");
            rival.agreeToEnd(2);
        }

        assertThat(hall.locator("#why-ended"))
                .hasText("Nobody bid, and the players agreed to stop with 12 links unsold.");
        assertThat(hall.locator("#ranking li")).hasCount(2);
        assertThat(bo.locator("#ending")).isVisible();
        assertThat(client.json("/api/games/" + game).findValuesAsText("label")).containsExactly("Ada & co", "Cy");
        client.assertVerifies(game);
    }

    private Page openJoinPage(String code, String name) {
        Page phone = browser.openOnPhone(client.address() + "/join?code=" + code);
        phone.getByLabel("Your name").fill(name);
        return phone;
    }

    private static void awaitAuction(int auction, Page... phones) {
        for (Page phone : phones) {
            assertThat(phone.locator("main")).hasAttribute("data-auction", String.valueOf(auction));
        }
    }

    private static void bidUpTo(Page phone, String amount) {
        phone.selectOption("#lot", BRIDGE);
        phone.fill("#limit", amount);
        phone.waitForResponse("**/order?*", () -> phone.tap("#bid"));
    }
}
