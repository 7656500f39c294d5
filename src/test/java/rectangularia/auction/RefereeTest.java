package rectangularia.auction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RefereeTest {
    @Test
    void anAuctionClosesOnceEveryoneHasPassedSinceTheLastBid() {
        TestGame game = new TestGame(3);
        game.take(Move.pass());
        game.take(Move.pass());
        game.bid(0, 3);
        game.close();
        assertThat(game.all(Event.Pass.class)).hasSize(2 + 3);
    }

    @Test
    void aCompanyThatPassedMayBidAndMayRaiseItsOwnBid() {
        TestGame game = new TestGame(2);
        int first = game.referee.onTurn();
        game.take(Move.pass());
        game.bid(0, 3);
        game.bid(10_000, 3);
        game.take(Move.pass());
        game.bid(20_000, 3);
        assertThat(game.close()).isEqualTo(new Event.Award(first, Lot.of(3), 20_000, false));
    }

    @Test
    void theHighestPricePerKmWinsAndOtherBidsLapse() {
        TestGame game = new TestGame(2);
        int loser = game.referee.onTurn();
        game.bid(150_000, 2);
        game.bid(80_000, 3);
        assertThat(game.close().lot()).isEqualTo(Lot.of(3));
        assertThat(game.view().spent(loser)).isZero();
        assertThat(game.view().leastLegalBid(Lot.of(2))).isEqualTo(20_000);
    }

    @Test
    void theSeedPicksEvenlyAmongTiedLots() {
        long shortWins = LongStream.range(0, 400)
                .filter(seed -> {
                    TestGame game = new TestGame(2, Rules.DEFAULT, seed);
                    game.bid(200_000, 2);
                    game.bid(100_000, 3);
                    return game.close().lot().equals(Lot.of(3));
                })
                .count();
        assertThat(shortWins).isBetween(160L, 240L);
    }

    @Test
    void theCycleIsShuffledForEachAuction() {
        TestGame game = new TestGame(8);
        game.bid(0, 3);
        game.close();
        List<Event.Auction> auctions = game.all(Event.Auction.class);
        assertThat(auctions.get(1).order())
                .isNotEqualTo(auctions.get(0).order())
                .containsExactlyInAnyOrderElementsOf(auctions.get(0).order());
    }

    @Test
    void theBidLimitClosesAnAuctionAsItStands() {
        TestGame game = new TestGame(2, Rules.DEFAULT.withMaxBidsPerAuction(2), 1);
        game.bid(0, 3);
        game.bid(10_000, 3);
        assertThat(game.all(Event.Award.class))
                .singleElement()
                .returns(true, Event.Award::capped)
                .returns(10_000L, Event.Award::amount);
    }

    @Test
    void aFoulLeavesEarlierBidsStandingAndEndsWithTheAuction() {
        TestGame game = new TestGame(2);
        int offender = game.referee.onTurn();
        game.bid(0, 3);
        game.take(Move.pass());
        game.bid(1, 3);
        assertThat(game.all(Event.Award.class)).singleElement().returns(offender, Event.Award::company);
        assertThat(game.all(Event.Auction.class).get(1).order()).contains(offender);
    }

    @Test
    void aCompanyThatIsOutOfTheGameKeepsItsLinksAndItsRank() {
        TestGame game = new TestGame(2);
        int gone = game.referee.onTurn();
        game.bid(0, 3);
        game.take(Move.pass());
        game.referee.foul(Event.Foul.Reason.GONE, Event.Foul.Out.GAME, "exited");
        assertThat(game.all(Event.Auction.class).get(1).order()).doesNotContain(gone);
        game.take(Move.pass());
        assertThat(game.referee.end().results().get(gone)).isEqualTo(new Result(gone, 100_000, 0, 1_000_000, 1));
    }

    @Test
    void anAuctionWithNoBidEndsTheGame() {
        TestGame game = new TestGame(2);
        game.take(Move.pass());
        assertThat(game.referee.end()).isNull();
        game.take(Move.pass());
        assertThat(game.referee.end().unsold()).containsExactly(0, 1, 2, 3);
    }

    @Test
    void sellingTheLastLinkEndsTheGame() {
        TestGame game = new TestGame(2);
        int buyer = game.referee.onTurn();
        game.bid(70_000, 0, 2);
        game.close();
        game.passUntilTurnOf(buyer);
        game.bid(0, 3);
        game.close();
        game.passUntilTurnOf(1 - buyer);
        game.bid(50_000, 1);
        game.close();
        assertThat(game.referee.end().unsold()).isEmpty();
        assertThat(game.all(Event.Auction.class)).hasSize(3);
    }

    @Test
    void profitsThatRoundToOneLiraShareARank() {
        double[] profits = {10.4, 9.5, 9.49};
        assertThat(List.of(Result.rank(10.4, profits), Result.rank(9.5, profits), Result.rank(9.49, profits)))
                .containsExactly(1, 1, 3);
    }
}
