package rectangularia.debrief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.FoulException;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.auction.Rules;
import rectangularia.debrief.DebriefReport.ShownGame;
import rectangularia.debrief.DebriefReport.Trait;
import rectangularia.debrief.Highlight.Occasion;
import rectangularia.debrief.TestGames.Played;
import rectangularia.network.RailMap;
import rectangularia.network.files.MapReader;
import rectangularia.testing.TestMaps;

/** The games worth showing, the maps and the auction, mostly on games small enough to work out by hand. */
class LessonsTest {
    /** Three links in a line earn 100,000 each in ten years, and have no minimum. A bypass of the second is 261 km. */
    private static final RailMap LINE =
            TestMaps.of("A,0,0\nB,100,0\nC,200,0\nD,300,0\nE,150,120", "A,B\nB,C\nC,D\nB,E\nC,E", "A,D,100");

    private static final Bot PASSER = game -> Move.pass();

    @Test
    void theReviewHasTheStatesTakeTheLargestShareAndThePrices() {
        Played played = play(1, buyer(Map.of(1, bid(0, 60_000), 3, bid(2, 30_000))), buyer(Map.of(2, bid(1, 45_000))));

        AuctionReview review = AuctionReview.of(played.game().facts().outcome());

        assertThat(review.stateGot()).isCloseTo(0.45, within(1e-12));
        assertThat(review.largestCompany()).isCloseTo(2.0 / 3, within(1e-12));
        assertThat(List.of(review.changing(), review.detouring(), review.kept()))
                .containsExactly(1.0, 0.0, 0.0);
        assertThat(review.trend()).contains("50% of the first", "₤60 at the start", "₤30 at the end");
    }

    @Test
    void aGameTurnsOnAnAuctionOnlyIfTheOutbidRivalWouldHaveWonWithTheLot() {
        Bot winner = buyer(Map.of(1, bid(0, 50_000)));

        Played close = play(1, winner, buyer(Map.of(1, bid(0, 40_000), 2, bid(1, 80_000))));
        Played hopeless = play(1, winner, buyer(Map.of(1, bid(0, 40_000), 2, bid(1, 190_000))));

        assertThat(sentence(close, Occasion.TURNED)).contains("for A–B in auction 1", "Y wins by ₤70.0K");
        assertThat(sentence(hopeless, Occasion.TURNED)).isEmpty();
    }

    @Test
    void aCurseNeedsARivalAndABlockNeedsALineToCut() {
        Bot spendthrift = buyer(Map.of(1, bid(0, 150_000)));

        assertThat(sentence(play(1, spendthrift, buyer(Map.of(1, bid(0, 120_000)))), Occasion.CURSE))
                .contains("X outbid Y and paid ₤150K for A–B, which earns ₤100K. That lost it ₤50.0K.");
        assertThat(sentence(play(1, spendthrift, PASSER), Occasion.CURSE)).isEmpty();

        // Y would carry everyone round by E. X buys the unused C-E, and they stay on X's B-C.
        Bot blocker = buyer(Map.of(4, bid(1, 1000), 5, bid(4, 20_000)));
        Bot builder = buyer(Map.of(1, bid(0, 90_000), 2, bid(2, 90_000), 3, bid(3, 1000)));
        assertThat(sentence(play(1, blocker, builder), Occasion.BLOCK))
                .contains("X paid ₤20.0K for C–E, which earns ₤0.", "worth ₤100K");
    }

    @Test
    void eachGameIsShownForAReasonOfItsOwnAndAnUpsetIsWonByALowerPlace() {
        RailMap grid = MapReader.open("grid").map();
        List<Played> played = IntStream.rangeClosed(1, 12)
                .mapToObj(number -> {
                    double[] limits = new double[3];
                    List<PlantedBot> bots = Stream.of(null, Habit.JOINS, Habit.OVERPAYS)
                            .map(habit -> new PlantedBot(habit, limits))
                            .toList();
                    return TestGames.play(number, 0, grid, Rules.DEFAULT, bots);
                })
                .toList();

        DebriefReport report = debrief(3, List.of(-1), played);

        assertThat(report.games())
                .hasSizeBetween(4, 6)
                .extracting(ShownGame::id)
                .doesNotHaveDuplicates();
        assertThat(report.games())
                .extracting(game -> game.why().substring(0, game.why().indexOf('.')))
                .doesNotHaveDuplicates()
                .startsWith("The most typical game", "An upset");
        ShownGame upset = report.games().get(1);
        Event.Award bestBuy =
                (Event.Award) played.get(upset.number() - 1).events().get(upset.at() - 1);
        assertThat(played.get(upset.number() - 1).game().facts().scaledRank(bestBuy.company()))
                .isZero();
        assertThat(report.players().get(bestBuy.company()).place()).isGreaterThan(1);
    }

