package rectangularia.network.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.network.files.MapFile.GEOGRAPHY;
import static rectangularia.network.files.MapFile.INFRASTRUCTURE;
import static rectangularia.network.files.MapFile.TRANSIT;
import static rectangularia.network.files.Typed.CLEAN;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;

class MapErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            GEOGRAPHY => Basel,NaN,1 => x is "NaN", which is not a finite number
            GEOGRAPHY => Basel,1,1e999 => y is "1e999", which is not a finite number
            GEOGRAPHY => Basel,1d,2 => not a finite number
            GEOGRAPHY => Basel,1O,2O => not a finite number
            GEOGRAPHY => Basel,1e200,2 => beyond the limit of 1,000,000 km
            GEOGRAPHY => Basel,10 => Add the missing name or coordinate
            GEOGRAPHY => Basel,,10 => Add the missing name or coordinate
            GEOGRAPHY => Basel,10,5,20,5 => Put quotes around
            GEOGRAPHY => Basel;10;20 => Separate its fields with commas
            GEOGRAPHY => "Basel,10,20 => does not close it
            INFRASTRUCTURE => St Ivs,Bern => Did you mean "St Ives"?
            INFRASTRUCTURE => Zurich,Bern => Did you mean "Zürich"?
            INFRASTRUCTURE => Zurich,St Ivs => Did you mean "Zürich"?
            INFRASTRUCTURE => Bern,Timbuktu => Add it there
            INFRASTRUCTURE => Bern,Zürich #2 => there is no town "Zürich #2"
            INFRASTRUCTURE => Bern,BERN => joins "Bern" to itself
            INFRASTRUCTURE => Bern => has 1 field
            TRANSIT => Zürich,Bern,-5 => negative
            TRANSIT => Zürich,Bern => Add the missing town or number
            TRANSIT => Zürich,Bern,many => not a finite number
            TRANSIT => Zürich,Bern,Infinity => not a finite number
            TRANSIT => Zürich,Bern,1,200 => Put quotes around
            TRANSIT => Zürich,Bern,1e300 => more than the limit
            TRANSIT => Zurch,Brn,5 => there is no town "Zurch"
            """)
    void aWrongLineIsAnErrorAtTheTopAsAtTheBottom(MapFile file, String line, String message) {
        String clean = CLEAN.text(file);
        assertThat(CLEAN.with(file, line + "|" + clean).errors().get(0))
                .startsWith(file + ":1: ")
                .contains(message);
        assertThat(CLEAN.with(file, clean + "|" + line).errors().get(0))
                .startsWith(file + ":" + (clean.split("\\|", -1).length + 1) + ": ")
                .contains(message);
    }

    @Test
    void errorsOfAllFilesComeTogetherAndOneCauseGivesOneError() {
        Typed typed = new Typed("A,0,0|B,oops,0|C,5|A,9,9", "A,B|B,C|A,D", "A,B,5|A,C,-1");
        assertThat(typed.errors())
                .extracting(error -> error.substring(0, error.indexOf(' ')))
                .containsExactly("geography:2:", "geography:3:", "geography:4:", "infrastructure:3:", "transit:2:");
        assertThat(typed.errors().get(2)).contains("\"A\" is already on line 1");
    }

    @Test
    void onlyTheFirstFiftyErrorsAreReported() {
        List<String> errors = CLEAN.with(TRANSIT, "Zürich,Bern,-1|".repeat(200)).errors();
        assertThat(errors).hasSize(50).last().asString().startsWith("transit:50: ");
    }

    @Test
    void linesAreCountedAsAnEditorCountsThem() {
        assertThat(CLEAN.with(TRANSIT, "# note\r\n\r\n,,\rZürich,Bern,1\n\nBern,Bonn,1")
                        .errors())
                .singleElement()
                .asString()
                .startsWith("transit:6: ");
    }

    @Test
    void aLinkNeedsALength() {
        assertThat(new Typed("A,5,5|B,5,5.0000001", "A,B", "A,B,1").errors())
                .singleElement()
                .asString()
                .startsWith("infrastructure:1: the link has zero length");
    }

    @Test
    void aSpellingThatFitsTwoTownsIsRefusedButTheExactOneIsNot() {
        Typed typed = new Typed("Bath,0,0|BATH,9,0|C,5,5", "Bath,C|BATH,c", "Bath,BATH,1");
        assertThat(typed.map().links()).containsExactly(new Link(0, 2), new Link(1, 2));
        assertThat(typed.with(TRANSIT, "bath,C,1").errors().get(0)).contains("could be \"Bath\" or \"BATH\"");
    }

    @Test
    void aTownThatWasSkippedIsPointedOut() {
        assertThat(new Typed("A,o,o|B,1,1|C,2,2", "B,C|A,B", "B,C,1").errors().get(0))
                .contains("Line 1 there was skipped as a title or header");
        assertThat(new Typed("B,1,1|#1,0,0|C,2,2", "B,C|B,#1", "B,C,1").errors().get(0))
                .contains("Line 2 there was skipped as a comment");
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyFileIsOneError(MapFile file) {
        for (String text : List.of("", "\uFEFF|,,|# nothing yet", "From,To,Name")) {
            assertThat(CLEAN.with(file, text).errors())
                    .singleElement()
                    .asString()
                    .matches(file + ":1: the file (is empty|has a header and nothing else).*");
        }
    }

    @ParameterizedTest
    @CsvSource({"GEOGRAPHY,INFRASTRUCTURE", "GEOGRAPHY,TRANSIT", "INFRASTRUCTURE,TRANSIT"})
    void swappedFilesAreNamedInsteadOfTheirLines(MapFile one, MapFile other) {
        assertThat(CLEAN.with(one, CLEAN.text(other))
                        .with(other, CLEAN.text(one))
                        .errors())
                .satisfiesExactly(
                        error -> assertThat(error).startsWith(one + ":1: this looks like " + other),
                        error -> assertThat(error).startsWith(other + ":1: this looks like " + one));
    }

    @Test
    void swappedFilesAreRecognisedWhereNamesAreDigitsOrTransitIsAMatrix() {
        String towns = "1,0,0|2,9,0|3,9,9|4,0,9";
        assertThat(new Typed("1,2,5|1,3,5|1,4,5|2,3,5", "1,2", towns).errors())
                .allMatch(error -> error.startsWith("geography:"))
                .first()
                .asString()
                .startsWith("geography:1: this looks like transit");
        assertThat(new Typed("-,A,B,C|A,0,1,2|B,1,0,3|C,2,3,0", "A,B", "A,0,0|B,1,1|C,2,2").errors())
                .hasSize(2)
                .allMatch(error -> error.contains("swapped"));
    }

    @Test
    void aBadByteInUtf8IsReportedOnItsOwnLine() {
        byte[] transit = Typed.bytes("Zürich,Bern,1|Zürich,St Ives,2|Bern,St Ives,30");
        transit[transit.length - 1] = (byte) 0xE9;
        assertThat(Typed.errorsOf(() -> MapReader.read(
                        "m", Typed.bytes(CLEAN.geography()), Typed.bytes(CLEAN.infrastructure()), transit)))
                .singleElement()
                .asString()
                .startsWith("transit:3: ")
                .contains("bytes that are not text");
    }

    @Test
    void anOldWorkbookOrRichTextIsNamed() {
        byte[] workbook = "\320\317\21\340".getBytes(ISO_8859_1);
        assertThat(Typed.errorsOf(() -> MapReader.read("m", workbook, Typed.bytes("{\\rtf1 A,B}"), Typed.bytes("x"))))
                .containsExactly(
                        "geography:1: the file is an old Excel or Word file. Save it as CSV or plain text.",
                        "infrastructure:1: the file is rich text. Save it as CSV or plain text.");
    }

    @Test
    void aMessageNeverCarriesControlCharactersOrAWholeLongLine() {
        assertThat(CLEAN.with(TRANSIT, "Bern,\33[2J" + "z".repeat(9000) + ",1")
                        .errors()
                        .get(0))
                .doesNotContain("\33")
                .hasSizeLessThan(200);
        assertThat(CLEAN.with(TRANSIT, "Zürich,Bern,1" + " ".repeat(TextLines.LONGEST) + "0")
                        .errors())
                .singleElement()
                .asString()
                .startsWith("transit:1: the line is longer");
    }

    @Test
    void theLimitsOnTownsAndLinksAreExact() {
        String towns = IntStream.range(0, MapLimits.MAX_TOWNS)
                .mapToObj(town -> "T" + town + "," + town + ",0|")
                .collect(Collectors.joining());
        Typed largest = new Typed(towns, "T0,T1|".repeat(MapLimits.MAX_LINKS), "T0,T1,1");
        assertThat(largest.map().links()).hasSize(10_000);
        assertThat(largest.with(GEOGRAPHY, towns + "U,1,1").errors())
                .containsExactly("geography:2001: a map has at most 2,000 towns. Remove some.");
        assertThat(largest.with(INFRASTRUCTURE, largest.infrastructure() + "T1,T2")
                        .errors())
                .containsExactly("infrastructure:10001: a map has at most 10,000 links. Remove some.");
    }

    @Test
    void theLimitOnRevenueNamesTheRichestJourney() {
        Typed richest = new Typed("A,0,0|B,100,0|C,200,0", "A,B|B,C", "A,B,0|A,C,5e11");
        assertThat(10 * richest.map().annualFares()).isEqualTo(1e15);
        assertThat(richest.with(TRANSIT, "A,B,1|A,C,5e11").errors())
                .singleElement()
                .asString()
                .startsWith("transit:2: ten years of fares come to more than the limit of 10^15");
    }

    @Test
    void theLimitOnSizeCountsAllThreeFiles() {
        byte[] third = new byte[MapLimits.MAX_BYTES / 3 + 1];
        assertThat(Typed.errorsOf(() -> MapReader.read("m", third, third, third))
                        .get(0))
                .contains("larger than 64 MB");
    }
}
