package rectangularia.auction;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BidLegalityTest {
    private final TestGame game = new TestGame(4);

    @Test
    void aBidMustReachTheMinimumOfItsLot() {
        assertIllegal(game.bid(49_999, 0), "A-B needs at least 50,000 (its minimum), not 49,999");
        assertIllegal(game.bid(69_999, 0, 2), "A-B + B-C needs at least 70,000");
        assertThat(game.bid(50_000, 0)).isInstanceOf(Event.Bid.class);
    }

    @Test
    void aMinimumMayBeZeroButABidIsNeverNegative() {
        assertIllegal(game.bid(-1, 3), "at least 0");
        assertThat(game.bid(0, 3)).isInstanceOf(Event.Bid.class);
    }

    @Test
    void aPairNeedsTheIncrementInEitherOrder() {
        game.bid(70_000, 0, 2);
        assertIllegal(game.bid(79_999, 2, 0), "at least 80,000 (10,000 above its highest bid)");
        assertThat(game.bid(80_000, 2, 0)).isInstanceOf(Event.Bid.class);
    }

    @Test
    void aLinkIsAnotherLotThanItsPairAndNeedNotTakeTheLead() {
        Event pair = game.bid(900_000, 0, 2);
        assertThat(game.bid(20_000, 2)).isInstanceOf(Event.Bid.class);
        assertThat(game.view().leader()).contains((Event.Bid) pair);
    }

    @Test
    void aPairSharesExactlyOneTown() {
        assertIllegal(game.bid(500_000, 0, 1), "must share exactly one town");
        assertIllegal(game.bid(500_000, 0, 3), "must share exactly one town");
    }

    @Test
    void aLotNamesLinksThatExistAndAreUnsold() {
        game.bid(20_000, 2);
        game.close();
        assertIllegal(game.bid(1, -1), "there is no link -1");
        assertIllegal(game.bid(1, 3, 4), "there is no link 4");
        assertIllegal(game.bid(500_000, 2, 3), "B-C is already sold");
    }

    @Test
    void aBidStaysWithinWhatIsLeftOfTheBudget() {
        int buyer = game.referee.onTurn();
        game.bid(game.view().budgetLeft() - 7, 2);
        game.close();
        game.passUntilTurnOf(buyer);
        assertThat(game.view().whyIllegal(Lot.of(3), 7)).isEmpty();
        assertIllegal(game.bid(8, 3), "8 for C-D is more than the 7 left in the budget");
    }

    @Test
    void aCompanyCannotBidBesideItsOwnLink() {
        int buyer = game.referee.onTurn();
        game.bid(50_000, 0);
        game.close();
        game.passUntilTurnOf(buyer);
        assertThat(game.view().legalLots()).containsExactly(Lot.of(2), Lot.of(3), Lot.of(2, 3));
        assertIllegal(game.bid(500_000, 1, 2), "already owns a link parallel to A-B");
    }

    @Test
    void aNoteIsCutAtTwoHundredCharactersAndNotInsideOne() {
        Event.Bid bid = (Event.Bid) game.take(Move.bid(Lot.of(3), 0, "🚂".repeat(300)));
        assertThat(bid.note()).isEqualTo("🚂".repeat(200));
    }

    private static void assertIllegal(Event event, String explanation) {
        assertThat(event).isInstanceOfSatisfying(Event.Foul.class, foul -> {
            assertThat(foul.reason()).isEqualTo(Event.Foul.Reason.ILLEGAL_BID);
            assertThat(foul.out()).isEqualTo(Event.Foul.Out.AUCTION);
            assertThat(foul.detail()).contains(explanation);
        });
    }
}
