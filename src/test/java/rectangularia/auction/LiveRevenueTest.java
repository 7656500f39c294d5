package rectangularia.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.bots.BuiltInBot;
import rectangularia.network.RailMap;
import rectangularia.network.generator.MapGenerator;
import rectangularia.revenue.Revenue;

class LiveRevenueTest {
    private static final RailMap MAP = MapGenerator.generate(MapGenerator.Style.GRID, 25, 0.2, 1);
    private static final List<String> PLAYERS = List.of("random", "traffic", "traffic");

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void revenueIsRightHoweverOftenItIsAskedForAndAskingLeavesNoTraceInTheRecord(int everyNthAward) {
        Event.End watched = play((event, state) -> {
            if (event instanceof Event.Award && state.awards().size() % everyNthAward == 0) {
                Revenue afresh = state.model().price(state.ownership());
                for (int link = 0; link < MAP.links().size(); link++) {
                    assertThat(state.revenue().ofLink(link)).isCloseTo(afresh.ofLink(link), within(1e-4));
                }
            }
        });

        assertThat(watched).isEqualTo(play((event, state) -> {}));
    }

    private static Event.End play(GameListener listener) {
        List<Bot> bots = PLAYERS.stream()
                .map(name -> BuiltInBot.named(name).orElseThrow().factory().get())
                .toList();
        return Game.play(Event.Start.of(MAP, Rules.DEFAULT, 1, PLAYERS), bots, listener);
    }
}
