package rectangularia.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
    @ParameterizedTest
    @CsvSource({
        "0, ₤0",
        "-0.2, ₤0",
        "999, ₤999",
        "999.6, ₤1.00K",
        "9996, ₤10.0K",
        "12400000, ₤12.4M",
        "999600000, ₤1.00B",
        "-2060000000, −₤2.06B",
        "1e15, ₤1.00Q"
    })
    void briefAmountsKeepThreeFigures(double lira, String text) {
        assertThat(Money.brief(lira)).isEqualTo(text);
    }
}
