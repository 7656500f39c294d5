package rectangularia.tournament;

import static org.assertj.core.api.Assertions.assertThat;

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
    void withABankEachTimedBotCanUseItAndItsTimeToGetReady() {
        WorstCase worst = of(Rules.DEFAULT.withGameSeconds(60), 2).orElseThrow();

        assertThat(worst.seconds()).isEqualTo(39 * 240 / 2.0 + 240);
        assertThat(worst.sentence("a bank")).endsWith("up to 82 minutes.");
    }

    @Test
    void withoutOneOnlyTheLimitOnBidsBoundsAGame() {
        assertThat(of(Rules.DEFAULT, 1).orElseThrow().sentence("a bank")).endsWith("481 days. Set a bank to bound it.");
        assertThat(of(Rules.DEFAULT.withMaxBidsPerAuction(0), 1).orElseThrow().sentence("a bank"))
                .contains("never end");
    }

    @Test
    void builtInBotsAreNotTimed() {
        assertThat(of(Rules.DEFAULT, 0)).isEmpty();
    }
}
