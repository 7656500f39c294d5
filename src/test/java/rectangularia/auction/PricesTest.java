package rectangularia.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;
import rectangularia.testing.TestMaps;

class PricesTest {
    @Test
    void parallelLinksShareTheirDirectTraffic() {
        assertThat(Prices.minimumBids(TestGame.MAP, Rules.DEFAULT)).containsExactly(50_000L, 50_000L, 20_000L, 0L);
    }

    @Test
    void aMinimumIsRoundedUpUnlessItIsAlmostWhole() {
        assertThat(Prices.minimumBids(TestMaps.of("A,0,0 B,1,1", "A,B", "A,B,1"), Rules.DEFAULT))
                .containsExactly(15L);
        assertThat(Prices.minimumBids(TestMaps.of("A,0.1,0 B,0.4,0", "A,B", "A,B,1"), Rules.DEFAULT))
                .containsExactly(3L);
    }

    @Test
    void budgetsShareTwiceTheRevenueOrTwiceTheMinimums() {
        assertThat(Prices.budget(TestGame.MAP, Rules.DEFAULT, 3)).isEqualTo(2 * 4_120_000 / 3);
        assertThat(Prices.budget(TestGame.MAP, Rules.DEFAULT.withBudget(BudgetRule.DIRECT), 7))
                .isEqualTo(2 * 120_000 / 7);
    }

    @Test
    void theYearsCountInMinimumsAndBudgets() {
        Rules fiveYears = Json.read("{\"years\":5}", Rules.class);
        assertThat(Prices.minimumBids(TestGame.MAP, fiveYears)).startsWith(25_000L);
        assertThat(Prices.budget(TestGame.MAP, fiveYears, 2)).isEqualTo(2_060_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"years\":0",
                "\"increment\":0",
                "\"switchPenalty\":-1",
                "\"maxBidsPerAuction\":-1",
                "\"turnSeconds\":-1"
            })
    void impossibleOptionsAreRefused(String option) {
        assertThatThrownBy(() -> Json.read("{" + option + "}", Rules.class))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("must be");
    }
}
