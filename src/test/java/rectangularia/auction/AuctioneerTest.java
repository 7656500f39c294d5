package rectangularia.auction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.support.Json;

class AuctioneerTest {
    private static final Rules BRISK = Rules.DEFAULT.withBriskAfter(0);

    private final TestGame game = new TestGame(2, BRISK, 1);
    private final int first = game.referee.onTurn();
    private final int second = 1 - first;

    @ParameterizedTest
    @CsvSource({"0, 2010000, 2020000", "1, 2000000, 2020000", "1, 2019999, 2020000", "2, 4000000, 4040000"})
    void aBidThatMatchesTheLeadIsRaisedToOnePerCentAboveIt(int link, long offered, long raised) {
        game.bid(2_000_000, 0);

        assertThat(game.view().leastLeadingBid(Lot.of(link))).isEqualTo(raised);
        assertThat(game.bid(offered, link)).isEqualTo(new Event.Bid(second, Lot.of(link), raised, null, offered));
    }

    @Test
    void aLargeEnoughBidStandsAndAnIllegalOneIsStillAFoul() {
        game.bid(2_000_000, 0);

        assertThat(game.bid(2_020_000, 1)).isEqualTo(new Event.Bid(second, Lot.of(1), 2_020_000, null));
        assertThat(game.bid(2_020_001, 1)).isInstanceOf(Event.Foul.class);
    }

    @Test
    void aMatchOfNothingIsRaisedToOneLira() {
        TestGame free = new TestGame(2, BRISK.with(RuleOption.INCREMENT, 1), 1);
        free.bid(0, 3);

        assertThat(free.view().leastLeadingBid(Lot.of(3))).isEqualTo(1);
    }

    @Test
    void aBidThatTheBudgetCannotRaiseIsAPass() {
        long budget = game.view().budgetLeft();
        game.bid(budget - 20_000, 0);

        assertThat(game.bid(budget, 0))
                .isEqualTo(new Event.Pass(second, new Event.DeclinedBid(Lot.of(0), budget, false)));
    }

    @Test
    void theFourthBidBelowTheLeadIsAPassAndEachAuctionCountsAfresh() {
        for (int link : List.of(0, 2)) {
            game.bid(1_000_000, link);
            int padder = game.referee.onTurn();
            for (int low = 0; low < 3; low++) {
                assertThat(game.bid(low * 10_000L, 3)).isInstanceOf(Event.Bid.class);
                game.take(Move.pass());
            }
            assertThat(game.bid(30_000, 3))
                    .isEqualTo(new Event.Pass(padder, new Event.DeclinedBid(Lot.of(3), 30_000, true)));
            assertThat(game.state.awards()).last().extracting(Event.Award::lot).isEqualTo(Lot.of(link));
        }
    }

    @Test
    void theAuctioneerKeepsOutUntilTheAuctionIsBriskAndThenAsksTiedLeaders() {
        TestGame late = new TestGame(2, Rules.DEFAULT.withBriskAfter(2), 1);
        late.bid(2_000_000, 0);
        assertThat(late.view().isBrisk()).isFalse();
        assertThat(late.bid(2_000_000, 1)).isEqualTo(new Event.Bid(second, Lot.of(1), 2_000_000, null));

        assertThat(late.view().isBrisk()).isTrue();
        assertThat(late.state.auctioneer().asks(first)).isTrue();
        late.bid(3_000_000, 0);
        assertThat(late.state.auctioneer().asks(first)).isFalse();
    }

    @Test
    void theLeaderIsNotAskedAndBotsHearNothingOfWhatWasOffered() {
        List<Event> heard = new ArrayList<>();
        List<Event> record = play(heard);

        assertThat(record).noneMatch(Event.Foul.class::isInstance);
        assertThat(lines(record)).contains("\"offered\":", "\"declined\":{\"links\":[3],");
        assertThat(lines(heard)).doesNotContain("offered", "declined").contains("\"bid\"");
    }

    @Test
    void withoutItsMarksABriskRecordIsStillBriskAndIsLawfulUnderTheOriginalRules() throws IOException {
        String plain = lines(play(new ArrayList<>())).replaceAll(",\"offered\":\\d+|,\"declined\":\\{[^}]*}", "");

        assertThat(verify(plain).start().rules().briskAfter()).isZero();
        assertThat(verify(plain.replace(",\"briskAfter\":0", ""))
                        .start()
                        .rules()
                        .briskAfter())
                .isInfinite();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "amount":2020000,"offered":2010000 | "amount":2010000 | the bid is raised to 2,020,000
            "amount":2020000,"offered":2010000 | "amount":2030000,"offered":2010000 | the bid is raised to 2,020,000
            "amount":2000000} | "amount":2000000,"offered":1900000} | the bid of 1,900,000 stands as it was made
            "pass","company":(\\d),"declined":\\{([^}]*),"belowLead":true} | "bid","company":$1,$2 | has made three below
            "amount":30000,"belowLead":true | "amount":30000,"belowLead":false | has made three below
            ("amount":0}\\n.*)"pass"(.*)} | $1"bid"$2,"links":[0],"amount":3000000} | leads it, so it passes here unasked
            """)
    void verifyHoldsARecordToTheAuctioneersRules(String right, String wrong, String explanation) {
        String record = lines(play(new ArrayList<>()));

        assertThatThrownBy(() -> verify(record.replaceFirst(right, wrong))).hasMessageContaining(explanation);
    }

    /** Two bots creep up on link 0, and the loser then pads with link 3. */
    private static List<Event> play(List<Event> heard) {
        Bot naive = new Bot() {
            @Override
            public Move turn(GameView view) {
                if (view.isLeading()) {
                    throw new IllegalStateException("the leader was asked");
                }
                Lot lot = Lot.of(view.bidCount() < 2 ? 0 : 3);
                return view.auctionNumber() > 1
                        ? Move.pass()
                        : Move.bid(lot, view.bidCount() == 0 ? 2_000_000 : view.leastLegalBid(lot));
            }

            @Override
            public void observe(Event event) {
                heard.add(event);
            }
        };
        List<Event> events = new ArrayList<>();
        Game.play(
                Event.Start.of(TestGame.MAP, BRISK, 1, List.of("a", "b")),
                List.of(naive, naive),
                (event, state) -> events.add(event));
        return events;
    }

    private static String lines(List<Event> events) {
        return events.stream().map(Json::write).collect(Collectors.joining("\n"));
    }

    private static RecordVerifier.Verified verify(String record) throws IOException {
        return RecordVerifier.verify(new ByteArrayInputStream(record.getBytes(UTF_8)), (event, state) -> {});
    }
}
