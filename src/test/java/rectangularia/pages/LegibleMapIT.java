package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.network.RailMap;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.TestMaps;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;

/** What can be read on the map and above it, as the browser has laid it out. */
class LegibleMapIT {
    private static final int[][] SCREENS = {{1920, 1080}, {1280, 720}, {375, 553}};

    /** Gives a sentence for each name or town that cannot be read for sure. */
    private static final String FAULTS = """
            () => {
              const boxOf = node => node.getBoundingClientRect();
              const middle = box => ({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 });
              const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
              const map = boxOf(document.querySelector("#map"));
              const buttons = boxOf(document.querySelector(".leaflet-control-zoom"));
              const isClear = (box, margin) => !meet(box, buttons) && margin <= Math.min(
                  box.left - map.left, box.top - map.top, map.right - box.right, map.bottom - box.bottom);
              const dots = [...document.querySelectorAll(".town")].map(boxOf);
              const labels = [...document.querySelectorAll(".town-label")]
                  .map(node => ({ name: node.textContent, town: Number(node.dataset.label), box: boxOf(node) }));
              const faults = dots.flatMap((dot, town) => isClear(dot, 10) ? [] : `town ${town} is at the edge`);
              for (const { name, town, box } of labels) {
                const toBox = ({ x, y }) => Math.hypot(
                    Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));
                const toMiddle = ({ x, y }) => Math.hypot(x - middle(box).x, y - middle(box).y);
                for (const distance of [toBox, toMiddle]) {
                  const own = distance(middle(dots[town]));
                  const other = dots.findIndex((dot, i) => i !== town && distance(middle(dot)) <= own);
                  if (other >= 0) faults.push(`${name} is as near to town ${other}`);
                }
                if (labels.some(label => label.box !== box && meet(label.box, box))) faults.push(`${name} is overlapped`);
                if (!isClear(box, 2)) faults.push(`${name} is at the edge`);
              }
              return faults;
            }""";

    @RegisterExtension
    final Browser browser = new Browser();

    private final Client client = TestServer.shared().client();

    @Test
    void onEverySampleMapANameIsNearerItsOwnTownThanAnyOther() throws IOException {
        Page page = browser.open("about:blank");
        List<String> samples = Files.readAllLines(Path.of("sample-maps", "index.txt"));
        assertThat(samples).contains("example", "rectangularia", "provinces");
        for (String sample : samples) {
            page.navigate(client.address() + "/games/" + client.startGame(sample, 1, "frugal", "frugal") + "?at=1");
            int towns = new GamePage(page).settled().find(".town").count();
            for (int[] screen : SCREENS) {
                String where = sample + " at " + screen[0];
                assertThat((List<?>) resize(page, screen).evaluate(FAULTS))
                        .as(where)
                        .isEmpty();
                // Leaving names out would keep the rule. Only the densest map may go without many of them.
                double share = (screen[0] < 600 ? 0.5 : 0.9) * (towns > 100 ? 0.3 : 1);
                assertThat(page.locator(".town-label").count()).as(where).isGreaterThanOrEqualTo((int) (share * towns));
            }
        }
    }

    @Test
    void townsOnTheBorderAndTheLongNamesOfAPairShowWhole() {
        RailMap map = TestMaps.of(
                "Upper-Netherfield-by-the-Sea,0,0 Saint-Bartholomews-Junction,1024,0 Kingsbridge-International,1024,768 D,0,768",
                "Upper-Netherfield-by-the-Sea,Saint-Bartholomews-Junction Saint-Bartholomews-Junction,Kingsbridge-International Kingsbridge-International,D",
                "Kingsbridge-International,D,100000");
        byte[] record =
                TestRecords.scripted(map, List.of("The Night Mail", "Y"), TestRecords.step(1, 0, 50_000, "", 0, 1));
        Page page = browser.open(client.address() + "/games/" + client.importGame(record) + "?at=1");
        GamePage game = new GamePage(page).press("ArrowDown");
        assertThat(game.find(".headline")).containsText("The Night Mail buys Upper-Netherfield-by-the-Sea–Saint");
        String sale = page.url().replaceAll("\\?.*", "?at=" + game.position());
        for (boolean presenting : List.of(false, true)) {
            if (presenting) {
                page.navigate(sale + "&present=1");
                game.settled();
            }
            for (int[] screen : SCREENS) {
                assertThat((List<?>) resize(page, screen).evaluate(FAULTS)).isEmpty();
                assertThat(game.find(".town-label")).hasCount(4);
                assertThat(page.evaluate("""
                        () => {
                          const text = new Range();
                          text.selectNodeContents(document.querySelector(".headline > span"));
                          const [words, banner] = [text, document.querySelector("#banner")].map(part => part.getBoundingClientRect());
                          const lines = document.querySelector(".headline").getBoundingClientRect();
                          return words.right <= lines.right && words.bottom <= Math.min(lines.bottom + 2, banner.bottom);
                        }"""))
                        .as("the headline fits at %d, presenting: %s", screen[0], presenting)
                        .isEqualTo(true);
            }
        }
    }

    /** The map is laid out anew before the frame that follows. */
    private static Page resize(Page page, int[] screen) {
        page.setViewportSize(screen[0], screen[1]);
        page.waitForFunction("width => innerWidth === width", screen[0]);
        page.evaluate("() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        return page;
    }
}
