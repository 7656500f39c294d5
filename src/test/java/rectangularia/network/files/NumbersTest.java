package rectangularia.network.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.network.Town;

class NumbersTest {
    private static final Typed MAP = new Typed("A,0,0|B,1,0|C,2,0", "A,B|B,C", "A,B,1");

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            A,B,"1,200" => 1200 => true
            A,B,1.200 => 1.2 => true
            A;B;1.200 => 1200 => true
            A\tB\t1,200 => 1200 => true
            A;B;1,200|A;C;2,5 => 1.2 => false
            A;B;1,200|A;C;1,000,000 => 1200 => false
            A;B;1.200|A;C;2,5 => 1200 => true
            A\tB\t1.200|A\tC\t2.5 => 1.2 => false
            A,B,1.200|A,C,1.000.000 => 1200 => true
            A;B;0,200 => 0.2 => false
            A;B;1234,567 => 1234.567 => false
            A;B;1.234,5 => 1234.5 => false
            A,B,"1,234.5" => 1234.5 => false
            A;B;1 200 => 1200 => false
            A;B;1\u202F200,5 => 1200.5 => false
            A,B,1'200 => 1200 => false
            A,B,"12,34,567" => 1234567 => false
            A,B,1.2E+03 => 1200 => false
            A,B,１２．５ => 12.5 => false
            A,B,+.5 => 0.5 => false
            """)
    void travellersAreReadAndAnyGuessIsReported(String transit, double travellers, boolean warned) {
        CheckedMap read = MAP.with(MapFile.TRANSIT, transit).read();
        assertThat(read.map().transit().between(0, 1)).isEqualTo(travellers);
        assertThat(read.warnings()).hasSize(warned ? 1 : 0).allMatch(warning -> warning.contains("was read as"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A;B;1,200", "A\tB\t1.200", "A;B;1.200|A;C;2,5|B;C;2.5"})
    void travellersThatNothingSettlesAreRefused(String transit) {
        assertThat(MAP.with(MapFile.TRANSIT, transit).errors())
                .singleElement()
                .asString()
                .startsWith("transit:1: ")
                .contains("ambiguous", "Write 1200");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            A,1.010,5|B,1,0|C,2,0 => 1.01 => false
            A;1,010;5|B;1;0|C;2;0 => 1.01 => false
            A;1.010;5|B;1;0|C;2;0 => 1010 => true
            A,"1,010",5|B,1,0|C,2,0 => 1010 => true
            A,"1,010",5|B,"310,250",0|C,2,0 => 1.01 => true
            A;310.250;5|B;1;0|C;2;0 => 310.25 => true
            A,−0,5|B,1,0|C,2,0 => 0 => false
            """)
    void coordinatesAreReadAndAnyGuessIsReported(String geography, double x, boolean warned) {
        CheckedMap read = MAP.with(MapFile.GEOGRAPHY, geography).read();
        assertThat(read.map().towns().get(0)).isEqualTo(new Town("A", x, 5));
        assertThat(read.warnings()).hasSize(warned ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", ".", "-", "1.2.3", "1,20,0", "1.200.5", "12 34", "0x10", "1f", "1e", "1_000", "5%", "NaN"})
    void whatIsNotPlainlyANumberIsNone(String text) {
        assertThat(Numeral.of(text)).isNull();
    }
}
