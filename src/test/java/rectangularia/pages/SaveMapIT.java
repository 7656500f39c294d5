package rectangularia.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.TestMaps;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;

class SaveMapIT {
    private static final String MARKUP = "</text><script>&amp;";
    private static final String BLUE = "rgb(0, 114, 178)";
    private static final String RED = "rgb(213, 94, 0)";
    private static final String GREY = "rgb(164, 169, 176)";

    @RegisterExtension
    final Browser browser = new Browser();

    private final Client client = TestServer.shared().client();

    @Test
    void aWhatIfOnADarkPhoneIsSavedLightAndWholeWithItsNamesAsText() throws Exception {
        byte[] record = new String(TestRecords.example(MARKUP, "Y", "Z"), UTF_8)
                .replace("\"name\":\"A\"", "\"name\":\"" + MARKUP + "\"")
                .getBytes(UTF_8);
        Page page = browser.openOnPhone(client.address() + "/games/" + client.importGame(record) + "?at=1&give=4:1");
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        new GamePage(page).press("ArrowDown").click("summary:text-is('More')");

        Download file = page.waitForDownload(() -> page.click("#save-svg"));
        Document svg = parse(file);
        assertThat(file.suggestedFilename()).isEqualTo("test-auction-1-what-if.svg");
        assertThat(texts(svg, "//g[@id='links']/path/@stroke")).containsExactly(BLUE, GREY, GREY, GREY, RED, GREY);
        assertThat(texts(svg, "//g[@id='halos']/path")).hasSize(2);
        assertThat(texts(svg, "//g[@id='names']/text")).containsExactlyInAnyOrder(MARKUP, "B", "C", "D", "E", "F");
        // The gift breaks the state's bypass. In the game itself, the first company has lost 299K.
        assertThat(String.join(" ", texts(svg, "//g[@id='legend']/text")))
                .startsWith("test Auction 1: what if 1 link changed hands? Company Links Profit")
                .contains(MARKUP + " 1 ₤701K", "Y 1 ₤0", "unsold 4");
        assertThat(texts(svg, "//script | //style | //image | //@class | //@style | //@href"))
                .isEmpty();
        assertThat(Files.readString(file.path())).doesNotContain("var(", "url(", "calc(");

        BufferedImage png = ImageIO.read(
                page.waitForDownload(() -> page.click("#save-png")).path().toFile());
        assertThat(png.getHeight()).isEqualTo(1800);
        assertThat(svg.getDocumentElement().getAttribute("viewBox")).isEqualTo("0 0 " + png.getWidth() + " 1800");
        int[] ends = ends(texts(svg, "//g[@id='links']/path/@d").get(0));
        assertThat(png.getRGB((ends[0] + ends[2]) / 2, (ends[1] + ends[3]) / 2)).isEqualTo(0xff0072b2);
        assertThat(png.getRGB(png.getWidth() - 1, 1799)).isEqualTo(0xffffffff);
        assertThat(page.locator(".rail-map").count()).isEqualTo(1);
    }

    @Test
    void parallelLinksLieSideBySideAndTheNinthCompanyIsStriped() throws Exception {
        List<String> companies =
                IntStream.range(0, 16).mapToObj(i -> "Team " + i).toList();
        byte[] record = TestRecords.scripted(
                TestMaps.doubledLine(4), companies, TestRecords.step(1, 8, 1, "", 0), TestRecords.step(2, 1, 1, "", 1));
        Page page = browser.open(client.address() + "/games/" + client.importGame(record) + "?at=9999");
        new GamePage(page).click("summary:text-is('More')");

        Document svg = parse(page.waitForDownload(() -> page.click("#save-svg")));
        List<String> paths = texts(svg, "//g[@id='links']/path/@d");
        double width = Double.parseDouble(
                texts(svg, "//g[@id='links']/path/@stroke-width").get(0));
        assertThat((double) Math.abs(ends(paths.get(0))[1] - ends(paths.get(1))[1]))
                .isBetween(width, width + 3);
        List<String> dashes = texts(svg, "//g[@id='links']/path/@stroke-dasharray");
        assertThat(dashes.get(0)).matches("[\\d.]+, [\\d.]+");
        assertThat(dashes.get(1)).isEqualTo("none");
        assertThat(texts(svg, "//g[@id='legend']/path[@stroke-dasharray]")).hasSize(8);
        assertThat(texts(svg, "//g[@id='legend']/text[@y < 1800]")).containsAll(companies);
    }

    private static Document parse(Download file) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.path().toFile());
    }

    private static List<String> texts(Document svg, String path) throws Exception {
        NodeList nodes = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    /** The four numbers of a path such as M1 2L3 4. */
    private static int[] ends(String path) {
        return Stream.of(path.substring(1).split("[ L]", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
