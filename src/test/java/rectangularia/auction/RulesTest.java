package rectangularia.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

class RulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                        | 0 | 100000
            {"briskAfter":null}                       | 0 | 100000
            {"briskAfter":0}                          | 0 | 0
            {"maxBidsPerAuction":0}                   | 0 | Infinity
            {"maxBidsPerAuction":12}                  | 12 | Infinity
            {"maxBidsPerAuction":12,"briskAfter":5}   | 12 | 5
            """)
    void aBidLimitAloneMeansNeverBriskAndRulesSurviveBeingStored(String json, int limit, double briskAfter) {
        Rules rules = Json.read(json, Rules.class);

        assertThat(rules.maxBidsPerAuction()).isEqualTo(limit);
        assertThat(rules.briskAfter()).isEqualTo(briskAfter);
        assertThat(Json.read(Json.write(rules), Rules.class)).isEqualTo(rules);
    }

    @Test
    void olderRulesAreWrittenAsTheyWere() {
        String stored = "{\"switchPenalty\":200.0,\"increment\":10000,\"years\":10,\"budget\":\"network\","
                + "\"maxBidsPerAuction\":100000,\"turnSeconds\":1.0,\"readySeconds\":60.0}";

        assertThat(Json.write(Json.read(stored, Rules.class))).isEqualTo(stored);
    }

    @Test
    void aStartEventHasTheWholeBank() {
        Rules rules = Rules.DEFAULT.withGameSeconds(0.3).withLinkSeconds(0.1);

        Event.Start start = Event.Start.of(TestGame.MAP, rules, 1, List.of("a", "b"));

        assertThat(start.rules()).isEqualTo(Rules.DEFAULT.withGameSeconds(0.7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            YEARS          | 2.5      | The years must be a whole number from 1 to 50, not "2.5".
            SWITCH_PENALTY | 0.0001   | The switch penalty must be 0, or a number from 0.001 to 10,000, not "0.0001".
            LINK_SECONDS   | 1,5      | The time bank per link must be a number from 0 to 600, not "1,5".
            TURN_SECONDS   | NaN      | The time for a turn must be a number from 0 to 86,400, not "NaN".
            BUDGET         | 1        | The budget must be network or direct, not "1".
            BRISK_AFTER    | Infinity | must be a whole number from 0 to 2,147,483,647, not "Infinity".
            """)
    void aRefusalGivesTheRange(RuleOption option, String typed, String sentence) {
        assertThatThrownBy(() -> option.parse(typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith(sentence);
    }

    @Test
    void aBankWithTheOriginalAuctionAndABidLimitGetAWarning() {
        assertThat(Rules.DEFAULT.warning()).isEmpty();
        assertThat(Rules.CLASSROOM.warning()).isEmpty();
        assertThat(Rules.DEFAULT.withLinkSeconds(5).warning().orElseThrow()).contains("rivals can empty");
        assertThat(Rules.DEFAULT.withMaxBidsPerAuction(9).warning().orElseThrow())
                .contains("unanswered");
    }

    @ParameterizedTest
    @EnumSource
    void theManualListsEveryOptionWithItsFlag(RuleOption option) throws IOException {
        assertThat(Files.readAllLines(Path.of("docs/rules.md")))
                .anyMatch(line -> line.startsWith("| `" + option.key() + "`") && line.contains(option.flags()[0]));
    }
}
