package rectangularia.network.files;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.testing.TestZips.workbook;
import static rectangularia.testing.TestZips.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.network.MapLimits;

class WorkbookTest {
    private static final String TOWNS = "Town;X;Y|Washington, DC;1.234;20|# a remark||4012;310;20|Total;311.234;40";
    private static final String LINKS = "Washington, DC;4012";
    private static final String JOURNEYS = "4012;Washington, DC;1.125";
    private static final Typed SAME = new Typed(
            "\"Washington, DC\",1.2340,20|4012,310,20", "\"Washington, DC\",4012", "4012;Washington, DC;1,1250");
    private static final byte[] WHOLE =
            workbook("Notes=ours", "Transit=" + JOURNEYS, "geography=" + TOWNS, "Links=" + LINKS);

    @TempDir
    Path work;

    @Test
    void sheetsAreFoundByNameOrElseInOrder() {
        assertThat(MapReader.readZip("test", WHOLE)).isEqualTo(SAME.read());
        assertThat(MapReader.readZip("test", workbook("Sheet1=" + TOWNS, "Sheet2=" + LINKS, "Sheet3=" + JOURNEYS)))
                .isEqualTo(SAME.read());
    }

    @Test
    void aWorkbookIsFoundByItsPathOrInAFolderOrZip() throws IOException {
        Path file = Files.write(Files.createDirectory(work.resolve("test")).resolve("test.xlsx"), WHOLE);
        assertThat(MapReader.open(file.toString())).isEqualTo(SAME.read());
        assertThat(MapReader.open(work.resolve("test").toString())).isEqualTo(SAME.read());
        assertThat(MapReader.readZip("test", zip(Map.of("ours/map.xlsx", WHOLE))))
                .isEqualTo(SAME.read());
    }

    @Test
    void eachFileMayBeAWorkbookAndYieldsToTheCsvBesideIt() {
        byte[] files = zip(Map.of(
                "geography.xlsx", workbook("Sheet1=" + TOWNS),
                "infrastructure.xlsx", WHOLE,
                "transit.xlsx", workbook("Sheet1=out of date"),
                "transit.csv", SAME.transit()));
        assertThat(MapReader.readZip("test", files)).isEqualTo(SAME.read());
    }

    @Test
    void anErrorNamesItsRowOrTheMissingSheet() {
        assertThat(errorOf(workbook("geography=" + TOWNS, "infrastructure=" + LINKS, "transit=||4012;Bern;5")))
                .startsWith("transit:3: there is no town \"Bern\"");
        assertThat(errorOf(workbook("geography=" + TOWNS, "infrastructure=" + LINKS)))
                .startsWith("transit: the workbook has no such sheet");
    }

    @Test
    void aDamagedOrOversizedWorkbookIsRefused() {
        byte[] cut = Arrays.copyOf(WHOLE, 300);
        assertThat(Typed.errorsOf(() -> MapReader.read("test", cut, WHOLE, WHOLE))
                        .get(0))
                .contains("geography:1: ", "damaged");
        assertThat(errorOf(zip(Map.of("xl/workbook.xml", new byte[MapLimits.MAX_BYTES + 1]))))
                .contains("64 MB unpacked");
    }

    private static String errorOf(byte[] workbook) {
        return Typed.errorsOf(() -> MapReader.readZip("test", workbook)).get(0);
    }
}
