package rectangularia.network.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.network.files.CheckedMap;

/** A guess rests on evidence from the whole table, and says so where there is little. */
class ImportGuessesTest {
    private static final String TOWNS = "name,lat,lon|A,51.5,-0.25|B,51.75,-0.25|C,51.5,0.5";
    private static final String LINKS = "from,to|A,B|A,C";

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Coordinates => 51°30′N 0°15′W / 51.5°N 0.25°W => 51°45′N 0°15′W / 51.75; -0.25 => 51°30′N 0°30′E[12]
            Where => 51.5 N 0.25 W => N 51.75 W 0.25 => 0.5E, 51.5N
            geom => SRID=4326;POINT(-0.25 51.5) => Point(-0.25 51.75) => POINT (0.5 51.5)
            LngLat => [-0.25, 51.5] => -0.25,51.75 => 0.5 51.5
            lat/lon => 51,5; -0,25 => 51.75/-0.25 => geo:51.5,0.5
            """)
    void bothCoordinatesMayShareACellAmongOtherNumbers(String heading, String a, String b, String c) {
        String towns = "name,Opened,Depth,%s|A,1863,12.5,\"%s\"|B,1906,3.2,\"%s\"|C,1999,7.7,\"%s\"";
        assertThat(read(towns.formatted(heading, a, b, c), LINKS)).isEqualTo(read(TOWNS, LINKS));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            name,at|A,51.5 -0.25|B,51.75 -0.25|C,51.5 0.5 => from,to|A,B|A,C => latitude first
            name,year,p,q|A,1863,51.50,-0.25|B,1906,51.75,-0.25|C,1999,51.50,0.50 => A,B|A,C => which of "year", "p", "q"
            A,12,51.50,-0.25|B,3,51.75,-0.25|C,7,51.50,0.50 => A,B|A,C => which of column 2, column 3, column 4
            id,no,name,lat,lon|1,2,A,51.5,-0.25|2,3,B,51.75,-0.25|3,1,C,51.5,0.5 => from,to|1,2|1,3 => which of "id", "no"
            id,name,lat,lon|1,A,51.5,-0.25|2,B,51.75,-0.25|3,C,51.5,0.5 => 1,2,3|1,3,2 => --column from=
            name,lat,lon|A,51.5,-0.25,busy|B,51.75,-0.25|C,51.5,0.5 => A,B|A,C => more cells than the header
            name,lat,lon|A,51.5,-0.25|B,51.75,-0.25|C,51.5,0.5|D,, => A,B|A,C|A,D|C,E => Left out 2 of 4 links
            """)
    void aWeakGuessIsAWarningThatShowsTheChoices(String towns, String links, String warning) {
        CheckedMap read = read(towns, links);
        assertThat(read.map()).isEqualTo(read(TOWNS, LINKS).map());
        assertThat(read.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            name,Opened,Usage|A,1863,12.5|B,1906,3.2|C,1999,7.7 => The table has "name", "Opened", "Usage".
            name,lat,lon,year,size|A,,1.5,1863,5|B,,1.6,1906,6|C,,1.7,1999,9 => the column "lat" is empty
            name,line,lat,lon|,Red,51.5,1|,Red,51.6,1|,Blue,51.7,1 => the column "name" is empty
            id,name,lat,lon|,Ash,51.5,1|,Birch,51.6,1 => the column "id" is empty
            Node\tX\tY\t;|A\t1.1\t\t2.1\t\t;|B\t1.9\t\t2.1\t\t; => shifted
            name,x,y|A,1,2|B,3,5,4|C,7,8 => towns:3: "B,3,5,4" has more cells
            name,lat,lon|A,51.5,1|B,,1|C,51.5, => fewer than two towns have a position
            {|"type": "FeatureCollection",|"features": []} => JSON, which is no table
            name,lat,lon|A,,1|B,51.5,1|C,51.6,1 => need a position for "A"
            Node\tX\tY|1\t\t1.1\t2.1|2\t\t1.9\t2.1 => shifted
            [{"name": "A", "x": 1, "y": 2}] => JSON, which is no table
            <?xml version="1.0"?>|<kml>1.5,2.5</kml> => which is no table
            Our stations|are A and B => no table
            name,lat,lon|"A,51.5,1|B,51.6,1|"C",51.7,1 => towns:2: ""A,51.5,1" opens a quote
            """)
    void aFaultOfTheTownsIsBlamedOnTheTowns(String towns, String cause) {
        assertThatThrownBy(() -> read(towns, LINKS))
                .hasMessageStartingWith("towns:")
                .hasMessageContaining(cause);
    }

    @Test
    void theLastRowsOfALongTableDecideItsIds() {
        String towns = "group_id,station_cd,name,x,y" + rows(400, n -> n + "," + n + ",T" + n + "," + n + ",0")
                + "|7,900,T7,7,0";
        CheckedMap read = read(towns, "from,to" + rows(399, n -> n + "," + (n + 1)) + "|900,300");
        assertThat(read.map().links()).hasSize(400);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void positionsAreFoundThoughTheFirstRowsLackThem() {
        String towns = "name,year,size,at" + rows(6000, n -> "T" + n + "," + n + ",5,")
                + "|A,1,1,51.5N 0.25W|B,1,1,51.75N 0.25W|C,1,1,51.5N 0.5E";
        assertThat(read(towns.replace(",size,", ",depth,"), LINKS)).isEqualTo(read(TOWNS, LINKS));
    }

    @Test
    void aFewFarStationsAreNamed() {
        String towns = "name,y,x" + rows(20, n -> "T" + n + ",28.6" + n % 3 + ",77." + (10 + n));
        String links = "from,to" + rows(19, n -> "T" + n + ",T" + (n + 1));
        assertThat(read(towns, links).warnings()).isEmpty();
        assertThat(read(towns + "|Typo,28.61,7.71|Other,28.61,79.1", links + "|T1,Typo|T1,Other")
                        .warnings())
                .singleElement()
                .asString()
                .endsWith("far from the rest: \"Typo\", \"Other\".");
    }

    @Test
    void travellersOfAnUnknownTownOrOfTwoLikelyColumnsAreAWarning() {
        assertThat(readTravellers("from,to,trips|A,B,900|A,D,5").warnings())
                .singleElement()
                .asString()
                .contains("\"D\"");
        assertThat(readTravellers("from,to,2019,2020|A,B,900,5").warnings())
                .singleElement()
                .asString()
                .contains("\"2019\", \"2020\"");
        assertThatThrownBy(() -> readTravellers("from,to,trips|A,B,5|A,C,1,200"))
                .hasMessageStartingWith("transit:3: ");
    }

    @Test
    void aQuotedCellMaySpanLines() {
        assertThat(read(TOWNS.replace("lon|A,51.5,-0.25", "lon,note|A,51.5,-0.25,\"one||D,1,\"\"2\"\"\""), LINKS))
                .isEqualTo(read(TOWNS, LINKS));
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.rangeClosed(1, count).mapToObj(row).collect(Collectors.joining("|", "|", ""));
    }

    private static CheckedMap read(String towns, String links) {
        return new MapImport("test", ImportOptions.GUESS)
                .fromTables(bytes(towns), bytes(links), null)
                .checked();
    }

    private static CheckedMap readTravellers(String transit) {
        return new MapImport("test", ImportOptions.GUESS)
                .fromTables(bytes(TOWNS), bytes(LINKS), bytes(transit))
                .checked();
    }

    private static byte[] bytes(String text) {
        return text.replace('|', '\n').getBytes(UTF_8);
    }
}
