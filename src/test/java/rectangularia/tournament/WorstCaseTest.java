package rectangularia.tournament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import rectangularia.auction.Rules;

class WorstCaseTest {
    private static final Schedule FORTY_GAMES = new Schedule(2, 3, LineUps.TOGETHER, 0, 20, 1);

    private static Optional<WorstCase> of(Rules rules, int timedPlayers) {
        return WorstCase.of(FORTY_GAMES, List.of(10, 30), player -> player < timedPlayers, rules, 2);
    }

    @Test
    void withABankEachTimedBotCanStretchItAndItsTimeToGetReady() {
        WorstCase worst = of(Rules.CLASSROOM, 2).orElseThrow();

        double small = 2 * (10 + 11 * 60 + 10 * (3 * 5 + 7.0));
        double large = 2 * (10 + 11 * 60 + 30 * (3 * 5 + 7.0));
        assertThat(worst.seconds()).isCloseTo((20 * small + 19 * large) / 2 + large, withinPercentage(0.1));
        assertThat(worst.sentence("a bank")).endsWith("up to 13 hours.");
    }

    @Test
    void withoutOneOnlyTheNumberOfBidsBoundsAGame() {
        assertThat(of(Rules.DEFAULT, 1).orElseThrow().sentence("a bank")).endsWith("43 years. Set a bank to bound it.");
        assertThat(of(Rules.DEFAULT.withMaxBidsPerAuction(0), 1).orElseThrow().sentence("a bank"))
                .contains("never end");
    }

    @Test
    void builtInBotsAreNotTimed() {
        assertThat(of(Rules.DEFAULT, 0)).isEmpty();
    }
}
