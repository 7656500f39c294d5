package rectangularia.server.maps;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.network.files.MapReader;
import rectangularia.testing.Browser;
import rectangularia.testing.TestServer;

class MapPagesIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String GEOGRAPHY = "Zürich,100,100\n" + MARKUP + ",500,100\nFar,1500,-200\n";
    private static final String INFRASTRUCTURE = "Zürich," + MARKUP + "\n" + MARKUP + ",Far\n";
    private static final String TRANSIT = "Zürich,Far,1000\nZürich," + MARKUP + ",10\n";

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void pastedTextIsKeptWhenRefusedAndShownBeforeItIsSaved() {
        Page page = open("/maps/new");
        page.getByLabel("Name").fill(MARKUP);
        page.fill("#geography-text", GEOGRAPHY);
        page.fill("#infrastructure-text", INFRASTRUCTURE);
        assertThat(page.locator("#summary")).hasText("Add transit to see the map.");
        page.fill("#transit-text", TRANSIT + "Zurich,Far,5");
        assertThat(page.locator("#errors")).containsText("transit:3: there is no town \"Zurich\"");
        assertThat(page.locator("#save")).isDisabled();
        assertAccessibleLightAndDark(page);

        button(page, "transit:3").click();
        page.keyboard().press("Delete");
        assertThat(page.locator("#transit-text")).hasValue(TRANSIT);
        assertThat(page.locator("#warnings")).containsText("\"Far\" lies outside the border");
        assertThat(page.locator("#picture .town")).hasCount(3);
        assertAccessibleLightAndDark(page);

        page.click("#save");
        assertThat(page.locator("h1")).hasText(MARKUP);
        assertThat(page.locator("#links")).containsText("Zürich–" + MARKUP);
        assertThat(page.locator("main img")).hasCount(0);
        BoundingBox view = page.locator("#country").boundingBox();
        BoundingBox far = page.locator("[data-town='2']").boundingBox();
        assertTrue(far.y > view.y && far.x + far.width < view.x + view.width, "the town outside is in view");
    }

    @Test
    void chosenFilesGoWhereTheirNamesSayAndOutliveARefusal() {
        Page page = open("/maps/new");
        page.setInputFiles("#files", new FilePayload[] {
            new FilePayload("Map - Transit.csv", "text/csv", TRANSIT.getBytes(UTF_16)),
            new FilePayload("geography", "text/plain", GEOGRAPHY.getBytes(UTF_8)),
            new FilePayload("sheet2.csv", "text/csv", INFRASTRUCTURE.getBytes(UTF_8))
        });
        assertThat(page.locator("#unplaced")).containsText("sheet2.csv");
        page.setInputFiles(
                "[name=infrastructure]", new FilePayload("sheet2.csv", "text/csv", INFRASTRUCTURE.getBytes(UTF_8)));
        page.getByLabel("Name").fill("   ");
        page.click("#save");
        assertThat(page.locator("#errors")).hasText("Give the map a name.");

        page.getByLabel("Name").fill("From files");
        page.click("#save");
        assertThat(page.locator("h1")).hasText("From files");
    }

    @Test
    void droppedFilesAreShown() {
        Page page = open("/maps/new");
        JSHandle transfer = page.evaluateHandle(
                """
                files => {
                  const transfer = new DataTransfer();
                  for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
                  return transfer;
                }""", Map.of("geography", GEOGRAPHY, "infrastructure.txt", INFRASTRUCTURE, "transit.csv", TRANSIT));
        page.dispatchEvent(".drop-zone", "drop", Map.of("dataTransfer", transfer));
        assertThat(page.locator("#summary")).containsText("3 towns, 2 links");
        button(page, "Remove transit.csv").click();
        assertThat(page.locator("#save")).isDisabled();
        assertThat(page.locator("#picture .town")).hasCount(0);
    }

    @Test
    void aDownloadedZipCanBeUploadedAndThenDeleted() throws IOException {
        Page page = open("/maps/bypass");
        Download download =
                page.waitForDownload(() -> page.getByText("Download").click());
        byte[] zip = Files.readAllBytes(download.path());
        assertEquals(MapReader.open("bypass"), MapReader.readZip("bypass", zip));

        page.navigate(address("/maps/new"));
        page.setInputFiles("#files", new FilePayload("A copy.zip", "application/zip", zip));
        page.click("#save");
        assertThat(page.locator("h1")).hasText("A copy");
        page.onceDialog(Dialog::accept);
        button(page, "Delete").click();
        assertThat(page.locator("h1")).hasText("Maps");
        assertThat(page.getByText("A copy")).hasCount(0);
    }

    @Test
    void aMapsPageShowsTrafficBudgetsAndASortableTable() {
        Page page = open("/maps");
        assertAccessibleLightAndDark(page);
        page.getByText("The Narrows").click();
        Locator first = page.locator("#links tbody button").first();
        assertThat(first).hasText("Westbank–Eastbank");
        assertTrue(width(page, 6) > width(page, 1), "the bridge is drawn wider than a branch");
        first.click();
        assertThat(page.locator(".link.picked")).hasAttribute("data-link", "6");

        button(page, "Link").click();
        assertThat(first).hasText("Alder Cross–Marshby");
        button(page, "Link").press("Enter");
        assertThat(first).hasText("Westbank–Reedham Mill");

        // Two companies each get twice the revenue, halved.
        page.selectOption("#companies", "2");
        String revenue = page.locator(".facts .money").first().textContent();
        assertThat(page.locator("#budget")).hasText(revenue + " each");
        assertThat(page.locator("#journeys tbody tr")).hasCount(10);
        assertAccessibleLightAndDark(page);
    }

    @Test
    void theGeneratorSavesTheMapThatItShows() {
        Page page = open("/maps/generate");
        assertThat(page.locator("#picture .town")).hasCount(40);
        page.getByLabel("Towns").fill("2");
        assertThat(page.locator("#summary")).containsText("Towns: ");
        assertThat(page.locator("#save")).isDisabled();

        page.getByLabel("Grid").check();
        page.getByLabel("Seed").fill("5");
        page.getByLabel("Towns").fill("130");
        assertThat(page.locator("#picture .town")).hasCount(130);
        assertAccessibleLightAndDark(page);
        String shown = page.locator("#summary .money").getAttribute("title");
        page.click("#save");
        assertThat(page.locator("h1")).hasText("grid-130-5");
        assertThat(page.locator(".facts .money").first()).hasAttribute("title", shown);

        assertThat(page.locator("#links tbody tr")).hasCount(200);
        page.getByText("Show all 261 links").click();
        assertThat(page.locator("#links tbody tr")).hasCount(261);
    }

    private Page open(String path) {
        return browser.open(address(path));
    }

    private static String address(String path) {
        return TestServer.shared().address() + path;
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private static double width(Page page, int link) {
        return Double.parseDouble(page.locator("[data-link='" + link + "']").getAttribute("stroke-width"));
    }

    private static void assertAccessibleLightAndDark(Page page) {
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            Browser.assertAccessible(page);
        }
    }
}
