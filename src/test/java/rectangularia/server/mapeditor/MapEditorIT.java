package rectangularia.server.mapeditor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.SelectOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.files.MapReader;
import rectangularia.network.files.SampleMap;
import rectangularia.network.files.SampleMaps;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.server.maps.MapRepository;
import rectangularia.support.Json;
import rectangularia.testing.Browser;
import rectangularia.testing.TestServer;

class MapEditorIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void theExampleDrawnWithAMouseEarnsWhatTheRulesSay() {
        Page page = open("/maps/draw");
        List<Town> towns = MapReader.open("example").map().towns();
        towns.forEach(town -> click(page, town.x(), town.y()));
        page.click("[data-tool=link]");
        for (String line : List.of("ABCF", "ADEC")) {
            line.chars().mapToObj(letter -> towns.get(letter - 'A')).forEach(town -> click(page, town.x(), town.y()));
            click(page, 600, 600);
        }
        page.fill("#travellers", "0");
        page.selectOption("#find-town", new SelectOption().setLabel("A"));
        for (String other : List.of("C", "F")) {
            page.selectOption("#other", new SelectOption().setLabel(other));
            page.fill("#override", "1");
        }
        assertThat(page.locator("#summary")).hasText("6 towns, 6 links, ₤5.00K of fares in ten years");
        page.click("#try");
        assertThat(page.locator("#verdicts li")).hasCount(4);
        Browser.assertAccessible(page);

        RailMap map = save(page, "The <b>long</b> way round pays.");

        assertThat(page.locator("main")).containsText("The <b>long</b> way round pays.");
        assertEquals(towns, map.towns());
        Revenue revenue = new RevenueModel(map, 200).price(Ownership.of(0, 1, 1, 2, 2, 2));
        assertEquals(100, revenue.ofCompany(0), 1e-9);
        assertEquals(200, revenue.ofCompany(1), 1e-9);
        assertEquals(200, revenue.ofCompany(2), 1e-9);
    }

    @Test
    void openingAndSavingASampleChangesNoFigure() {
        Page page = open("/maps/draw");
        for (SampleMap sample : SampleMaps.all()) {
            page.navigate(TestServer.shared().address() + "/maps/draw?copy=" + sample.name());
            RailMap map = sample.read().map();

            RailMap saved = save(page, "");

            assertEquals(new RailMap("Drawn", map.towns(), map.links(), map.transit()), saved, sample.name());
        }
    }

    @Test
    void theKeyboardDrawsAndEveryStepIsUndoneAfterAReload() {
        Page page = open("/maps/draw");
        page.selectOption("#grid", "50");
        page.focus("#sheet");
        press(page, "Enter ArrowRight ArrowRight Enter ArrowDown ArrowDown Enter r Z e d Enter Shift+ArrowDown");
        press(page, "3 n Enter n Enter n Enter p Enter");
        assertThat(page.locator("#summary")).containsText("3 towns, 3 links, ₤");
        arrange(page, "#flip-across");
        arrange(page, "#fit");
        assertThat(page.locator("#hint")).containsText("Fitted");
        page.focus("#sheet");
        press(page, "1 Escape n Delete");
        assertThat(page.locator("#summary")).containsText("2 towns");
        settle(page);

        page.reload();
        assertThat(page.locator("#summary")).containsText("2 towns");
        press(page, "Control+z ".repeat(11));
        assertThat(page.locator("#summary")).hasText("0 towns, 0 links");
        assertThat(page.locator("#undo")).isDisabled();
        press(page, "Control+Shift+z ".repeat(9));

        RailMap map = save(page, "");
        assertEquals(List.of(new Town("A", 600, 400), new Town("B", 500, 400), new Town("Zed", 500, 550)), map.towns());
        assertEquals(List.of(new Link(0, 1), new Link(1, 2), new Link(2, 1)), map.links());
    }

    @Test
    void aFingerChangesAGeneratedMap() {
        Page page = open("/maps/generate");
        page.check("[value=grid]");
        page.fill("[name=towns]", "4");
        page.fill("[name=percent]", "0");
        page.fill("[name=seed]", "1");
        page.click("#to-editor");
        assertThat(page.locator("#editor #summary")).containsText("4 towns, 4 links, ₤");
        page.selectOption("#grid", "50");
        CDPSession screen = page.context().newCDPSession(page);

        swipe(screen, centre(page.locator("[data-town='0']")), pixel(page, 500, 400));
        assertThat(page.locator("#town-x")).hasValue("500");
        assertThat(page.locator("#town-y")).hasValue("400");
        page.click("[data-tool=link]");
        swipe(screen, pixel(page, 500, 400), centre(page.locator("[data-town='3']")));
        assertThat(page.locator("#link-figures")).containsText("Likely worth");
        assertThat(page.locator("#summary")).containsText("5 links");
        page.click("#delete");
        assertThat(page.locator("#summary")).containsText("4 links");
    }

    private Page open(String path) {
        Page page = browser.open(TestServer.shared().address() + path);
        if (path.equals("/maps/draw")) {
            settle(page);
        }
        return page;
    }

    private static void settle(Page page) {
        assertThat(page.locator("#editor")).hasAttribute("aria-busy", "false");
    }

    private static RailMap save(Page page, String note) {
        settle(page);
        page.click("#save");
        page.fill("#map-name", "Drawn");
        page.fill("#note", note);
        page.click("#store");
        String id = page.locator("main[data-map]").getAttribute("data-map");
        return TestServer.shared().bean(MapRepository.class).load(id);
    }

    private static void arrange(Page page, String button) {
        page.click("#arrange summary");
        page.click(button);
    }

    private static void press(Page page, String keys) {
        List.of(keys.strip().split(" ", -1)).forEach(page.keyboard()::press);
    }

    private record Pixel(double x, double y) {}

    private static Pixel pixel(Page page, double xKm, double yKm) {
        BoundingBox country = page.locator("#sheet .country").boundingBox();
        return new Pixel(country.x + xKm * country.width / 1024, country.y + yKm * country.height / 768);
    }

    private static Pixel centre(Locator shape) {
        BoundingBox box = shape.boundingBox();
        return new Pixel(box.x + box.width / 2, box.y + box.height / 2);
    }

    private static void click(Page page, double xKm, double yKm) {
        Pixel point = pixel(page, xKm, yKm);
        page.mouse().click(point.x, point.y);
    }

    private static void swipe(CDPSession screen, Pixel from, Pixel to) {
        touch(screen, "touchStart", List.of(from));
        touch(screen, "touchMove", List.of(new Pixel((from.x + to.x) / 2, (from.y + to.y) / 2)));
        touch(screen, "touchMove", List.of(to));
        touch(screen, "touchEnd", List.of());
    }

    private static void touch(CDPSession screen, String type, List<Pixel> fingers) {
        JsonObject event = new JsonObject();
        event.addProperty("type", type);
        event.add("touchPoints", JsonParser.parseString(Json.write(fingers)));
        screen.send("Input.dispatchTouchEvent", event);
    }
}
