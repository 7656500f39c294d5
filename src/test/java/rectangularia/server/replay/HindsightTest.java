package rectangularia.server.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rectangularia.auction.Event;
import rectangularia.auction.Event.Foul;
import rectangularia.auction.Lot;
import rectangularia.auction.Prices;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.revenue.RevenueModel;
import rectangularia.server.records.Summary.ClosedAuction;
import rectangularia.server.records.Summary.FoulAt;
import rectangularia.server.replay.Hindsight.Deal;
import rectangularia.server.replay.Hindsight.Lessons;
import rectangularia.testing.TestMaps;

/** On a line of four links, each earns 100,000 from its own travellers and 1,000,000 from those who go end to end. */
class HindsightTest {
    private static final RailMap LINE = TestMaps.of(
            "A,0,0\nB,10,0\nC,20,0\nD,30,0\nE,40,0",
            "A,B\nB,C\nC,D\nD,E",
            "A,B,1000\nB,C,1000\nC,D,1000\nD,E,1000\nA,E,10000");
    private static final long BUDGET = Prices.budget(LINE, Rules.DEFAULT, 2);

    private final List<ClosedAuction> auctions = new ArrayList<>();
    private final List<FoulAt> fouls = new ArrayList<>();

    @Test
    void theWorstPurchasesAreThoseThatLostMostOrElseTheWeakest() {
        sell(0, 0, 1_200_000);
        sell(1, 1, 200_000);
        sell(1, 2, 300_000);
        sell(0, 3, 1_500_000);

        assertThat(lessons(0).worstPurchases())
                .extracting(Deal::auction, Deal::at, deal -> Math.round(deal.gain()))
                .containsExactly(tuple(4, 40, -400_000L), tuple(1, 10, -100_000L));
        assertThat(lessons(1).worstPurchases()).extracting(Deal::auction).containsExactly(3);
    }

    @Test
    void aBargainLetGoWasWorthMoreThanItsPriceAndWithinTheBudget() {
        sell(1, 0, 1_200_000);
        sell(1, 1, 500_000);
        sell(0, 2, BUDGET - 150_000);
        sell(1, 3, 200_000);

        assertThat(lessons(0).missedBargains())
                .extracting(Deal::lot, Deal::buyer, deal -> Math.round(deal.worth()))
                .containsExactly(tuple(Lot.of(1), 1, 1_100_000L));
    }

    @Test
    void aLinkThatNobodyBoughtIsABargainAtItsMinimumButNotForACompanyThatWasOut() {
        sell(1, 0, 300_000);
        auctions.add(new ClosedAuction(2, 10, 20, 0, null, List.of()));
        fouls.add(new FoulAt(15, new Foul(0, Foul.Reason.GONE, Foul.Out.GAME, "")));

        assertThat(lessons(1).missedBargains())
                .hasSize(3)
                .allMatch(deal -> deal.buyer() == null && deal.price() == 100_000);
        assertThat(lessons(0).missedBargains()).extracting(Deal::lot).containsExactly(Lot.of(0));
    }

    @Test
    void moneyRunsOutAtThePurchaseThatLeavesTooLittleForWhatRemains() {
        sell(0, 0, 100_000);
        sell(0, 1, BUDGET - 250_000);
        sell(1, 2, 200_000);
        sell(1, 3, 200_000);

        assertThat(lessons(0).ranOut()).isEqualTo(new Hindsight.Shortage(2, 20, 150_000, 2, 2));
        assertThat(lessons(1).ranOut()).isNull();
    }

    @Test
    void ofManyFoulsTheFirstAndTheLastAreListed() {
        IntStream.range(0, 40)
                .forEach(at -> fouls.add(new FoulAt(at, new Foul(at % 2, Foul.Reason.ERROR, Foul.Out.AUCTION, ""))));

        assertThat(lessons(1).foulCount()).isEqualTo(20);
        assertThat(lessons(1).fouls()).extracting(FoulAt::at).containsExactly(1, 3, 5, 7, 9, 11, 13, 15, 17, 39);
    }

    private void sell(int company, int link, long price) {
        int number = auctions.size() + 1;
        Event.Award award = new Event.Award(company, Lot.of(link), price, false);
        auctions.add(new ClosedAuction(number, 10 * number - 10, 10 * number, 1, award, List.of()));
    }

    private Lessons lessons(int company) {
        Replay replay =
                new Replay(new RevenueModel(LINE, Rules.DEFAULT.switchPenalty()), 2, Rules.DEFAULT.years(), auctions);
        return Hindsight.of(replay, Rules.DEFAULT, fouls, company);
    }
}
