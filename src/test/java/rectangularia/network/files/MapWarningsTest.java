package rectangularia.network.files;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.network.files.MapFile.GEOGRAPHY;
import static rectangularia.network.files.MapFile.INFRASTRUCTURE;
import static rectangularia.network.files.MapFile.TRANSIT;
import static rectangularia.network.files.Typed.CLEAN;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.auction.Event;
import rectangularia.support.TextDecoder;

class MapWarningsTest {
    @Test
    void strayCommasRemarksAndARepeatedFigureNeedNoWarning() {
        Typed typed = new Typed(
                "# towns|Zürich,10,20,|St Ives,310,20 # by the sea|Bern,310,420,# capital",
                "Zürich,St Ives,|#Zürich,Bern|st  ives,Bern # new, in 2020",
                "Zürich,Bern,1200|Bern,Zürich,1200|Bern,Bern,0");
        assertThat(typed.read()).isEqualTo(CLEAN.read());
        assertThat(typed.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            GEOGRAPHY => Basel,5,5 => geography:4: "Basel" has no link
            GEOGRAPHY => #1,5,5 => geography:4: "#1,5,5" was skipped as a comment
            INFRASTRUCTURE => #REF!,Bern => infrastructure:3: "#REF!,Bern" was skipped as a comment
            TRANSIT => Bern,Bern,9 => transit:2: travellers from "Bern" to itself
            TRANSIT => Bern,Zürich,7 => with 1200 travellers on line 1 and 7 here
            """)
    void aDoubtfulLineGivesOneWarning(MapFile file, String line, String warning) {
        assertThat(CLEAN.with(file, CLEAN.text(file) + "|" + line).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void theLastFigureOfAPairCountsEvenIfItIsZero() {
        assertThat(CLEAN.with(TRANSIT, "Zürich,Bern,5|Bern,Zürich,7")
                        .map()
                        .transit()
                        .between(0, 2))
                .isEqualTo(7);
        assertThat(CLEAN.with(TRANSIT, "Zürich,Bern,5|Bern,Zürich,0").warnings())
                .last()
                .asString()
                .contains("nobody travels");
    }

    @Test
    void warningsOfAKindAreCountedPastTheTenth() {
        assertThat(CLEAN.with(TRANSIT, "Zürich,Bern,1|Zürich,Bern,2|".repeat(1000))
                        .warnings())
                .hasSize(10)
                .last()
                .asString()
                .endsWith("The same goes for 1,989 more.");
    }

    @Test
    void aSkippedLineIsReportedUnlessItIsPlainlyAHeader() {
        Typed typed = CLEAN.with(GEOGRAPHY, "Our map, 2024||Town,X (km),Y (km)|" + CLEAN.geography());
        assertThat(typed.map()).isEqualTo(CLEAN.map());
        assertThat(typed.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("geography:1: \"Our map, 2024\" was skipped"));
        assertThat(CLEAN.with(INFRASTRUCTURE, "City Hall,Station Road|" + CLEAN.infrastructure())
                        .warnings())
                .singleElement()
                .asString()
                .endsWith("was skipped as a header.");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            GEOGRAPHY => Town,Y,X|Zürich,20,10|St Ives,20,310|Bern,420,310
            GEOGRAPHY => No,X,Y,Size,City|1,10,20,400,Zürich|2,310,20,110,St Ives|3,310,420,,Bern
            INFRASTRUCTURE => Line,From,To|red,Zürich,St Ives|,St Ives,Bern
            TRANSIT => Travellers,To,From,Notes|1200,Bern,Zürich,a guess
            """)
    void aHeaderThatOrdersOrAddsColumnsIsFollowed(MapFile file, String text) {
        assertThat(CLEAN.with(file, text).map()).isEqualTo(CLEAN.map());
        assertThat(CLEAN.with(file, text).warnings()).isEmpty();
    }

    @Test
    void aTitleWithANumberDoesNotHideAHeaderThatSwapsXAndY() {
        String swapped = CLEAN.map().towns().stream()
                .map(town -> town.name() + "," + town.y() + "," + town.x())
                .collect(Collectors.joining("|", "Our map, 2024|town,y,x|", ""));
        assertThat(CLEAN.with(GEOGRAPHY, swapped).map()).isEqualTo(CLEAN.map());
    }

    @Test
    void anUnquotedCommaDoesNotSpillIntoAColumnThatIsLeftOut() {
        assertThat(CLEAN.with(TRANSIT, "From,To,Travellers,Notes|Zürich,Bern,1,200|Bern,St Ives,5,few")
                        .errors())
                .singleElement()
                .asString()
                .startsWith("transit:2: ")
                .contains("does not fit the header");
    }

    @Test
    void theBorderItselfIsInside() {
        assertThat(new Typed("A,0,0|B,1024,768|C,-1,5|D,5,769", "A,B|B,C|C,D", "A,B,1").warnings())
                .singleElement()
                .asString()
                .startsWith("geography:3: \"C\", \"D\" lie outside the border");
    }

    @Test
    void aNetworkInPartsAndTownsAtOnePointAreReported() {
        assertThat(new Typed("A,0,0|B,9,0|C,9,9|D,9,9|E,5,5", "A,B|B,C|D,E", "A,B,1").warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("geography:4: \"D\" lies at the same point as \"C\""),
                        warning -> assertThat(warning).contains("in 2 parts", "from \"D\", \"E\" to \"A\""));
    }

    @Test
    void moreParallelLinksThanAGameHasCompaniesAreReported() {
        String most = "St Ives,Bern|" + "Zürich,St Ives|".repeat(Event.Start.MAX_COMPANIES);
        assertThat(CLEAN.with(INFRASTRUCTURE, most).warnings()).isEmpty();
        assertThat(CLEAN.with(INFRASTRUCTURE, most + "St Ives,Zürich|St Ives,Zürich")
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("infrastructure:18: ")
                .contains("parallel links");
    }

    @Test
    void aGuessedCodePageIsShownOnAName() {
        byte[] legacy = CLEAN.geography().replace('|', '\n').getBytes(TextDecoder.WINDOWS_1252);
        CheckedMap read =
                MapReader.read("test", legacy, Typed.bytes(CLEAN.infrastructure()), Typed.bytes(CLEAN.transit()));
        assertThat(read.map()).isEqualTo(CLEAN.map());
        assertThat(read.warnings()).singleElement().asString().contains("Windows-1252", "\"Zürich\"");
    }
}
