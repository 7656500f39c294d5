package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.TestMaps;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;

/** The panels of the game page, on a game that ends as the example of the rules. */
class ExplainIT {
    private static final List<String> TABS =
            List.of("bids", "auction", "charts", "inspect", "journey", "what-if", "moments", "why", "bots", "state");

    @RegisterExtension
    final Browser browser = new Browser();

    private final Client client = TestServer.shared().client();

    @Test
    void aQuestionShowsOnlyItsOwnTabsAndOpensWhereItWasLeft() {
        GamePage game = openExample("?at=1&tab=journey").settled();
        assertThat(game.find(".panels [aria-selected=true]")).hasText(new String[] {"Who gets the fares?", "Journey"});
        assertThat(game.find(".answers button:visible")).hasText(new String[] {"Inspect", "Journey", "What if"});
        assertThat(game.click("#question-bidding").find(".panel:visible")).hasId("panel-bids");
        assertThat(game.click("#question-fares").find(".panel:visible")).hasId("panel-journey");

        game.find("#question-fares").focus();
        assertThat(game.press("ArrowRight").find(".panel:visible")).hasId("panel-state");
        assertThat(game.find(".answers:visible")).hasCount(0);
        assertThat(game.press("ArrowRight", "Tab", "ArrowLeft").find(".panel:visible"))
                .hasId("panel-bots");
        assertThat(game.page()).hasURL(Pattern.compile("\\?at=1&tab=bots$"));
    }

    @Test
    void anAuctionShowsItsLotsByPricePerKmItsNotesAndItsFouls() {
        GamePage game = openExample("?at=1&tab=auction").press("ArrowDown");
        assertThat(game.find("#auction-lots tbody tr")).hasText(new String[] {"A–BX₤300K₤3.00K", "A–D–EZ₤30.0K₤120"});
        assertThat(game.find("#auction-fouls")).containsText("A-B needs at least 310,000");
        assertThat(game.find("#auction-notes .note"))
                .hasText(new String[] {"whatever it takes", "a long shot", "<b>mine</b>", "the gateway to A"});
        assertThat(points(game, "bidding-chart", "y")).isEqualTo("1000,3000|2000|120");
        assertThat(game.find("#auction-lots .money").first()).hasAttribute("title", "₤300,000");
    }

    @Test
    void theChartsFollowTheTimelineAndLeadBackToIt() {
        GamePage game = openExample("?at=1&tab=charts").press("ArrowDown");
        assertThat(points(game, "profit-chart", "y")).isEqualTo("0,-300000|0,0|0,0");
        game.press("End");
        assertThat(points(game, "bargain-chart", "x")).startsWith("300000|50000|20000,10000");
        assertThat(points(game, "bargain-chart", "y")).startsWith("1000|2000|1666667,333333");
        assertThat(game.click("#profit-chart").find("#progress")).hasText("Auction 2 of 4");
    }

    @Test
    void aLinkOrACompanyCanBeInspectedAndLinksDrawnAsWideAsTheirTraffic() {
        GamePage game = openExample("?at=999&tab=inspect").clickLink(4);
        assertThat(game.find("#inspected dd"))
                .hasText(
                        new String[] {"Z", "200 km", "₤0", "₤20.0K with A–D", "Auction 3", "1,000", "₤133K", "₤1.33M"});
        game.click("#live-ranking [data-company='1'] button");
        assertThat(game.find("#inspected h3")).hasText("Y: 2 links, 200 km");
        assertThat(game.links(":not(.dim)")).containsExactly(1, 2);
        game.click("#traffic");
        assertThat(width(game, 4)).isGreaterThan(10 * width(game, 0));
    }

