package rectangularia.network.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.testing.TestZips;

class TableImportTest {
    /** At 60° north, a degree east is half as long as a degree north. */
    private static final String TOWNS = "name,lat,lon|Mid,60.1,10.1|North,60.2,10.1|East,60.1,10.5";

    private static final String LINKS = "from,to|Mid,North|Mid,East";

    private MapImport job = new MapImport("test", ImportOptions.GUESS);

    @ParameterizedTest
    @ValueSource(strings = {TOWNS, "name,lat,lon|Mid,60.1,179.9|North,60.2,179.9|East,60.1,-179.7"})
    void northIsUpInTrueProportionsAlsoAcrossTheDateLine(String towns) {
        RailMap map = read(towns, LINKS, null);
        List<Town> at = map.towns();
        assertThat(at.get(1).y()).isLessThan(at.get(0).y() - 400);
        assertThat(at.get(2).x()).isGreaterThan(at.get(0).x() + 900).isLessThan(1024);
        assertThat(map.km(1) / map.km(0)).isCloseTo(2, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Mid,60.1,10.1|North,60.2,10.1|East,60.1,10.5 => Mid,North|MID,east
            Our line||Lng;Station name;Lat|10,1;Mid;60,1|10,1;North;60,2|10,5;East;60,1|;Total; => a;b|Mid;North|Mid;East
            id,Y,X,name|7,60.1,10.1,Mid|2,60.2,10.1,North|3,60.1,10.5,East => line,station1,station2|2,7,2|3,7.0,3
            ,code,city,the_geom|0,M,Mid,POINT (10.1 60.1)|1,N,North,POINT (10.1 60.2)|2,E,East,POINT (10.5 60.1) => ,p,q|0,M,N|1,M,E
            stop,where|Mid,"(60.1, 10.1)"|North,"(60.2, 10.1)"|East,"(60.1, 10.5)" => "V1","V2"|"1",Mid,North|"2",Mid,East
            name,lat,lon|Mid,60°6′N,10°6′E|North,60°12′N,10.1 E|East,60°6′N,10°30′0″E => Mid,North|North,Mid|Mid,East|East,Mid
            """)
    void columnsAreGuessedAndAWayBackIsNoSecondLink(String towns, String links) {
        assertThat(read(towns, links, null)).isEqualTo(read(TOWNS, LINKS, null));
    }

    @Test
    void aWorkbookMayHoldTheTables() {
        byte[] workbook = TestZips.workbook("Links=" + LINKS.replace(',', ';'), "Stations=" + TOWNS.replace(',', ';'));
        assertThat(job.fromTables(workbook, workbook, null).checked().map()).isEqualTo(read(TOWNS, LINKS, null));
    }

    @Test
    void theUserCorrectsColumnsAndAxesAndPicksRoutes() {
        job = new MapImport(
                "test", new ImportOptions(Map.of(ColumnRole.X, "Q", ColumnRole.Y, "2"), Axes.Y_UP, List.of("red")));
        RailMap map = read("name,p,q|A,0,0|B,10,0|C,5,5", "from,to,line|A,B,Red|B,C,Blue", null);
        assertThat(map.towns()).containsExactly(new Town("A", 512, 720), new Town("B", 512, 48));
        assertThat(job.report().notes())
                .contains("Left out 1 route: \"Blue\".", "Left out 1 town with no link: \"C\".");
    }

    @Test
    void yGrowsDownwardsUnlessItIsANorthing() {
        assertThat(read("name,x,y|A,0,0|B,0,10", "A,B", null).towns().get(0).y())
                .isEqualTo(48);
        assertThat(read("name,x,y|A,5e5,180000|B,5e5,190000", "A,B", null)
                        .towns()
                        .get(0)
                        .y())
                .isEqualTo(720);
    }

    @Test
    void aPairOnTwoLinesIsAParallelLink() {
        assertThat(read(TOWNS, "Mid,North|North,Mid|Mid,East", null).links()).hasSize(3);
        assertThat(read(TOWNS, "Mid,North|North,Mid|Mid,North|North,Mid", null).links())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,origin,destination,trips|2020,Mid,East,\"1,000\"|2020,East,Mid,200|2020,Mid,Mid,9|,Total,,1209",
                ",Mid,East,Total|Mid,9,1000,1009|East,200,-,200"
            })
    void travellersOfBothDirectionsAreAdded(String transit) {
        RailMap map = read(TOWNS, LINKS, transit);
        assertThat(map.transit().between(0, 2)).isEqualTo(1200);
        assertThat(map.transit().at(1)).isZero();
    }

    @Test
    void missingTravellersFollowThePopulationsAndSuitTheIncrement() {
        RailMap map = read("name,x,y,population|A,0,0,100|B,10,0,100|C,20,0,300", "A,B|B,C", null);
        assertThat(map.transit().between(1, 2) / map.transit().between(0, 1)).isCloseTo(3, withinPercentage(1));
        assertThat(10 * map.annualFares() / 10_000).isCloseTo(1000, withinPercentage(1));
    }

    @Test
    void namesakesTwinsAndStraysAreMendedAndReported() {
        RailMap map = read(
                TOWNS + "|Mid,60.1001,10.1|North,61.2,10.1|Far,61.3,10.1|Twin,60.1,10.5|Lost,,",
                LINKS + "|Far,North|East,Twin|East,Lost|East,Nowhere",
                null);
        assertThat(IntStream.range(0, map.links().size()).mapToObj(map::linkName))
                .containsExactly("Mid-North", "Mid-East", "Far-North (2)", "East-Twin");
        assertThat(String.join("\n", job.report().notes()))
                .contains(
                        "more than once: \"Mid\"", "lacks: \"Nowhere\"", "no position: \"Lost\"", "another: \"Twin\"");
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        assertThatThrownBy(() -> read(TOWNS + "|Bad,120,60", LINKS, null))
                .hasMessageContainingAll("towns:5: ", "swap x and y");
        assertThatThrownBy(() -> read(TOWNS + "|\"Bad,1,1", LINKS, null)).hasMessageContainingAll("towns:5: ", "quote");
        assertThatThrownBy(() -> read(TOWNS, LINKS, "Mid,East,5|Mid,North,-5")).hasMessageContaining("transit:2: ");
        assertThatThrownBy(() -> read(TOWNS, "p,q|r,s", null)).hasMessageContaining("--column from=");
        String many =
                IntStream.range(0, 2001).mapToObj(n -> "t" + n + "," + n + ",0").collect(Collectors.joining("|"));
        String line =
                IntStream.range(0, 2000).mapToObj(n -> "t" + n + ",t" + (n + 1)).collect(Collectors.joining("|"));
        assertThatThrownBy(() -> read(many, line, null)).hasMessageContainingAll("2,001 stations", "--routes");
    }

    private RailMap read(String towns, String links, @Nullable String transit) {
        return job.fromTables(bytes(towns), bytes(links), transit == null ? null : bytes(transit))
                .checked()
                .map();
    }

    private static byte[] bytes(String text) {
        return text.replace('|', '\n').getBytes(UTF_8);
    }
}
