package rectangularia.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import rectangularia.auction.Event.Foul;
import rectangularia.network.RailMap;
import rectangularia.testing.TestMaps;

class GameTest {
    private static final Bot OPENER = game ->
            game.bidCount() == 0 && game.auctionNumber() == 1 ? Move.bid(Lot.of(3), 0, "secret plan") : Move.pass();

    @Test
    void aBotHearsWhatItThrewButNotWhatARivalDid() {
        List<String> heard = new ArrayList<>();
        Bot thrower = new Bot() {
            @Override
            public Move turn(GameView game) {
                throw new IllegalStateException("secret");
            }

            @Override
            public void observe(Event event) {
                if (event instanceof Event.Foul foul) {
                    heard.add(foul.detail());
                }
            }
        };

        Game.play(
                Event.Start.of(TestGame.MAP, Rules.DEFAULT, 7, List.of("a", "b")),
                List.of(thrower, game -> thrower.turn(game)),
                (event, state) -> {});

        assertThat(heard).containsExactlyInAnyOrder("java.lang.IllegalStateException: secret", "");
    }

    @Test
    void aBotThatThrowsOrGivesNoMoveIsOutOfThatAuctionOnly() {
        Bot throwing = game -> {
            throw new IllegalStateException("oops");
        };
        assertThat(fouls(play(OPENER, throwing, game -> null)))
                .extracting(Foul::company, Foul::reason, Foul::out)
                .containsExactlyInAnyOrder(
                        tuple(1, Foul.Reason.ERROR, Foul.Out.AUCTION), tuple(1, Foul.Reason.ERROR, Foul.Out.AUCTION),
                        tuple(2, Foul.Reason.BAD_REPLY, Foul.Out.AUCTION),
                                tuple(2, Foul.Reason.BAD_REPLY, Foul.Out.AUCTION));
    }

    @Test
    void aGameInWhichNoOneGetsReadyEndsAtOnce() {
        Bot unready = passing(
                game -> {
                    throw new IllegalStateException("no");
                },
                event -> {});
        List<Event> events = play(unready, unready);
        assertThat(fouls(events)).extracting(Foul::reason).containsExactly(Foul.Reason.GONE, Foul.Reason.GONE);
        assertThat(events).hasSize(4).last().isInstanceOf(Event.End.class);
    }

    @Test
    void botsSeeNeitherNotesNorTheSeedOfTheGame() {
        List<Event> heard = new ArrayList<>();
        List<Long> seeds = new ArrayList<>(List.of(7L));
        Bot spy = passing(game -> seeds.add(game.start().seed()), heard::add);
        assertThat(play(OPENER, spy, spy).toString()).contains("secret plan");
        assertThat(heard.toString()).contains("Bid[").doesNotContain("secret plan");
        assertThat(seeds).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void anInterruptStopsTheGameAndIsNoFoul() {
        Bot interrupted = game -> {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted");
        };
        assertThatThrownBy(() -> play(interrupted, interrupted)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Property(seed = "20261220")
    void theLeastLeadingBidLeadsAloneAndALiraLessDoesNot(@ForAll @LongRange(max = 100_000_000_000_000L) long rival) {
        RailMap map = TestMaps.of("A,0,0 B,3,7 C,6,14 D,90,1", "A,B B,C C,D", "A,D,1");
        for (Lot lot : List.of(Lot.of(1), Lot.of(2), Lot.of(1, 2))) {
            BidBook book = new BidBook(map);
            book.add(new Event.Bid(0, Lot.of(0), rival, null));
            long least = book.leastToBeatAll(lot, 1);
            book.add(new Event.Bid(1, lot, least - 1, null));
            assertThat(book.tiedForLead()).extracting(Event.Bid::company).contains(0);
            book.add(new Event.Bid(1, lot, least, null));
            assertThat(book.tiedForLead()).extracting(Event.Bid::company).containsExactly(1);
        }
    }

    private static Bot passing(Consumer<GameView> onReady, Consumer<Event> onEvent) {
        return new Bot() {
            @Override
            public void getReady(GameView game) {
                onReady.accept(game);
            }

            @Override
            public Move turn(GameView game) {
                return Move.pass();
            }

            @Override
            public void observe(Event event) {
                onEvent.accept(event);
            }
        };
    }

    private static List<Event> play(Bot... bots) {
        List<Event> events = new ArrayList<>();
        Event.Start start = Event.Start.of(TestGame.MAP, Rules.DEFAULT, 7, Collections.nCopies(bots.length, "bot"));
        Game.play(start, List.of(bots), (event, state) -> events.add(event));
        return events;
    }

    private static List<Foul> fouls(List<Event> events) {
        return events.stream()
                .filter(Foul.class::isInstance)
                .map(Foul.class::cast)
                .toList();
    }
}