    @Test
    void aMapFavoursWhoeverWinsOnlyThereAndOneOfLuckSaysSo() {
        Bot taker = buyer(Map.of(1, bid(0, 1000)));
        List<Played> played = new ArrayList<>();
        for (int number = 0; number < 24; number++) {
            int map = number % 3;
            boolean firstWins = map == 0 || (map == 2 && number % 2 == 0);
            played.add(TestGames.play(
                    number, map, LINE, Rules.DEFAULT, firstWins ? List.of(taker, PASSER) : List.of(PASSER, taker)));
        }

        List<DebriefReport.MapCard> maps = debrief(2, List.of(1, 1, -1), played).maps();

        assertThat(String.join(" ", maps.get(0).sentences()))
                .contains("It tells the bots apart: ", "100%", "It favours P0, with a mean rank of 1.0 here and 1.8")
                .contains("P1 made it, and has a mean rank of 2.0 here and 1.3 elsewhere.");
        assertThat(String.join(" ", maps.get(1).sentences())).contains("It favours P1, who made it");
        assertThat(String.join(" ", maps.get(2).sentences())).contains("hardly tells", "43%", "favours nobody");
    }

    @Test
    void aFieldThatPassesOrCrashesGetsPlainWordsAndNoRatios() {
        Bot crasher = game -> {
            throw new FoulException(Event.Foul.Reason.GONE, Event.Foul.Out.GAME, "gone");
        };
        List<Played> played = IntStream.rangeClosed(1, 6)
                .mapToObj(number -> play(number, PASSER, crasher))
                .toList();

        DebriefReport report = debrief(2, List.of(-1), played);

        assertThat(report.players().get(0).traits())
                .extracting(Trait::title)
                .containsExactly("Buys nothing", "Sits out");
        assertThat(report.players().get(1).traits())
                .extracting(Trait::sentence)
                .containsExactly("It was put out of every game.");
        assertThat(report.players()).allMatch(card -> card.pairShare() == null && card.paidOverMinimum() == null);
        assertThat(report.auction().kept()).isCloseTo(1, within(1e-12));
        assertThat(report.auction().trend()).isEmpty();
        assertThat(debrief(2, List.of(-1), List.of()).games()).isEmpty();
    }

    private static DebriefReport debrief(int players, List<Integer> makers, List<Played> played) {
        return TestGames.debrief(
                TestGames.differentCodes(players),
                makers,
                played.stream().map(Played::game).toList());
    }

    private static Played play(int number, Bot... bots) {
        return TestGames.play(number, 0, LINE, Rules.DEFAULT, Arrays.asList(bots));
    }

    private static String sentence(Played played, Occasion kind) {
        return played.game().facts().highlights().stream()
                .filter(each -> each.kind() == kind)
                .map(each -> each.company() == 0 ? each.sentence("X", "Y") : each.sentence("Y", "X"))
                .findFirst()
                .orElse("");
    }

    private static Move.Bid bid(int link, long amount) {
        return new Move.Bid(Lot.of(link), amount, null);
    }

    /** Company 0 opens with 1 lira, so that it can outbid the other whoever is first. */
    private static Bot buyer(Map<Integer, Move.Bid> byAuction) {
        return game -> {
            Move.Bid wanted = byAuction.get(game.auctionNumber());
            if (wanted == null || game.leastLegalBid(wanted.lot()) > wanted.amount()) {
                return Move.pass();
            }
            boolean opens = game.me() == 0 && game.bidCount() == 0 && wanted.amount() > 10_000;
            return opens ? Move.bid(wanted.lot(), 1) : wanted;
        };
    }
}
