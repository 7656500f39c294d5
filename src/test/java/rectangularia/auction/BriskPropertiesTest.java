package rectangularia.auction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import rectangularia.network.RailMap;
import rectangularia.network.generator.MapGenerator;
import rectangularia.support.Json;

/** Whole brisk games among bots that are hostile, or that know nothing of the auctioneer. None ever bids illegally. */
class BriskPropertiesTest {
    private static final List<BiFunction<GameView, Random, Move>> HABITS = List.of(
            // Creeps up on the leader's lot, its own bid included.
            (game, random) -> cheapest(game, game.leader().map(Event.Bid::lot).orElse(anyLot(game, random))),
            // Pads with the lot that is furthest from the lead.
            (game, random) -> cheapest(
                    game,
                    Collections.min(
                            game.legalLots(), Comparator.comparing(lot -> game.leastLegalBid(lot) / game.km(lot)))),
            // Ties with the leader on another lot.
            (game, random) -> {
                Lot lot = anyLot(game, random);
                return bid(game, lot, Math.round(game.leadingPricePerKm() * game.km(lot)));
            },
            // Takes the lead for as little as it can.
            (game, random) -> {
                Lot lot = anyLot(game, random);
                return Move.bid(lot, game.leastLeadingBid(lot), "least");
            },
            // Lies low, and comes in late.
            (game, random) -> random.nextInt(5) > 0 ? Move.pass() : cheapest(game, anyLot(game, random)),
            // Spends all but a little, which leaves rivals no room for a step.
            (game, random) -> bid(game, anyLot(game, random), game.budgetLeft() - random.nextInt(30_000)));

    @Property(tries = 200)
    void briskGamesAreLawfulShortAndLeaveNoBidUnanswerable(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int companies, @ForAll boolean fromTheStart)
            throws IOException {
        Random random = new Random(seed);
        MapGenerator.Style[] styles = MapGenerator.Style.values();
        RailMap map = MapGenerator.generate(styles[random.nextInt(styles.length)], 4 + random.nextInt(3), 0.4, seed);
        int briskAfter = fromTheStart ? 0 : 1 + random.nextInt(20);
        Rules rules =
                Rules.DEFAULT.withBriskAfter(briskAfter).with(RuleOption.INCREMENT, random.nextBoolean() ? 1 : 10_000);
        Event.Start start = Event.Start.of(map, rules, seed, Collections.nCopies(companies, "bot"));
        Witness witness = new Witness(start, briskAfter);

        Game.play(
                start,
                IntStream.range(0, companies)
                        .mapToObj(company -> witness.watch(HABITS.get(random.nextInt(HABITS.size())), random))
                        .toList(),
                witness);

        String record = witness.events.stream().map(Json::write).collect(Collectors.joining("\n"));
        for (String form : List.of(record, asOriginal(record))) {
            assertThat(RecordVerifier.verify(new ByteArrayInputStream(form.getBytes(UTF_8)), (event, state) -> {})
                            .events())
                    .isEqualTo(witness.events.size());
        }
    }

    private static String asOriginal(String record) {
        return record.replaceAll(",\"briskAfter\":\\d+|,\"offered\":\\d+|,\"declined\":\\{[^}]*}", "");
    }

    private static Lot anyLot(GameView game, Random random) {
        List<Lot> lots = game.legalLots();
        return lots.get(random.nextInt(lots.size()));
    }

    private static Move cheapest(GameView game, Lot lot) {
        return bid(game, lot, 0);
    }

    private static Move bid(GameView game, Lot lot, long amount) {
        return Move.bid(lot, Math.max(amount, game.leastLegalBid(lot)));
    }

    /** States the rules again, from the events and from who was asked. */
    private static final class Witness implements GameListener {
        final List<Event> events = new ArrayList<>();
        private final Event.Start start;
        private final int briskAfter;
        private final double mostBids;
        private final Set<Integer> askedSinceLastBid = new HashSet<>();
        private int[] lowBids = new int[0];
        private int bids;
        private double top;

        Witness(Event.Start start, int briskAfter) {
            this.start = start;
            this.briskAfter = briskAfter;
            DoubleSummaryStatistics km = IntStream.range(0, start.map().links().size())
                    .mapToDouble(start.map()::km)
                    .summaryStatistics();
            // From 1 lira for the longest pair to a whole budget for the shortest link.
            double steps = Math.log((double) start.budget() * 2 * km.getMax() / km.getMin()) / Math.log(1.01);
            mostBids = briskAfter + 2 + steps + 3 * start.companies().size();
            assertThat(mostBids)
                    .isLessThan(AuctionLength.mostBids(
                            start.rules(), start.companies().size()));
        }

        Bot watch(BiFunction<GameView, Random, Move> habit, Random random) {
            return game -> {
                askedSinceLastBid.add(game.me());
                Move move = game.legalLots().isEmpty() ? Move.pass() : habit.apply(game, random);
                return move instanceof Move.Bid bid
                                && game.whyIllegal(bid.lot(), bid.amount()).isEmpty()
                        ? move
                        : Move.pass();
            };
        }

        @Override
        public void on(Event event, GameState state) {
            events.add(event);
            assertThat(event).isNotInstanceOf(Event.Foul.class);
            if (event instanceof Event.Auction) {
                bids = 0;
                top = -1;
                lowBids = new int[start.companies().size()];
            } else if (event instanceof Event.Bid bid) {
                hear(bid);
            } else if (event instanceof Event.Award award) {
                assertThat(award.capped()).isFalse();
                askedSinceLastBid.add(award.company());
                assertThat(askedSinceLastBid).hasSameSizeAs(start.companies());
            }
        }

        private void hear(Event.Bid bid) {
            double km = bid.lot().km(start.map());
            double perKm = (double) bid.amount() / km;
            if (bids >= briskAfter && perKm < top * (1 - 1e-12)) {
                assertThat(++lowBids[bid.company()]).isLessThanOrEqualTo(3);
            } else if (bids >= briskAfter && bids > 0) {
                assertThat(perKm).isGreaterThan(top).isGreaterThanOrEqualTo(top * 1.01 * (1 - 1e-12));
            }
            if (bid.offered() != null) {
                assertThat(bid.note()).as("a bid of leastLeadingBid was raised").isNull();
                assertThat((double) (bid.amount() - 1) / km).isLessThanOrEqualTo(top * 1.01);
            }
            assertThat((double) ++bids).isLessThanOrEqualTo(mostBids);
            top = Math.max(top, perKm);
            askedSinceLastBid.clear();
        }
    }
}
