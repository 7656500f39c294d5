package rectangularia.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import rectangularia.network.RailMap;
import rectangularia.network.generator.MapGenerator;
import rectangularia.support.Seeds;
import rectangularia.testing.TestMaps;

class BranchPropertiesTest {
    private static final List<Rules> RULES = List.of(
            Rules.DEFAULT.withMaxBidsPerAuction(12), Rules.DEFAULT.withBriskAfter(0), Rules.DEFAULT.withBriskAfter(3));

    @Property(tries = 300)
    void branchingAnywhereKeepsThePastAndStaysLawful(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int companies, @ForAll @IntRange(max = 99) int place)
            throws IOException {
        Event.Start start = start(seed, companies);
        List<Event> original = play(Past.none(start), moody(companies, seed));
        int opening = opening(original, place);
        if (opening < 0) {
            return;
        }
        Past past = pastOf(original, opening);

        List<Event> branch = play(past, moody(companies, seed + 1));

        assertThat(past.events()).isEqualTo(opening + 1);
        assertThat(written(branch.subList(0, opening + 1))).isEqualTo(written(original.subList(0, opening + 1)));
        assertThat(RecordVerifier.verify(new ByteArrayInputStream(written(branch)), (event, state) -> {})
                        .events())
                .isEqualTo(branch.size());
    }

    @Property(tries = 300)
    void botsThatRememberOnlyEventsRepeatTheRest(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int companies, @ForAll @IntRange(max = 99) int place)
            throws IOException {
        List<Event> original = play(Past.none(start(seed, companies)), moody(companies, seed));
        int opening = opening(original, place);
        if (opening >= 0) {
            assertThat(written(play(pastOf(original, opening), moody(companies, seed))))
                    .isEqualTo(written(original));
        }
    }

    @Property(tries = 300)
    void aGameCutOffAfterAnyEventGoesOnAsItWouldHave(@ForAll long seed, @ForAll @IntRange(max = 9999) int place) {
        Event.Start start = start(seed, 4);
        List<Event> original = play(Past.none(start), moody(4, seed));
        Past past = new Past(
                start, List.of(written(original.subList(1, original.size()))), 1 + place % (original.size() - 1));

        assertThat(written(play(past, moody(4, seed)))).isEqualTo(written(original));
    }

    @Test
    void aNewBotIsNotToldWhatItsCompanysEarlierBotThrew() throws IOException {
        Bot thrower = game -> {
            throw new IllegalStateException("secret");
        };
        Bot buyer = game -> game.leader().isPresent()
                ? Move.pass()
                : Move.bid(
                        game.legalLots().get(0),
                        game.leastLegalBid(game.legalLots().get(0)));
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        try (RecordWriter out = new RecordWriter(record)) {
            Event.Start start = Event.Start.of(TestMaps.example(), Rules.DEFAULT, 1, List.of("a", "b"));
            Game.play(start, List.of(thrower, buyer), (event, state) -> out.write(event));
        }
        List<String> details = new ArrayList<>();
        Bot spy = new Bot() {
            @Override
            public Move turn(GameView game) {
                throw new IllegalStateException("its own");
            }

            @Override
            public void observe(Event event) {
                if (event instanceof Event.Foul foul) {
                    details.add(foul.detail());
                }
            }
        };

        Past past = Past.upTo(2, new ByteArrayInputStream(record.toByteArray()));
        Game.after(past.playedByOthers(), List.of(spy, buyer), (event, state) -> {})
                .playOn();

        assertThat(details.get(0)).isEmpty();
        assertThat(details.get(1)).contains("its own");
    }

    @Test
    void aBotThatFailsToGetReadyLeavesOnItsFirstTurn() throws IOException {
        Bot buyer = game -> game.leader().isPresent() || game.legalLots().isEmpty()
                ? Move.pass()
                : Move.bid(
                        game.legalLots().get(0),
                        game.leastLegalBid(game.legalLots().get(0)));
        Bot broken = new Bot() {
            @Override
            public void getReady(GameView game) {
                throw new IllegalStateException("no table");
            }

            @Override
            public Move turn(GameView game) {
                throw new AssertionError("It was asked for a move");
            }
        };
        List<Event> original = play(Past.none(start(1, 2)), List.of(buyer, buyer));
        int opening = opening(original, 1);

        List<Event> branch = play(pastOf(original, opening), List.of(buyer, broken));

        assertThat(branch.subList(opening, branch.size()))
                .filteredOn(Event.Foul.class::isInstance)
                .containsExactly(new Event.Foul(
                        1, Event.Foul.Reason.GONE, Event.Foul.Out.GAME, "java.lang.IllegalStateException: no table"));
        assertThatThrownBy(() -> Past.upTo(99, new ByteArrayInputStream(written(original))))
                .hasMessageContaining("no auction 99; its last is");
    }

    private static Event.Start start(long seed, int companies) {
        RailMap map = MapGenerator.generate(MapGenerator.Style.CLUSTERS, 8, 0.3, seed);
        return Event.Start.of(
                map, RULES.get(Math.floorMod(seed, RULES.size())), seed, Collections.nCopies(companies, "bot"));
    }

    /** The number of an event that opens an auction, or -1 if no bot got ready. */
    private static int opening(List<Event> events, int place) {
        int[] openings = IntStream.range(0, events.size())
                .filter(at -> events.get(at) instanceof Event.Auction)
                .toArray();
        return openings.length == 0 ? -1 : openings[place % openings.length];
    }

    private static Past pastOf(List<Event> events, int opening) throws IOException {
        return Past.upTo(((Event.Auction) events.get(opening)).number(), new ByteArrayInputStream(written(events)));
    }

    private static List<Event> play(Past past, List<Bot> bots) {
        List<Event> events = new ArrayList<>();
        Game.after(past, bots, (event, state) -> events.add(event)).playOn();
        return events;
    }

    private static byte[] written(List<Event> events) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (RecordWriter record = new RecordWriter(bytes)) {
            events.forEach(record::write);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static List<Bot> moody(int companies, long seed) {
        return IntStream.range(0, companies)
                .<Bot>mapToObj(company -> new Moody(Seeds.derive(seed, "mood " + company)))
                .toList();
    }

    /** Bids, passes and fouls in every way, as a function of all that it has heard. */
    private static final class Moody implements Bot {
        private long mood;

        Moody(long mood) {
            this.mood = mood;
        }

        @Override
        public void getReady(GameView game) {
            if (new Random(mood).nextInt(12) == 0) {
                throw new IllegalStateException("not today");
            }
        }

        @Override
        public void observe(Event event) {
            mood = Seeds.derive(mood, event.toString());
            if (new Random(~mood).nextInt(80) == 0) {
                throw new IllegalStateException("misheard");
            }
        }

        @Override
        public Move turn(GameView game) {
            Random random = new Random(mood);
            List<Lot> lots = game.legalLots();
            int whim = random.nextInt(100);
            if (whim == 0) {
                throw new FoulException(Event.Foul.Reason.GONE, Event.Foul.Out.GAME, "left");
            }
            if (lots.isEmpty() || (whim < 55 && game.bidCount() > 0)) {
                return Move.pass();
            }
            Lot lot = lots.get(random.nextInt(lots.size()));
            return Move.bid(lot, whim > 96 ? -1 : game.leastLegalBid(lot), "whim " + whim);
        }
    }
}
