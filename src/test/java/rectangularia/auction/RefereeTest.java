package rectangularia.auction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RefereeTest {
    @Test
    void anAuctionClosesOnceEveryoneHasPassedSinceTheLastBid() {
        TestGame table = new TestGame(3);
        table.take(Move.pass());
        table.take(Move.pass());
        table.bid(0, 3);
        table.close();
        assertThat(table.all(Event.Pass.class)).hasSize(2 + 3);
    }

    @Test
    void aCompanyThatPassedMayBidAndMayRaiseItsOwnBid() {
        TestGame table = new TestGame(2);
        int first = table.referee.onTurn();
        table.take(Move.pass());
        table.bid(0, 3);
        table.bid(10_000, 3);
        table.take(Move.pass());
        table.bid(20_000, 3);
        assertThat(table.close()).isEqualTo(new Event.Award(first, Lot.of(3), 20_000, false));
    }

    @Test
    void theHighestPricePerKmWinsAndOtherBidsLapse() {
        TestGame table = new TestGame(2);
        int loser = table.referee.onTurn();
        table.bid(150_000, 2);
        table.bid(80_000, 3);
        assertThat(table.close().lot()).isEqualTo(Lot.of(3));
        assertThat(table.view().spent(loser)).isZero();
        assertThat(table.view().leastLegalBid(Lot.of(2))).isEqualTo(20_000);
    }

    @Test
    void theSeedPicksEvenlyAmongTiedLots() {
        long shortWins = LongStream.range(0, 400)
                .filter(seed -> {
                    TestGame table = new TestGame(2, Rules.DEFAULT, seed);
                    table.bid(200_000, 2);
                    table.bid(100_000, 3);
                    return table.close().lot().equals(Lot.of(3));
                })
                .count();
        assertThat(shortWins).isBetween(160L, 240L);
    }

    @Test
    void theCycleIsShuffledForEachAuction() {
        TestGame table = new TestGame(8);
        table.bid(0, 3);
        table.close();
        List<Event.Auction> auctions = table.all(Event.Auction.class);
        assertThat(auctions.get(1).order())
                .isNotEqualTo(auctions.get(0).order())
                .containsExactlyInAnyOrderElementsOf(auctions.get(0).order());
    }

    @Test
    void theBidLimitClosesAnAuctionAsItStands() {
        TestGame table = new TestGame(2, Rules.DEFAULT.withMaxBidsPerAuction(2), 1);
        table.bid(0, 3);
        table.bid(10_000, 3);
        assertThat(table.all(Event.Award.class))
                .singleElement()
                .returns(true, Event.Award::capped)
                .returns(10_000L, Event.Award::amount);
    }

    @Test
    void aFoulLeavesEarlierBidsStandingAndEndsWithTheAuction() {
        TestGame table = new TestGame(2);
        int offender = table.referee.onTurn();
        table.bid(0, 3);
        table.take(Move.pass());
        table.bid(1, 3);
        assertThat(table.all(Event.Award.class)).singleElement().returns(offender, Event.Award::company);
        assertThat(table.all(Event.Auction.class).get(1).order()).contains(offender);
    }

    @Test
    void aCompanyThatIsOutOfTheGameKeepsItsLinksAndItsRank() {
        TestGame table = new TestGame(2);
        int gone = table.referee.onTurn();
        table.bid(0, 3);
        table.take(Move.pass());
        table.referee.foul(Event.Foul.Reason.GONE, Event.Foul.Out.GAME, "exited");
        assertThat(table.all(Event.Auction.class).get(1).order()).doesNotContain(gone);
        table.take(Move.pass());
        assertThat(table.referee.end().results().get(gone)).isEqualTo(new Result(gone, 100_000, 0, 1_000_000, 1));
    }

    @Test
    void anAuctionWithNoBidEndsTheGame() {
        TestGame table = new TestGame(2);
        table.take(Move.pass());
        assertThat(table.referee.end()).isNull();
        table.take(Move.pass());
        assertThat(table.referee.end().unsold()).containsExactly(0, 1, 2, 3);
    }

    @Test
    void sellingTheLastLinkEndsTheGame() {
        TestGame table = new TestGame(2);
        int buyer = table.referee.onTurn();
        table.bid(70_000, 0, 2);
        table.close();
        table.passUntilTurnOf(buyer);
        table.bid(0, 3);
        table.close();
        table.passUntilTurnOf(1 - buyer);
        table.bid(50_000, 1);
        table.close();
        assertThat(table.referee.end().unsold()).isEmpty();
        assertThat(table.all(Event.Auction.class)).hasSize(3);
    }

    @Test
    void profitsThatRoundToOneLiraShareARank() {
        double[] profits = {10.4, 9.5, 9.49};
        assertThat(List.of(Result.rank(10.4, profits), Result.rank(9.5, profits), Result.rank(9.49, profits)))
                .containsExactly(1, 1, 3);
    }
}
