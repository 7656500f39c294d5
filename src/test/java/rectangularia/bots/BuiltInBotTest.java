package rectangularia.bots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.auction.BudgetRule;
import rectangularia.auction.Event;
import rectangularia.auction.Game;
import rectangularia.auction.Prices;
import rectangularia.auction.RuleOption;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.network.Transit;
import rectangularia.network.generator.MapGenerator;
import rectangularia.testing.TestMaps;

class BuiltInBotTest {
    private static final String[] EVERYONE =
            BuiltInBot.ALL.stream().map(BuiltInBot::name).toArray(String[]::new);
    private static final RailMap HUB = MapGenerator.generate(MapGenerator.Style.HUB, 20, 0.2, 1);

    private static final List<RailMap> ODD_MAPS = List.of(
            TestMaps.example(),
            TestMaps.of("A,0,0 B,1,0", "A,B", ""),
            TestMaps.of("A,0,0 B,100,0", "A,B A,B A,B A,B", "A,B,7"),
            TestMaps.of("A,0,0 B,9,0 C,0,50 D,9,50 E,5,5", "A,B C,D", "A,B,1 A,C,900 C,D,0.5 D,E,3"),
            TestMaps.of("A,0,0 B,0.00001,0 C,1000,700", "A,B B,C A,C", "A,B,1e10 A,C,1e10 B,C,1"));

    @Property(seed = "1", tries = 200)
    void noBotFoulsOnAnyMapUnderAnyRules(@ForAll Random random) {
        RailMap map = random.nextBoolean()
                ? pick(random, ODD_MAPS)
                : MapGenerator.generate(
                        pick(random, List.of(MapGenerator.Style.values())),
                        4 + random.nextInt(10),
                        random.nextDouble(),
                        random.nextInt());
        Rules rules = Rules.DEFAULT
                .with(RuleOption.SWITCH_PENALTY, pick(random, List.of(0.0, 0.001, 200.0, 10_000.0)))
                .with(RuleOption.INCREMENT, pick(random, List.of(1.0, 10_000.0, 1e15)))
                .with(RuleOption.YEARS, pick(random, List.of(1, 10, 50)))
                .withBudget(pick(random, List.of(BudgetRule.values())));
        rules = random.nextBoolean()
                ? rules.withBriskAfter(pick(random, List.of(0, 7)))
                : rules.withMaxBidsPerAuction(pick(random, List.of(1, 5, 300)));
        String[] players = random.ints(2 + random.nextInt(15), 0, EVERYONE.length)
                .mapToObj(bot -> EVERYONE[bot])
                .toArray(String[]::new);

        assertThat(PlayedGame.of(map, rules, random.nextInt(), players).all(Event.Foul.class))
                .isEmpty();
    }

    @Test
    void oneSeedGivesOneGame() {
        assertThat(PlayedGame.of(HUB, Rules.DEFAULT, 5, EVERYONE))
                .isEqualTo(PlayedGame.of(HUB, Rules.DEFAULT, 5, EVERYONE));
    }

    @Test
    void everyBotBidsAndGivesAShortReason() {
        PlayedGame game = PlayedGame.of(HUB, Rules.DEFAULT, 1, EVERYONE);

        for (int company = 0; company < EVERYONE.length; company++) {
            assertThat(game.bidsBy(company))
                    .isNotEmpty()
                    .allSatisfy(bid -> assertThat(bid.note()).hasSizeBetween(5, 80));
        }
    }

    @Test
    void frugalOnlyEverBidsTheMinimum() {
        List<Long> minimums = Prices.minimumBids(HUB, Rules.DEFAULT);

        assertThat(PlayedGame.of(HUB, Rules.DEFAULT, 1, "frugal", "random", "traffic")
                        .bidsBy(0))
                .isNotEmpty()
                .allMatch(bid -> bid.amount()
                        == Arrays.stream(bid.lot().links())
                                .mapToLong(minimums::get)
                                .sum());
    }

    @Test
    void randomBidsOnceAnAuction() {
        PlayedGame game = PlayedGame.of(HUB, Rules.DEFAULT, 1, "random", "traffic");
        int bids = 0;
        for (Event event : game.events()) {
            bids = event instanceof Event.Auction ? 0 : bids;
            bids += event instanceof Event.Bid bid && bid.company() == 0 ? 1 : 0;
            assertThat(bids).isLessThanOrEqualTo(1);
        }
        assertThat(game.bidsBy(0)).hasSizeGreaterThan(10);
    }

    @Test
    void nibblersRaiseEachOtherByTheIncrement() {
        RailMap map = TestMaps.of("A,0,0 B,100,0 C,200,0", "A,B B,C", "A,C,500");

        assertThat(PlayedGame.of(map, Rules.DEFAULT, 1, "nibbler", "nibbler").all(Event.Bid.class))
                .extracting(Event.Bid::amount)
                .startsWith(0L, 10_000L, 20_000L, 30_000L, 40_000L, 50_000L, 0L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"traffic", "builder", "tycoon"})
    void aJumpBidderBuysALinkWorthTenBillionFromANibblerInTensOfBids(String bot) {
        RailMap map = TestMaps.of("A,0,0 B,100,0 C,200,0", "A,B B,C", "A,C,10000000");

        PlayedGame game = PlayedGame.of(map, Rules.DEFAULT, 1, bot, "nibbler");

        assertThat(game.all(Event.Award.class)).isNotEmpty().allMatch(award -> award.company() == 0);
        assertThat(game.all(Event.Bid.class)).hasSizeLessThan(60);
    }

    @Test
    void builderUsuallyBeatsTrafficAndTrafficTheRest() {
        String[] players = {"builder", "traffic", "nibbler", "frugal", "random"};
        List<PlayedGame> games = IntStream.range(0, 20)
                .mapToObj(seed -> PlayedGame.of(
                        MapGenerator.generate(
                                List.of(MapGenerator.Style.values()).get(seed % 4), 25, 0.1, seed),
                        Rules.DEFAULT,
                        seed,
                        players))
                .toList();

        assertThat(games)
                .allMatch(game -> game.all(Event.End.class).get(0).unsold().isEmpty())
                .filteredOn(game -> game.result(0).rank() == 1 && game.result(1).rank() == 2)
                .hasSizeGreaterThan(10);
    }

    @Test
    void twoNibblersTakeAMillionBidsOverARichMap() {
        Transit.Draft crowds = Transit.builder();
        HUB.transit().forEach((a, b, travellers) -> crowds.set(a, b, 100 * travellers));
        RailMap map = new RailMap("rich", HUB.towns(), HUB.links(), crowds.build());
        String[] players = {"nibbler", "nibbler"};
        int[] bids = {0};

        Game.play(
                Event.Start.of(map, Rules.DEFAULT, 1, List.of(players)),
                PlayedGame.bots(players),
                (event, state) -> bids[0] += event instanceof Event.Bid ? 1 : 0);

        assertThat(bids[0]).isGreaterThan(1_000_000);
    }

    private static <T> T pick(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
