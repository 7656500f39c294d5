package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.Phone;
import rectangularia.testing.TestServer;

/** On the smallest phone, and the bottleneck map. */
class SeatPageIT {
    private static final String BRIDGE = "6";

    @RegisterExtension
    final Browser browser = new Browser();

    private final Client client = TestServer.shared().client();

    @Test
    void aNewcomerIsTaughtAndLosesNothingByAccident() {
        String game = client.startGame("bottleneck", 1, "(person)", "(person)");
        String code = Phone.codeOf(client, game);
        Page ada = join(code, "Ada");
        readTheCards(ada);
        try (Phone rival = new Phone(Phone.takeSeat(client, code, "Rex"), game);
                Phone mate = new Phone(
                        Phone.withSeat(
                                client, client.submit("/join", Map.of("code", code, "name", "Bo", "company", "0"))),
                        game)) {
            assertThat(ada.locator("#advice")).containsText("You share this company with Bo");
            client.send("POST", "/api/halls/" + game + "/options?countdownSeconds=300")
                    .expect(204);
            client.send("POST", "/api/halls/" + game + "/start").expect(204);
            assertThat(ada.locator("main")).hasAttribute("data-auction", "1");
            ada.waitForFunction("""
                    () => {
                      const width = link => Number(document.querySelector(`[data-link='${link}']`).getAttribute("stroke-width"));
                      return width(6) > 1.3 * width(0);
                    }""");

            ada.selectOption("#lot", BRIDGE);
            ada.reload();
            assertThat(ada.locator("#lot")).hasValue(BRIDGE);
            assertThat(ada.locator("#worth")).hasText(Pattern.compile("₤\\d+M to ₤\\d+M"));
            assertThat(ada.locator("#cards")).isHidden();

            orderThroughAnOutage(ada, mate);
            assertThat(ada.locator("#advice")).containsText("You lead, and will go up to ₤210M");
            assertThat(ada.locator("#advice")).isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));
            assertThat(ada.locator("#map").boundingBox().height)
                    .isGreaterThan(ada.locator("#order").boundingBox().height);

            rival.done(1);
            mate.done(1);
            List<String> dones = new ArrayList<>();
            ada.onRequest(request -> dones.add(request.url()));
            assertThat(ada.locator("#done")).not().hasAttribute("aria-disabled", "true");
            ada.locator("#done").evaluate("button => { button.click(); button.click(); }");
            assertThat(ada.locator("#sale")).containsText("You bought Westbank–Eastbank");
            assertThat(dones).filteredOn(url -> url.contains("/done")).hasSize(1);

