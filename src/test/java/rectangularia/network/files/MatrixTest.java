package rectangularia.network.files;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.network.files.MapFile.TRANSIT;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
    private static final Typed LIST = new Typed("A,0,0|B,1,0|C,2,0", "A,B|B,C", "A,B,5|A,C,6|B,C,7");
    private static final Typed DIGITS = new Typed("1,0,0|2,1,0|3,2,0", "1,2|2,3", "1,2,3|1,3,2|2,3,1");

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",A,B,C|A,0,5,6|B,5,0,7|C,6,7,0",
                ",A,B,C|A,0,5,6|B,0,0,7|C,0,0,0",
                ",A,B,C|A|B,5|C,6,7",
                "A,B,C|A,x,5,6|B,5,x,7|C,6,7,x",
                "A,A,B,C|A,-,5,6|B,5,-,7|C,6,7,-",
                ",,C,A,B|,B,7,5,|,A,6,,5|,C,,6,7"
            })
    void aMatrixGivesTheSameMapAsTheList(String matrix) {
        CheckedMap read = LIST.with(TRANSIT, matrix).read();
        assertThat(read.map()).isEqualTo(LIST.map());
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void halvesThatDisagreeAreReported() {
        CheckedMap read = LIST.with(TRANSIT, ",A,B,C|A,0,9,6|B,5,0,7|C,0,7,0").read();
        assertThat(read.map()).isEqualTo(LIST.map());
        assertThat(read.warnings())
                .hasSize(2)
                .anyMatch(warning -> warning.startsWith("transit:3: \"B\" and \"A\" are listed twice"))
                .anyMatch(warning -> warning.startsWith("transit:2: the matrix is not symmetric: \"A\" and \"C\""));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            ,A,B,C|A,0,5,6|B,5,0,7 => transit:1: the matrix is not square: it has no row for "C"
            ,A,B,Cc|A,0,5,6|B,5,0,7|C,6,7,0 => transit:1: there is no town "Cc"
            ,A,B,B|A,0,5,6|B,5,0,7|C,6,7,0 => transit:1: "B" heads two columns
            ,A,B,C|A,0,5,6|B,5,0,7|B,6,7,0 => transit:4: "B" already has a row
            ,A,B,C|A,0,5,6|B,5,0,7|C,1,200,7,0 => transit:4: the row has 4 cells under 3 towns
            ,A,B,C|A,0,5,6|B,5,0,7|,6,7,0 => transit:4: ",6,7,0" does not start in the same column
            ,A,B,C|A,0,5,-6|B,5,0,7|C,6,7,0 => transit:2: "-6" is a negative
            ,A,B|A,0,5|B,5,0|C,6,7 => transit:4: "C" has a row but no column
            A,0,5,6|B,5,0,7|C,6,7,0 => transit:1: this looks like a matrix without names
            """)
    void aMistakeInAMatrixIsOneErrorThatSpeaksOfIt(String matrix, String error) {
        assertThat(LIST.with(TRANSIT, matrix).errors())
                .singleElement()
                .asString()
                .startsWith(error);
    }

    @Test
    void namesOfDigitsDoNotTurnAListIntoAMatrixOrBack() {
        assertThat(DIGITS.map().transit().between(0, 1)).isEqualTo(3);
        assertThat(DIGITS.with(TRANSIT, ",1,2,3|,1,3,2|,2,3,1|,3,3,0").map()).isEqualTo(DIGITS.map());
        assertThat(DIGITS.with(TRANSIT, ",1,2,3|1,0,3,2|2,3,0,1|3,2,1,0").map()).isEqualTo(DIGITS.map());
        assertThat(DIGITS.with(TRANSIT, "1,2|1,3,2|2,3,1").errors().get(0)).contains("Add the missing");
    }

    @Test
    void aFileThatIsBothAListAndAMatrixIsRefused() {
        String both = ",1,2,3|1,,3,2|2,3,,1|3,2,1,";
        assertThat(DIGITS.with(TRANSIT, both).errors().get(0)).startsWith("transit:1: the file is ambiguous");
        assertThat(DIGITS.with(TRANSIT, "Towns" + both).map()).isEqualTo(DIGITS.map());
    }
}
