package rectangularia.bots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.auction.BudgetRule;
import rectangularia.auction.Event;
import rectangularia.auction.GameState;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.network.generator.MapGenerator;
import rectangularia.revenue.Revenue;
import rectangularia.testing.TestMaps;

class TycoonTest {
    @ParameterizedTest
    @CsvSource({
        "NETWORK, tycoon random frugal nibbler traffic builder",
        "DIRECT, tycoon random frugal nibbler traffic builder",
        "NETWORK, tycoon through creeper miser reckless pacer",
        "DIRECT, tycoon through creeper miser reckless pacer",
        "NETWORK, tycoon builder",
        "DIRECT, tycoon pacer"
    })
    void itWinsMostGames(BudgetRule budget, String players) {
        long wins = IntStream.range(0, 12)
                .mapToObj(seed -> PlayedGame.of(
                        MapGenerator.generate(
                                List.of(MapGenerator.Style.values()).get(seed % 4), 24, 0.1, seed),
                        Rules.DEFAULT.withBudget(budget),
                        seed,
                        players.split(" ")))
                .filter(game -> game.result(0).rank() == 1)
                .count();

        assertThat(wins).isGreaterThanOrEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({
        "true, NETWORK, tycoon sampler",
        "false, NETWORK, tycoon padder",
        "true, NETWORK, tycoon lurker",
        "true, DIRECT, tycoon lurker",
        "true, NETWORK, tycoon lurker hopeful"
    })
    void itWinsAtLeastHalfAgainstBotsThatSampleEndings(boolean brisk, BudgetRule budget, String players) {
        Rules rules = (brisk ? Rules.DEFAULT.withBriskAfter(0) : Rules.DEFAULT).withBudget(budget);

        long wins = IntStream.range(0, 16)
                .mapToObj(seed -> PlayedGame.of(
                        MapGenerator.generate(
                                List.of(MapGenerator.Style.values()).get(seed % 4), 16, 0.1, seed),
                        rules,
                        seed,
                        players.split(" ")))
                .filter(game -> game.result(0).rank() == 1)
                .count();

        assertThat(wins).isGreaterThanOrEqualTo(8);
    }

    @Test
    void itDoesNotFightForOneOfTwoParallelLinksWhenTheOtherIsSureToBeItsOwn() {
        RailMap map = TestMaps.of("A,0,0 B,100,0 C,200,0", "A,B A,B B,C B,C", "A,B,100 B,C,100 A,C,90000");

        PlayedGame game = PlayedGame.of(map, Rules.DEFAULT.withBriskAfter(0), 1, "tycoon", "traffic");

        assertThat(game.result(0).annualRevenue()).isCloseTo(map.annualFares() / 2, withinPercentage(1));
        assertThat(game.result(0).spent()).isEqualTo(100_000);
    }

    @Test
    void aBidThatCannotWinDoesNotMakeARivalLookKeen() {
        RailMap map = TestMaps.of("A,0,0 B,100,0 C,200,0 D,300,0", "A,B B,C C,D", "A,D,900");
        GameState state = new GameState(Event.Start.of(map, Rules.DEFAULT, 1, List.of("me", "padder", "passer")));
        Rivals rivals = new Rivals(state.viewFor(0, 1), 0.4);

        for (Event event : List.of(
                new Event.Auction(1, List.of(0, 1, 2)),
                new Event.Bid(0, Lot.of(0), 100_000, null),
                new Event.Bid(1, Lot.of(1), 90_000, null),
                new Event.Pass(2),
                new Event.Award(0, Lot.of(0), 100_000, false))) {
            state.apply(event);
            rivals.observe(event, lot -> 900_000);
        }

        assertThat(rivals.share(1)).isLessThan(0.4).isEqualTo(rivals.share(2));
    }

    @Test
    void whereNoLinkEarnsMoreThanItsMinimumItLosesNothing() {
        RailMap map = TestMaps.of(
                "A,0,0 B,313,17 C,611,290 D,50,400", "A,B A,B B,C C,D C,D D,A", "A,B,9000 B,C,7001 C,D,333 D,A,50");

        PlayedGame game = PlayedGame.of(map, Rules.DEFAULT, 1, "tycoon", "frugal", "random");

        assertThat(game.result(0).profit()).isGreaterThan(-0.001);
    }

    @Test
    void itLetsAnOverbidderRunDryAndThenBuysAtTheMinimum() {
        RailMap map = MapGenerator.generate(MapGenerator.Style.RING, 20, 0, 1);
        PlayedGame game = PlayedGame.of(map, Rules.DEFAULT.withBudget(BudgetRule.DIRECT), 1, "tycoon", "reckless");

        assertThat(game.all(Event.Award.class).get(0).company()).isEqualTo(1);
        assertThat(game.result(0).profit()).isGreaterThan(2 * game.result(1).profit());
    }

    @Test
    void itBidsAnOverbidderUpIntoALoss() {
        RailMap map = MapGenerator.generate(MapGenerator.Style.HUB, 30, 0, 1);

        PlayedGame game = PlayedGame.of(map, Rules.DEFAULT, 1, "tycoon", "reckless");

        assertThat(game.result(1).profit()).isNegative();
        assertThat(game.result(0).rank()).isEqualTo(1);
    }

    @Test
    void aLowLimitOnBidsDoesNotHandTheLinksToANibbler() {
        RailMap map = MapGenerator.generate(MapGenerator.Style.HUB, 20, 0, 1);

        PlayedGame game = PlayedGame.of(map, Rules.DEFAULT.withMaxBidsPerAuction(4), 1, "tycoon", "nibbler");

        assertThat(game.result(0).annualRevenue()).isGreaterThan(0.8 * map.annualFares());
    }

    @Test
    void aLargeMapIsModelledByItsHubsAndLinksKeepTheirTrueWorth() {
        RailMap map = MapGenerator.generate(MapGenerator.Style.GRID, 400, 0, 1);
        GameView game = new GameState(Event.Start.of(map, Rules.DEFAULT, 1, List.of("a", "b"))).viewFor(0, 1);

        QuickModel quickModel = new QuickModel(game);

        RailMap coarse = quickModel.model().map();
        assertThat(IntStream.range(0, 400).filter(town -> coarse.transit().at(town) > 0))
                .hasSizeBetween(20, 150);
        Revenue seen = quickModel.model().price(game.ownership());
        for (int link = 0; link < map.links().size(); link++) {
            assertThat(quickModel.worth(Lot.of(link), seen.ofLink(link)))
                    .isCloseTo(10 * game.revenue().ofLink(link), withinPercentage(1e-9));
        }
    }
}
