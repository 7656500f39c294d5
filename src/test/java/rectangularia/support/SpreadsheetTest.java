package rectangularia.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\t=1", "\"=1"})
    void textNeverStartsAsAFormula(String name) {
        assertThat(row(name)).matches("(?s)\"?'.*");
    }

    @Test
    void norDoesItAfterASemicolon() {
        assertThat(row("a;=1")).isEqualTo("a;'=1");
    }

    @Test
    void numbersStayPlainNumbersAndOrdinaryTextIsUntouched() {
        assertThat(row(-5L, -1.25e10, "Zürich-Bern", "a,b")).isEqualTo("-5,-12500000000,Zürich-Bern,\"a,b\"");
    }

    private static String row(Object... cells) {
        return Spreadsheet.csv(List.of("head"), List.of(List.of(cells)))
                .lines()
                .toList()
                .get(1);
    }
}
