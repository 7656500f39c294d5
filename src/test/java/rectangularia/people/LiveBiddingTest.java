package rectangularia.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.auction.Past;
import rectangularia.auction.Rules;
import rectangularia.bots.BuiltInBot;
import rectangularia.hosting.match.InProcessBot;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.RailMap;
import rectangularia.support.BadInputException;
import rectangularia.testing.TestMaps;

/** Real matches on a thread of their own, under a clock that the test moves. */
class LiveBiddingTest {
    /** Links 0 and 1 are parallel. Link 2 meets them in B, and link 3 meets only link 2. */
    private static final RailMap MAP =
            TestMaps.of("A,0,0 B,100,0 C,300,0 D,300,100", "A,B A,B B,C C,D", "A,B,1000 B,C,100 A,D,100000");

    private static final long COUNTDOWN = 15_000;
    private static final Bot PASSES = game -> Move.pass();

    private final AtomicLong now = new AtomicLong();
    private final LiveBidding bidding = new LiveBidding(now::get);
    private final List<Event> events = Collections.synchronizedList(new ArrayList<>());
    private Thread game;
    private Set<Integer> people;

    @AfterEach
    void stop() throws InterruptedException {
        game.interrupt();
        game.join();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theHigherLimitWinsAShortWarWhereverItSitsInTheCycle(long seed) {
        begin(Rules.DEFAULT, seed, null, PASSES, null, null);
        bidding.order(0, 1, new Order(Lot.of(3), 90_000_000));
        awaitLeader(0);
        assertThat(view().bids().get(0).amount())
                .as("alone, it pays the minimum")
                .isZero();

        bidding.order(3, 1, new Order(Lot.of(3), 150_000_000));
        await().until(() -> view().bids().get(0).amount() > 90_000_000);
        people.forEach(company -> bidding.sayDone(company, 1, true));
        Event.Award award = awaitAward(2000);

        assertThat(award.company()).isEqualTo(3);
        assertThat(award.amount()).isLessThanOrEqualTo(94_500_000);
        assertThat(all(Event.Bid.class)).hasSizeLessThan(80);
        assertThat(all(Event.Foul.class)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void botsFightItOutAtOnceAndAPersonCanStillAnswer(long seed) {
        begin(Rules.DEFAULT, seed, null, upTo(500_000), null, upTo(1_000_000));
        await().until(() -> view().bidCount() > 45);
        awaitLeader(3);

        bidding.order(2, 1, new Order(Lot.of(3), 2_000_000));
        await().until(() -> view().bids().get(0).amount() > 990_000);
        awaitLeader(2);

        assertThat(awaitAward(2 * COUNTDOWN).company()).isEqualTo(2);
    }

    @Test
    void theCountdownStartsAgainWithTheLeadAndStandsStillWhilePausedOrDeserted() {
        begin(Rules.DEFAULT, 1, null, null);
        assertThat(view().closesAt()).isEqualTo(2 * COUNTDOWN);
        now.addAndGet(25_000);
        bidding.order(0, 1, new Order(Lot.of(3), 1));
        awaitLeader(0);
        assertThat(view().closesAt()).isEqualTo(25_000 + COUNTDOWN);

        bidding.setPace(Duration.ofMillis(COUNTDOWN), true);
        now.addAndGet(60_000);
        bidding.see(Set.of());
        bidding.setPace(Duration.ofMillis(COUNTDOWN), false);
        now.addAndGet(60_000);
        assertThat(view().closesAt()).isNull();
        assertThat(view().heldMillis()).isEqualTo(COUNTDOWN);

        bidding.see(people);
        assertThat(awaitAward(COUNTDOWN).company()).isZero();
        assertThatThrownBy(() -> bidding.order(1, 1, new Order(Lot.of(3), 50_000)))
                .hasMessageContaining("Too late");
    }

    @Test
    void nobodyWaitsLongForSomeoneWhoHasLeftOrFallenSilent() {
        begin(Rules.DEFAULT, 1, null, null, null);
        bidding.see(Set.of(0, 1));
        buy(1, 3, 2 * COUNTDOWN);
        assertThat(view().people()).containsEntry(1, Attention.THINKING).containsEntry(2, Attention.AWAY);
        buy(2, 2, COUNTDOWN);
        assertThat(view().people()).containsEntry(1, Attention.AWAY);

        buy(3, 0, 2000);

        bidding.sayDone(1, 4, false);
        assertThat(view().people()).containsEntry(1, Attention.THINKING);
    }

    @Test
    void anIllegalOrderIsExplainedAndIsNoFoul() {
        begin(Rules.DEFAULT, 1, null, null);
        buy(1, 0, 2 * COUNTDOWN);
        bidding.order(1, 2, new Order(Lot.of(2), 300_000));
        awaitLeader(1);

        Map.of(
                        new Order(Lot.of(0), 900_000), "A-B is already sold",
                        new Order(Lot.of(1), 900_000), "You own a parallel link",
                        new Order(Lot.of(1, 3), 900_000), "must share exactly one town",
                        new Order(Lot.of(9), 900_000), "there is no link 9",
                        new Order(Lot.of(2), 200_001), "It now takes ₤210,000 to lead with B-C",
                        new Order(Lot.of(2), Long.MAX_VALUE), "You have only")
                .forEach((order, why) -> assertThatThrownBy(() -> bidding.order(0, 2, order))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(why));
        assertThatThrownBy(() -> bidding.order(1, 2, new Order(Lot.of(2), 5))).hasMessageContaining("₤200,000 stands");
        assertThat(all(Event.Foul.class)).isEmpty();
    }

    @Test
    void aQuoteGivesThePricesAndWhatTheLotWouldEarn() {
        begin(Rules.DEFAULT, 1, null, null);

        Quote quote = bidding.quote(0, Lot.of(2), true);

        assertThat(quote.minimum()).isEqualTo(200_000);
        // Every traveller from A to D has to cross it, whoever owns the rest.
        double earned = 10 * 200 * (100 + 100_000);
        assertThat(Math.round(quote.worth().middle())).isEqualTo(Math.round(earned));
        assertThat(earned).isStrictlyBetween(quote.worth().low(), quote.worth().high());
        assertThat(bidding.quote(0, Lot.of(2), false).worth()).isNull();
    }

    @Test
    void aBotsFoulDoesNotCostPeopleTheirTurn() {
        begin(Rules.DEFAULT, 2, null, game -> Move.bid(Lot.of(2), 1), null, game -> Move.bid(Lot.of(2), 1));
        bidding.order(2, 1, new Order(Lot.of(3), 1));
        awaitLeader(2);
        bidding.order(0, 1, new Order(Lot.of(3), 50_000));
        awaitLeader(0);

        assertThat(awaitAward(2 * COUNTDOWN).company()).isZero();
        assertThat(all(Event.Foul.class)).extracting(Event.Foul::company).contains(1, 3);
    }

    @Test
    void botsCannotRunIntoTheBidLimitBeforePeopleHaveHadTheirCountdown() {
        begin(Rules.DEFAULT.withMaxBidsPerAuction(100), 1, null, upTo(Long.MAX_VALUE), upTo(Long.MAX_VALUE));
        await().until(() -> view().bidCount() >= 50 && game.getState() == Thread.State.TIMED_WAITING);
        assertThat(all(Event.Award.class)).isEmpty();

        now.addAndGet(2 * COUNTDOWN);
        await().until(() -> view().bidCount() == 99 && game.getState() == Thread.State.TIMED_WAITING);
        assertThat(awaitAward(COUNTDOWN).capped()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void underABidLimitNoBotGetsTheLastWordOnAPerson(long seed) {
        Bot padsThenSteals = game -> game.auctionNumber() > 1 || game.bidCount() == 0
                ? Move.pass()
                : game.bidCount() < 19
                        ? Move.bid(Lot.of(2), game.leastLegalBid(Lot.of(2)))
                        : Move.bid(Lot.of(0), game.leastLeadingBid(Lot.of(0)));
        begin(Rules.DEFAULT.withMaxBidsPerAuction(20), seed, null, padsThenSteals);
        bidding.order(0, 1, new Order(Lot.of(0), 90_000_000));
        await().until(() -> view().bidCount() >= 10 && game.getState() == Thread.State.TIMED_WAITING);

        assertThat(awaitAward(2 * COUNTDOWN).company()).isZero();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void inABriskAuctionABidThatIsTakenAsAPassCostsPeopleNoTurn(long seed) {
        Bot padder = game -> {
            assertThat(game.isLeading()).isFalse();
            return game.auctionNumber() > 1 || game.bidCount() == 0
                    ? Move.pass()
                    : Move.bid(Lot.of(3), game.leastLegalBid(Lot.of(3)));
        };
        begin(Rules.DEFAULT.withBriskAfter(0), seed, null, padder, null);
        bidding.order(0, 1, new Order(Lot.of(0), 600_000));
        await().until(() -> view().bidCount() == 4 && game.getState() == Thread.State.TIMED_WAITING);
        assertThatThrownBy(() -> bidding.order(0, 1, new Order(Lot.of(2), 9_000_000)))
                .hasMessageContaining("You lead");

        bidding.order(2, 1, new Order(Lot.of(1), 50_000_000));
        awaitLeader(2);
        await().until(() -> view().bids().get(0).amount() > 600_000);

        assertThat(all(Event.Award.class)).isEmpty();
        assertThat(all(Event.Foul.class)).isEmpty();
        assertThat(all(Event.Pass.class)).anyMatch(pass -> pass.declined() != null);
    }

    @Test
    void aSharedCompanyIsDoneWhenMostOfThosePresentAreAndANewOrderAsksThemAgain() {
        begin(Rules.DEFAULT, 1, null, PASSES);
        bidding.seat(Map.of(0, 0, 1, 0, 2, 0, 3, 0, 4, 0));
        bidding.see(Set.of(0, 1, 2));
        bidding.order(0, 1, new Order(Lot.of(3), 50_000));
        awaitLeader(0);
        bidding.sayDone(0, 1, true);
        bidding.sayDone(1, 1, true);
        assertThat(view().people()).containsEntry(0, Attention.THINKING);

        bidding.setPace(Duration.ofMillis(COUNTDOWN), true);
        now.addAndGet(11_000);
        assertThat(view().people()).as("two of the five have left").containsEntry(0, Attention.DONE);

        Order changed = new Order(Lot.of(3), 70_000);
        bidding.order(2, 1, changed);
        assertThat(bidding.snapshot().seats().get(0)).isEqualTo(new SeatView(changed, 2, Attention.THINKING, 0, false));

        bidding.seat(Map.of(0, 0, 1, 0));
        assertThat(bidding.snapshot().seats().get(0).order())
                .as("an order leaves with the person who set it")
                .isNull();
    }

    @Test
    void theSecondTapOfADoubleTapLandsInTheSameAuction() {
        begin(Rules.DEFAULT, 1, null, PASSES);
        bidding.order(0, 1, new Order(Lot.of(3), 50_000));
        awaitLeader(0);
        now.addAndGet(5000);
        bidding.sayDone(0, 1, true);
        now.addAndGet(400);
        awaitChecks();

        bidding.sayDone(0, 1, true);
        awaitAward(200);

        assertThat(view().people()).containsEntry(0, Attention.THINKING);
    }

    @Test
    void withNoBidEveryonesDoneEndsTheGameOnlyWhenMostCompaniesAgree() throws InterruptedException {
        begin(Rules.DEFAULT, 1, null, null, null);
        assertThatThrownBy(() -> bidding.agreeToEnd(0, 1)).hasMessageContaining("still thinking");
        people.forEach(person -> bidding.sayDone(person, 1, true));
        now.addAndGet(5000);
        await().until(() -> view().askingToEnd());

        bidding.agreeToEnd(0, 1);
        awaitChecks();
        bidding.sayDone(0, 1, false);
        assertThat(view().askingToEnd()).isFalse();
        bidding.sayDone(0, 1, true);
        now.addAndGet(1000);
        bidding.agreeToEnd(1, 1);
        awaitChecks();
        assertThat(view().ended()).as("the first yes was taken back").isNull();

        bidding.agreeToEnd(2, 1);
        game.join();
        assertThat(view().ended()).isEqualTo(EndReason.AGREED);
    }

    @Test
    void aCountdownThatRunsOutWithNoBidIsGivenAsTheReason() throws InterruptedException {
        begin(Rules.DEFAULT, 1, null, PASSES);
        now.addAndGet(2 * COUNTDOWN);
        game.join();
        assertThat(view().ended()).isEqualTo(EndReason.TIME_UP);
    }

    /** Waits until the game's thread has looked at the clock again, and has not closed the auction. */
    private void awaitChecks() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long before = threads.getThreadInfo(game.getId()).getWaitedCount();
        await().until(() -> threads.getThreadInfo(game.getId()).getWaitedCount() > before + 1);
    }

    /** @param bots null for a person */
    private void begin(Rules rules, long seed, Bot... bots) {
        Map<Integer, PlayableBot> players = new HashMap<>();
        people = new HashSet<>();
        for (int company = 0; company < bots.length; company++) {
            if (bots[company] == null) {
                people.add(company);
            } else {
                Bot bot = bots[company];
                players.put(company, new InProcessBot(new BuiltInBot("bot", "", () -> bot)));
            }
        }
        bidding.seat(people.stream().collect(Collectors.toMap(person -> person, person -> person)));
        bidding.setPace(Duration.ofMillis(COUNTDOWN), false);
        bidding.see(people);
        TurnTaker turnTaker = new TurnTaker(bidding);
        Match match = turnTaker.seat(
                Past.none(Event.Start.of(MAP, rules, seed, Collections.nCopies(bots.length, "x"))), players);
        game = new Thread(() -> match.play((event, state) -> {
            turnTaker.on(event, state);
            events.add(event);
        }));
        game.setUncaughtExceptionHandler((thread, stopped) -> {});
        game.start();
        await().until(() -> bidding.view().map(BiddingView::closesAt).isPresent());
    }

    private static Bot upTo(long most) {
        Lot lot = Lot.of(3);
        return game -> game.isLeading() || game.ownership().isSold(3) || game.leastLeadingBid(lot) > most
                ? Move.pass()
                : Move.bid(lot, game.leastLeadingBid(lot));
    }

    private void buy(int auction, int link, long waitMillis) {
        bidding.order(0, auction, new Order(Lot.of(link), 1_000_000));
        awaitLeader(0);
        bidding.sayDone(0, auction, true);
        assertThat(awaitAward(waitMillis).lot()).isEqualTo(Lot.of(link));
    }

    private BiddingView view() {
        return bidding.view().orElseThrow();
    }

    private void awaitLeader(int company) {
        await().until(() -> game.getState() == Thread.State.TIMED_WAITING
                && !view().bids().isEmpty()
                && view().bids().get(0).company() == company);
    }

    /** Lets that much time go by, after which the auction must close. */
    private Event.Award awaitAward(long millis) {
        int auction = view().auction();
        now.addAndGet(millis);
        await().until(() -> view().auction() > auction);
        return all(Event.Award.class).get(auction - 1);
    }

    private <T> List<T> all(Class<T> type) {
        return List.copyOf(events).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
