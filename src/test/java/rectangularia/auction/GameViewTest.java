package rectangularia.auction;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GameViewTest {
    private final TestGame game = new TestGame(3);
    private final GameView view = game.view();

    @Test
    void aCompanyThatPassesIsStillInTheAuction() {
        int passer = game.referee.onTurn();
        game.take(Move.pass());
        assertThat(view.isInAuction(passer)).isTrue();
    }

    @Test
    void anIllegalBidPutsACompanyOutUntilTheNextAuction() {
        game.bid(0, 3);
        int offender = game.referee.onTurn();
        game.bid(1, 3);
        assertThat(view.isInAuction(offender)).isFalse();
        assertThat(view.isInAuction(view.me())).isTrue();
        game.close();
        assertThat(view.isInAuction(offender)).isTrue();
    }

    @Test
    void aCompanyThatIsOutOfTheGameIsInNoLaterAuction() {
        game.bid(0, 3);
        int gone = game.referee.onTurn();
        game.referee.foul(Event.Foul.Reason.GONE, Event.Foul.Out.GAME, "exited");
        game.close();
        assertThat(view.isInAuction(gone)).isFalse();
    }

    @Test
    void aPairHasItsOwnHighestBidApartFromItsLinks() {
        game.bid(70_000, 0, 2);
        Event.Bid raise = (Event.Bid) game.bid(80_000, 0, 2);
        assertThat(view.highestBid(Lot.of(2, 0))).contains(raise);
        assertThat(view.highestBid(Lot.of(0))).isEmpty();
    }

    @Test
    void standingBidsAreTheHighestOnEachLotInTheOrderOfTheFirstBids() {
        game.bid(0, 3);
        Event.Bid other = (Event.Bid) game.bid(20_000, 2);
        Event.Bid raise = (Event.Bid) game.bid(10_000, 3);
        assertThat(view.standingBids()).containsExactly(raise, other);
    }

    @Test
    void losingBidsLapseWithTheirAuction() {
        game.bid(20_000, 2);
        game.bid(90_000, 3);
        game.close();
        assertThat(view.standingBids()).isEmpty();
        assertThat(view.highestBid(Lot.of(2))).isEmpty();
    }
}