    @Test
    void aJourneyGivesTheFiguresOfTheRulesExample() {
        GamePage game =
                openExample("?at=999&tab=journey").click("[data-town='0']").click("[data-town='2']");
        assertThat(game.find("#journey dd"))
                .containsText(new String[] {"₤200, by the shortest path", "300 km, with no change"});
        assertThat(game.find("#journey tbody tr")).hasText(new String[] {"Z100%₤200₤200K"});
        assertThat(game.links(":not(.dim)")).containsExactly(3, 4, 5);
        assertThat(game.find(".halo.fare")).hasCount(2);

        game.page().selectOption("#journey-to", "F");
        assertThat(game.find("#journey dd")).containsText(new String[] {"₤300", "500 km = 300 km + 1 change × 200 km"});
        assertThat(game.find("#journey tbody tr")).hasText(new String[] {"Y66.7%₤200₤200", "X33.3%₤100₤100"});
        assertThat(game.find("#journey li").last()).containsText("Change at B, on to F");
    }

    @Test
    void tiedRoutesAreDrawnTogetherWithTheirExactCount() {
        GamePage game = open(
                TestRecords.scripted(TestMaps.doubledLine(100), List.of("X", "Y")), "?at=1&tab=journey&from=0&to=100");
        assertThat(game.find("#journey")).containsText("1,267,650,600,228,229,401,496,703,205,376");
        assertThat(game.links(":not(.dim)")).hasSize(200);
    }

    @Test
    void aWhatIfMarksTheDifferencesAndLeavesTheGameAlone() {
        GamePage game = openExample("?at=999&tab=what-if");
        String real = game.row(1);
        game.settled().page().selectOption("#give-to", "Y");
        game.clickLink(0);
        assertThat(game.row(1)).isEqualTo("1 Y 3 +1 ₤50.0K ₤1.29M ₤200K +₤200K ₤1.95M +₤2.00M");
        assertThat(game.row(2)).endsWith("₤0 −₤200K −₤30.0K −₤2.00M");
        assertThat(game.page()).hasURL(Pattern.compile("give=0:1"));
        assertThat(new GamePage(browser.open(game.page().url().replace("&give=0:1", ""))).row(1))
                .isEqualTo(real);
        assertThat(game.click("#clear-gifts").row(1)).isEqualTo(real);
    }

    @Test
    void aKeyMomentJumpsToItsAward() {
        GamePage game = openExample("?at=1&tab=moments").settled();
        assertThat(game.find(".moment b")).hasText(new String[] {
            "Best bargain",
            "Worst overpayment",
            "Longest bidding war",
            "Hardest blow to a rival",
            "Last change of leader"
        });
        assertThat(game.click("[data-kind=BARGAIN]").find("#banner")).containsText("Z buys A–D–E");
    }

    @Test
    void whyDidILoseOpensOnTheFinishedMapUnlessALinkNamesAMoment() {
        GamePage game = openExample("?at=1&tab=why&company=0").settled();
        assertThat(game.find("#banner")).containsText("Z wins");
        assertThat(game.links(".state")).isEmpty();
        assertThat(game.find("#live-ranking")).isVisible();

        int purchase = game.click("#why button >> nth=0").position();
        game.page().navigate(game.page().url().replaceAll("at=\\d+", "at=" + purchase));
        assertThat(game.settled().find("#banner")).containsText("X buys A–B");
        game.page().selectOption("#why-company", "Y");
        assertThat(game.find("#banner")).containsText("Z wins");
    }

    @Test
    void theResultLeavesTheMapInViewAndMakesWayForAWhatIf() {
        GamePage game = openExample("?at=999").settled();
        assertThat(game.find("#ranking")).isVisible();
        BoundingBox map = game.find("#map").boundingBox();
        assertThat(game.find("#ranking").boundingBox().x).isGreaterThanOrEqualTo(map.x + map.width);
        assertThat(game.tab("what-if").find("#ranking")).isHidden();
        assertThat(game.find("#live-ranking")).isVisible();
    }

    @Test
    void presenterModeIsFullScreenWithLargerTypeAndOnlyTheMapAndTheRanking() {
        GamePage game = openExample("?at=12").settled();
        double usual = game.find("#live-ranking tbody tr").first().boundingBox().height;
        game.click("#present").page().waitForFunction("document.fullscreenElement !== null");
        assertThat(game.find(".panels")).isHidden();
        assertThat(game.find(".site-header")).isHidden();
        assertThat(game.find("#live-ranking tbody tr").first().boundingBox().height)
                .isGreaterThan(1.3 * usual);
        assertThat(game.press("Escape").find(".panels")).isVisible();
    }