            endByAgreement(ada, rival, mate);
            assertThat(ada.locator("#ending-title")).hasText("You win!");
            assertThat(ada.locator("#why-ended")).containsText("agreed to stop with 12 links unsold");
            ada.reload();
            assertThat(ada.locator("#lessons")).containsText("Westbank–Eastbank cost you");
            assertThat(ada.locator("#lessons")).containsText("Nobody bought");
            assertThat(ada.getByText("Play again")).isInViewport();
            Browser.assertAccessible(ada);
            assertThat(client.get("/api/seats/" + game + "/ending").problem(404))
                    .contains("no seat");
            assertThat(client.get("/api/seats/" + game + "/travellers").problem(404))
                    .contains("no seat");
        }
    }

    @Test
    void aBranchEndsBesideItsOriginalAndCanBePlayedAgain() {
        String original = client.playGame("bottleneck", 2, "traffic", "builder");
        int last = client.json("/api/viewer/" + original + "/outline")
                .at("/summary/auctions")
                .size();
        Page page = browser.openOnPhone(client.address() + "/games/" + original + "/branch?auction=" + last);
        page.locator("[name=players]").first().selectOption("(person)");
        page.locator("main button").tap();
        page.tap("#skip-cards");

        page.tap("#done");

        assertThat(page.locator("#original p")).containsText("traffic did in the original");
        assertThat(page.locator("#original li")).hasCount(2);
        page.getByText("Play again").tap();
        assertThat(page.locator("[name=auction]")).hasValue(String.valueOf(last));
    }

    @Test
    void anOrderIsSentAgainOnlyWhileItMakesSense() {
        Object told = browser.open(client.address() + "/join").evaluate("""
                async () => {
                  const { Outbox } = await import("/js/seat/outbox.js");
                  const order = { lot: [6], limit: 5 };
                  const open = { auction: 1, order: null, setBy: null, name: "Ada", connection: 1 };
                  const play = async (before, offline, after) => {
                    const sent = [];
                    const post = async (act) => sent.push(act.route);
                    const outbox = new Outbox(post, { read: () => null, write() {} }, () => {});
                    await outbox.hear({ ...open, ...before });
                    outbox.lose();
                    for (const act of offline) await outbox.give(act);
                    await outbox.hear({ ...open, connection: 2, ...after });
                    return `${sent}${outbox.refusal}`;
                  };
                  const bidAndDone = [{ route: "order", order }, { route: "done", done: true }];
                  return {
                    back: await play({}, bidAndDone, {}),
                    closed: await play({}, bidAndDone, { auction: 2 }),
                    restarted: await play({ order, setBy: "Ada" }, [], {}),
                    withdrawn: await play({ order, setBy: "Ada" }, [], { setBy: "Bo" }),
                  };
                }""");

        assertThat(told)
                .isEqualTo(Map.of(
                        "back", "order,done",
                        "closed", "That auction closed while you had no connection.",
                        "restarted", "order",
                        "withdrawn", ""));
    }

    private Page join(String code, String name) {
        Page phone = browser.openOnPhone(client.address() + "/join?code=" + code);
        phone.setViewportSize(375, 553);
        // As WebKit does, this grants a lock only after a tap.
        phone.addInitScript("""
                let tapped = false;
                addEventListener("pointerup", () => (tapped = true), true);
                navigator.wakeLock.request = async () => {
                  if (!tapped) throw new Error("No tap yet");
                  window.awake = true;
                  return { released: false, release() {} };
                };""");
        phone.getByLabel("Your name").fill(name);
        phone.getByText("Take a seat").tap();
        return phone;
    }

    private static void readTheCards(Page phone) {
        for (String lesson : List.of("for less than they earn", "best price per km", "200 km out of their way")) {
            assertThat(phone.locator("#cards section:visible")).containsText(lesson);
            phone.tap("#next-card");
        }
        assertThat(phone.locator("#cards")).isHidden();
        assertThat(phone.evaluate("window.awake")).isEqualTo(true);
    }

    private static void orderThroughAnOutage(Page ada, Phone mate) {
        orderOffline(ada, "200M");
        mate.order(1, BRIDGE, 100_000_000).expect(204);
        assertThat(ada.locator("#standing")).containsText("Bo’s order: up to ₤100M for Westbank–Eastbank");
        goOnline(ada);
        assertThat(ada.locator("#advice")).hasText("Bo changed the order meanwhile, so yours was not sent.");

        orderOffline(ada, "210M");
        goOnline(ada);
        assertThat(mate.await("/you/order/limit", 210_000_000).at("/you/setBy").asText())
                .isEqualTo("Ada");
    }

    private static void orderOffline(Page phone, String amount) {
        phone.route("**/order?*", Route::abort);
        phone.fill("#limit", amount);
        phone.tap("#bid");
        assertThat(phone.locator("#advice")).containsText("Your order of ₤" + amount + " is kept");
    }

    private static void goOnline(Page phone) {
        phone.unrouteAll();
        phone.evaluate("dispatchEvent(new Event('online'))");
    }

    private static void endByAgreement(Page ada, Phone rival, Phone mate) {
        rival.done(2);
        mate.done(2);
        ada.tap("#done");
        assertThat(ada.locator("#end-question")).containsText("12 links unsold");
        ada.tap("#keep-playing");
        rival.await("/hall/bidding/askingToEnd", false);
        assertThat(ada.locator("#done")).hasAttribute("aria-pressed", "false");
        ada.tap("#done");
        rival.agreeToEnd(2);
        ada.tap("#end-game");
    }
}
