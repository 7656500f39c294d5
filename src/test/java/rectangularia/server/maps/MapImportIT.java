package rectangularia.server.maps;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.testing.Browser;
import rectangularia.testing.TestServer;
import rectangularia.testing.TestZips;

class MapImportIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void anUploadInDegreesGoesToTheImportWithItsFilesWhereAColumnCanBeCorrected() {
        Page page = open("/maps/new");
        page.getByLabel("Name").fill("The North");
        byte[] towns = "name,lat,lon,local\nYork,53.96,-1.09,<b>Jorvik\nLeeds,53.79,-1.55,Loidis\n".getBytes(UTF_8);
        page.setInputFiles("#files", new FilePayload("geography.csv", "text/csv", towns));
        page.fill("#infrastructure-text", "York,Leeds");
        page.fill("#transit-text", "York,Leeds,500");
        page.getByText("Import these files").click();

        assertThat(page.locator("#towns .chosen")).containsText("geography.csv");
        assertThat(page.locator("#summary")).containsText("2 towns, 1 link");
        assertThat(page.locator("#notes")).containsText("\"lat\" as y");
        page.selectOption("#column-name", "4");
        page.selectOption("#column-id", "1");
        assertThat(page.locator("#picture")).containsText("<b>Jorvik");
        Browser.assertAccessible(page);
        page.click("#save");
        assertThat(page.locator("h1")).hasText("The North");
        assertThat(page.locator("#links")).containsText("<b>Jorvik–Loidis");
    }

    @Test
    void aRefusedFeedStillOffersItsRoutesAndThenOpensInTheEditor() {
        Page page = open("/maps/import");
        byte[] feed = TestZips.zip(Map.of(
                "routes.txt", "route_id,route_long_name,route_type\n1,Harbour,3\n2,Hill,3",
                "trips.txt", "route_id,trip_id\n1,a\n2,b",
                "stops.txt", "stop_id,stop_name,stop_lat,stop_lon\nA,Quay,50,1\nB,Market,50.1,1\nC,Top,50.1,1.2",
                "stop_times.txt", "trip_id,stop_id,stop_sequence\na,A,1\na,B,2\nb,B,1\nb,C,2"));
        page.setInputFiles("#files", new FilePayload("buses.zip", "application/zip", feed));
        assertThat(page.locator("#errors")).containsText("no rail routes");
        assertThat(page.locator("#edit")).isDisabled();
        page.getByLabel("Hill").check();
        assertThat(page.locator("#summary")).containsText("2 towns, 1 link");
        page.getByText("Tick all").click();
        assertThat(page.locator("#summary")).containsText("3 towns, 2 links");
        page.click("#edit");
        page.waitForURL("**/maps/draw*");
        assertThat(page.locator("main")).containsText("Market");
    }

    private Page open(String path) {
        return browser.open(TestServer.shared().address() + path);
    }
}