    @Test
    void namesAreTextEverywhereAndEveryPanelIsAccessibleInLightAndDark() {
        String markup = "<img src=x>";
        byte[] record = new String(TestRecords.example(markup, "Y", "Z"), UTF_8)
                .replace("\"name\":\"A\"", "\"name\":\"" + markup + "\"")
                .replace("\"name\":\"test\"", "\"name\":\"" + markup + "\"")
                .getBytes(UTF_8);
        GamePage game = open(record, "?at=1&link=0&from=0&to=5&give=1:0")
                .press("ArrowDown")
                .pointAtLink(0);
        assertThat(game.find(".leaflet-tooltip")).containsText(markup + "–B");
        for (ColorScheme scheme : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
            game.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            for (String tab : TABS) {
                assertThat(game.tab(tab).find("main img")).hasCount(0);
                Browser.assertAccessible(game.page());
            }
        }
        Browser.assertAccessible(game.click("#show-ranking").page());
    }

    @Test
    void labelsNeverOverlapAndMoreAppearOnZoom() {
        Page page = browser.open(
                client.address() + "/games/" + client.playGame("provinces", 1, "frugal", "random") + "?at=1");
        GamePage game = new GamePage(page).settled();
        String shareOfTownsInViewWithALabel = """
                () => {
                  const boxes = selector => [...document.querySelectorAll(selector)].map(node => node.getBoundingClientRect());
                  const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
                  const labels = boxes(".town-label");
                  if (labels.some(a => labels.some(b => meet(a, b)))) throw new Error("labels overlap");
                  return labels.length / boxes(".town").filter(town => town.width > 0 && meet(town, boxes("#map")[0])).length;
                }""";
        double before = ((Number) page.evaluate(shareOfTownsInViewWithALabel)).doubleValue();
        game.click(".leaflet-control-zoom-in").click(".leaflet-control-zoom-in");
        assertThat(((Number) page.evaluate(shareOfTownsInViewWithALabel)).doubleValue())
                .isGreaterThan(before);
    }

    @Test
    void aRecordIsImportedThroughTheFormFoundByItsPlayerAndDownloaded() {
        byte[] record = TestRecords.example("archivist", "Y", "Z");
        Page page = browser.open(client.address() + "/games/import");
        page.setInputFiles(
                "[name=record]", new FilePayload("cut.jsonl", "text/plain", Arrays.copyOf(record, record.length - 30)));
        page.click("button.primary");
        assertThat(page.locator(".notice.error")).containsText("is wrong: it is not valid JSON");
        page.setInputFiles("[name=record]", new FilePayload("whole.jsonl", "text/plain", record));
        page.click("button.primary");
        assertThat(page.locator("#live-ranking")).containsText("archivist");

        page.navigate(client.address() + "/games");
        page.selectOption("[name=player]", "archivist");
        page.getByText("Filter", new Page.GetByTextOptions().setExact(true)).click();
        assertThat(page.locator("tbody tr")).hasCount(1);
        Browser.assertAccessible(page);
        page.click("tbody a");
        page.click("summary:text-is('More')");
        assertThat(page.waitForDownload(
                                () -> page.getByText("Download the record").click())
                        .path())
                .hasBinaryContent(record);
    }

    /** A coordinate of each point in a chart, rounded, with a bar between the series. */
    private static String points(GamePage game, String chart, String axis) {
        return (String) game.settled()
                .page()
                .evaluate(
                        "([chart, axis]) => Chart.getChart(chart).data.datasets.map(set => set.data.map(point => Math.round(point[axis]))).join('|')",
                        List.of(chart, axis));
    }

    private static double width(GamePage game, int link) {
        return Double.parseDouble(game.find("[data-link='" + link + "']").getAttribute("stroke-width"));
    }

    private GamePage openExample(String query) {
        return open(TestRecords.example("X", "Y", "Z"), query);
    }

    private GamePage open(byte[] record, String query) {
        return new GamePage(browser.open(client.address() + "/games/" + client.importGame(record) + query));
    }
}
