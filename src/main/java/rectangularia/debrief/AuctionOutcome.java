package rectangularia.debrief;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;
import java.util.stream.IntStream;
import rectangularia.auction.Event;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.RevenueModel;

/**
 * How a game turned out for the state and the travellers, or the sum of that over games. Amounts are shares of a map's
 * fares over the game's years, so that every game weighs the same.
 *
 * @param kept what the unsold links earn
 * @param largest what the largest company earns
 * @param stages the sales in order, split into fifths
 */
public record AuctionOutcome(
        int games,
        double paid,
        double kept,
        double largest,
        double changing,
        double detouring,
        List<SalesStage> stages) {
    private static final int STAGES = 5;

    static final AuctionOutcome NONE = new AuctionOutcome(
            0,
            0,
            0,
            0,
            0,
            0,
            IntStream.range(0, STAGES).mapToObj(stage -> SalesStage.EMPTY).toList());

    /** @param km as a share of the map's */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record SalesStage(double paid, double earned, double km) {
        static final SalesStage EMPTY = new SalesStage(0, 0, 0);

        SalesStage plus(SalesStage more) {
            return new SalesStage(paid + more.paid, earned + more.earned, km + more.km);
        }
    }

    /** @param awards all of a finished game's, in order */
    public static AuctionOutcome of(RailMap map, Rules rules, List<Event.Award> awards) {
        Networks networks = new Networks(map);
        awards.forEach(award -> networks.sell(award.company(), award.lot()));
        RevenueModel model = new RevenueModel(map, rules.switchPenalty());
        return of(new Settlement(model, rules.years(), networks.ownership()), awards);
    }

    static AuctionOutcome of(Settlement settled, List<Event.Award> awards) {
        RailMap map = settled.map();
        double km = IntStream.range(0, map.links().size()).mapToDouble(map::km).sum();
        SalesStage[] stages = NONE.stages.toArray(SalesStage[]::new);
        double paid = 0;
        for (int place = 0; place < awards.size(); place++) {
            Event.Award award = awards.get(place);
            // However few the sales, the first is in the first stage and the last in the last.
            int stage = awards.size() < STAGES
                    ? place * (STAGES - 1) / Math.max(1, awards.size() - 1)
                    : place * STAGES / awards.size();
            double price = settled.shareOf((double) award.amount());
            paid += price;
            stages[stage] = stages[stage].plus(new SalesStage(
                    price,
                    settled.shareOf(settled.earnedBy(award.lot())),
                    award.lot().km(map) / km));
        }
        double largest = awards.stream()
                .mapToInt(Event.Award::company)
                .distinct()
                .mapToDouble(settled::earnedBy)
                .max()
                .orElse(0);
        return new AuctionOutcome(
                1,
                paid,
                settled.shareOf(settled.earnedBy(Ownership.STATE)),
                settled.shareOf(largest),
                settled.travel().changing(),
                settled.travel().detouring(),
                List.of(stages));
    }

    AuctionOutcome plus(AuctionOutcome more) {
        return new AuctionOutcome(
                games + more.games,
                paid + more.paid,
                kept + more.kept,
                largest + more.largest,
                changing + more.changing,
                detouring + more.detouring,
                IntStream.range(0, STAGES)
                        .mapToObj(stage -> stages.get(stage).plus(more.stages.get(stage)))
                        .toList());
    }
}
