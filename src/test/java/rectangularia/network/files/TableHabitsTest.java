package rectangularia.network.files;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.network.files.MapFile.GEOGRAPHY;
import static rectangularia.network.files.MapFile.TRANSIT;
import static rectangularia.network.files.Typed.CLEAN;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.network.Town;

/** What tools for tables add to the data: row indexes, totals and degrees. */
class TableHabitsTest {
    private static final Typed NUMBERED = new Typed("1,10,20|2,310,20|3,310,420", "1,2|2,3", "1,3,1200");

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            GEOGRAPHY => ,town,x,y|0,Zürich,10.0,20.0|1,St Ives,310.0,20.0|2,Bern,310.0,420.0
            GEOGRAPHY => ,0,1,2|0,Zürich,10,20|1,St Ives,310,20|2,Bern,310,420
            GEOGRAPHY => 0,Zürich,10,20|4,St Ives,310,20|2,Bern,310,420
            GEOGRAPHY => "","town","y","x"|"1","Zürich",20,10|"2","St Ives",20,310|"3","Bern",420,310
            GEOGRAPHY => "town","y","x","size"|"1","Zürich",20,10,5|"2","St Ives",20,310,6|"3","Bern",420,310,7
            GEOGRAPHY => X,town,y,x|1,Zürich,20,10|2,St Ives,20,310|3,Bern,420,310
            GEOGRAPHY => #;Town;Y;X|1.;Zürich;20;10|2.;St Ives;20;310|3.;Bern;420;310
            GEOGRAPHY => ,town,x,y,size|0,Zürich,10,20,1|1,St Ives,310,20,1|2,Bern,310,420,1|Total,ZürichSt IvesBern,630,460,3
            INFRASTRUCTURE => ,from,to|0,Zürich,St Ives|1,St Ives,Bern
            INFRASTRUCTURE => "V1","V2"|"1","Zürich","St Ives"|"2","St Ives","Bern"
            INFRASTRUCTURE => No.,Town A,Town B|1,Zürich,St Ives|2,St Ives,Bern|Total,2
            TRANSIT => ,from,to,count|0,Zürich,Bern,1200
            TRANSIT => ,Unnamed: 0,city1,city2,count|0,7,Zürich,Bern,1200
            TRANSIT => index,town,Zürich,Bern|0,Zürich,0,1200|1,Bern,1200,0
            """)
    void aRowIndexIsSkipped(MapFile file, String text) {
        assertThat(CLEAN.with(file, text).read()).isEqualTo(CLEAN.read());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            GEOGRAPHY => ,town,x,y|0,1,10,20|1,2,310,20|2,3,310,420
            GEOGRAPHY => ,x,y|1,10,20|2,310,20|3,310,420
            GEOGRAPHY => name,region,x,y|1,North,10,20|2,North,310,20|3,South,310,420
            INFRASTRUCTURE => "from","to"|"1",1,2|"2",2,3
            INFRASTRUCTURE => 0,1,2|1,2,3
            TRANSIT => ,1,2,3|1,0,0,1200|2,0,0,0|3,1200,0,0
            """)
    void townsWithNumbersForNamesAreToldFromAnIndex(MapFile file, String text) {
        assertThat(NUMBERED.with(file, text).map()).isEqualTo(NUMBERED.map());
    }

    @Test
    void aCommaInANumberIsNotTakenForAnIndex() {
        assertThat(NUMBERED.with(TRANSIT, "1,3,1,200|1,2,5").errors())
                .singleElement()
                .asString()
                .contains("has 4 fields");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total", "TOTAL:", "Grand Total", "Subtotal", "Total (3 towns)", "Sum", "All", "Gesamt"})
    void aTotalIsNeitherATownNorALinkNorAJourney(String total) {
        Typed typed = new Typed(
                CLEAN.geography() + "|" + total + ",630,460",
                CLEAN.infrastructure() + "|" + total + ",2",
                CLEAN.transit() + "|Zürich," + total + ",1200|" + total + ",,1200");
        assertThat(typed.read()).isEqualTo(CLEAN.read());
        String matrix = ",Zürich,Bern,%1$s|Zürich,,1200,1200|Bern,1200,,1200|%1$s,1200,1200,2400".formatted(total);
        assertThat(typed.with(TRANSIT, matrix).read()).isEqualTo(CLEAN.read());
    }

    @Test
    void aTownCalledTotalStaysIfItHasALinkOrTravellers() {
        Typed typed = new Typed("A,0,0|Total,50,0|Sum,9,9", "A,Total", "Total,A,5|A,Sum,7");
        assertThat(typed.map().towns()).extracting(Town::name).containsExactly("A", "Total", "Sum");
        assertThat(typed.map().transit().at(0)).isEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,lat,lon|Zürich,47.4,8.5|St Ives,50.2,-5.5|Bern,46.9,7.4",
                ",City,Longitude (°E),Latitude (°N),Size|0,Zürich,8.5,47.4,400000",
                "stop_name;stopLat;stopLng|Zürich;47,4;8,5",
                "Zürich,47.4°N,8.5°E"
            })
    void degreesAreRefusedWithAPointerToTheImport(String geography) {
        assertThat(CLEAN.with(GEOGRAPHY, geography).errors())
                .singleElement()
                .asString()
                .contains("geography:1: ", "map import");
    }

    @Test
    void kmStayKmWhateverTheHeaderSays() {
        assertThat(CLEAN.with(GEOGRAPHY, "name,lat,lon|" + CLEAN.geography()).map())
                .isEqualTo(CLEAN.map());
        String both = "name,lat,lon,x,y|Zürich,47,8,10,20|St Ives,50,-5,310,20|Bern,46,7,310,420";
        assertThat(CLEAN.with(GEOGRAPHY, both).read()).isEqualTo(CLEAN.read());
    }

    @Test
    void whatOnlyLooksLikeDegreesGetsAWarning() {
        assertThat(CLEAN.with(GEOGRAPHY, "Zürich,47.4,8.5|St Ives,50.2,-5.5|Bern,46.9,7.4")
                        .warnings())
                .anyMatch(warning -> warning.contains("map import"));
    }
}
