package rectangularia.server.mapeditor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.Game;
import rectangularia.auction.Result;
import rectangularia.auction.Rules;
import rectangularia.bots.BuiltInBot;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Rerouting;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;

/** One finished game of a {@link Trial}. */
record TrialGame(
        Event.Start start,
        List<Event.Award> awards,
        List<Result> results,
        Ownership ownership,
        Revenue revenue,
        Rerouting rerouting) {

    /**
     * These bots bid in large steps, so a game is short. Most are the same bot, because one that was stronger than the
     * rest would run out of money on any map.
     */
    static final List<String> BOTS = List.of("builder", "builder", "builder", "builder", "builder", "traffic");

    private static final int TRAVELLERS_FOLLOWED = 200;

    /** Empty if time ran out first. */
    static Optional<TrialGame> play(RevenueModel model, long seed, BooleanSupplier outOfTime) {
        List<String> companies = IntStream.range(0, BOTS.size())
                .mapToObj(company -> BOTS.get(company) + " " + company)
                .toList();
        List<Bot> bots = BOTS.stream()
                .map(name -> BuiltInBot.named(name).orElseThrow().factory().get())
                .toList();
        Event.Start start = Event.Start.of(model.map(), Rules.DEFAULT, seed, companies);
        List<Event.Award> awards = new ArrayList<>();
        Event.End end;
        try {
            end = Game.play(start, bots, (event, state) -> {
                if (event instanceof Event.Award award) {
                    awards.add(award);
                }
                if (outOfTime.getAsBoolean()) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException e) {
            return Optional.empty();
        }
        Ownership ownership = Ownership.allUnsold(model.map().links().size());
        for (Event.Award award : awards) {
            ownership = ownership.with(award.company(), award.lot().links());
        }
        Rerouting rerouting =
                Rerouting.sample(model, ownership, TRAVELLERS_FOLLOWED, new SplittableRandom(seed).nextDouble());
        return Optional.of(new TrialGame(start, awards, end.results(), ownership, model.price(ownership), rerouting));
    }

    long paid() {
        return results.stream().mapToLong(Result::spent).sum();
    }

    /** The largest share of its budget that a company spent. */
    double mostSpent() {
        return (double) results.stream().mapToLong(Result::spent).max().orElseThrow() / Math.max(1, start.budget());
    }

    /** How many lots went for more than some other company had left. */
    int lotsOutOfReach() {
        long[] spent = new long[results.size()];
        int lots = 0;
        for (Event.Award award : awards) {
            lots += Arrays.stream(spent).anyMatch(sum -> sum + award.amount() > start.budget()) ? 1 : 0;
            spent[award.company()] += award.amount();
        }
        return lots;
    }

    boolean isWonByOwnerOf(int link) {
        return ownership.isSold(link) && results.get(ownership.ownerOf(link)).rank() == 1;
    }
}
