package rectangularia.network.files;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.testing.TestZips.workbook;
import static rectangularia.testing.TestZips.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.network.MapLimits;
import rectangularia.support.TextDecoder;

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
    void rowsAndCellsThatDoNotSayWhereTheyStandFollowTheOneBefore() throws IOException {
        assertThat(MapReader.readZip("test", rewritten(" r='\\w+'", ""))).isEqualTo(SAME.read());
        assertThat(csvOf("<row><c><v>1</v></c></row><row r='3'><c r='C3'><v>2</v></c><c><v>3</v></c></row>"
                        + "<row><c/><c><v>4</v></c></row>"))
                .isEqualTo("1,\n\n,,2,3,\n,4,");
    }

    @Test
    void strictOpenXmlIsRead() throws IOException {
        byte[] strict =
                rewritten("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument");
        assertThat(MapReader.readZip("test", strict)).isEqualTo(SAME.read());
    }

    @Test
    void aCellIsItsTextOrValueWhateverItsType() {
        assertThat(
                        csvOf(
                                "<row><c t='s'><v>1</v></c><c t='b'><v>1</v></c><c t='e'><v>#REF!</v></c>"
                                        + "<c><f>1+1</f><v>2.0000000000000001</v></c><c><f>A1</f></c><c t='str'><f>B1</f><v/></c></row>"))
                .isEqualTo("\"Old Town\",TRUE,\"#REF!\",2,\"=A1\",,");
    }

    private static String csvOf(String rows) {
        byte[] workbook = zip(Map.of(
                "xl/workbook.xml",
                        "<workbook><sheet name='old' id='none' state='hidden'/><sheet name='s' id='a'/></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='/xl/s.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                        "<sst><si/><si><r><t>Old_x000A_</t></r><r><t>Town</t></r><rPh><t>x</t></rPh></si></sst>",
                "xl/s.xml", "<worksheet>" + rows + "</worksheet>"));
        return TextDecoder.decode(Workbook.firstSheet(workbook));
    }

    private static byte[] rewritten(String pattern, String replacement) throws IOException {
        Map<String, String> parts = new HashMap<>();
        try (ZipFile zip = MapZip.open(WHOLE)) {
            for (PackedFile part : MapZip.filesOf(zip)) {
                parts.put(part.path(), TextDecoder.decode(part.bytes()).replaceAll(pattern, replacement));
            }
        }
        return zip(parts);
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
