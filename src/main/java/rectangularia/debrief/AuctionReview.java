package rectangularia.debrief;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.debrief.AuctionOutcome.SalesStage;

/**
 * How well the auctions served the state and the travellers, in one game or as the mean of many. The first three
 * components are shares of all fares over a game's years, and the next two of all travellers.
 *
 * @param kept what the state still earns from unsold links
 * @param prices for each fifth of the sales
 * @param trend a sentence on the prices; empty if too little was sold
 */
public record AuctionReview(
        double stateGot,
        double kept,
        double largestCompany,
        double changing,
        double detouring,
        List<StagePrices> prices,
        String trend) {

    /**
     * Each is null if there is nothing to divide by.
     *
     * @param perKm against the first fifth's price per km
     * @param overEarnings against what the lots go on to earn
     */
    public record StagePrices(
            @Nullable Double perKm, @Nullable Double overEarnings) {}

    public static AuctionReview of(AuctionOutcome sum) {
        int games = Math.max(1, sum.games());
        SalesStage first = sum.stages().get(0);
        List<StagePrices> prices = sum.stages().stream()
                .map(stage -> new StagePrices(
                        ratio(stage.paid() * first.km(), stage.km() * first.paid()),
                        ratio(stage.paid(), stage.earned())))
                .toList();
        return new AuctionReview(
                sum.paid() / games,
                sum.kept() / games,
                sum.largest() / games,
                sum.changing() / games,
                sum.detouring() / games,
                prices,
                trend(prices.get(0), prices.get(prices.size() - 1)));
    }

    private static String trend(StagePrices first, StagePrices last) {
        if (last.perKm == null || first.overEarnings == null) {
            return "";
        }
        String late = last.overEarnings == null
                ? "the last lots earn nothing"
                : Measure.OVER_EARNINGS.text(last.overEarnings) + " at the end";
        return "The last lots sold at " + Wording.percent(last.perKm)
                + " of the first lots’ price per km. For each ₤100 of"
                + " later earnings, buyers paid " + Measure.OVER_EARNINGS.text(first.overEarnings)
                + " at the start, and " + late + ".";
    }

    private static @Nullable Double ratio(double top, double bottom) {
        return bottom > 0 ? top / bottom : null;
    }
}
