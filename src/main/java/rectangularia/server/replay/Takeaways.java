package rectangularia.server.replay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.Lot;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.server.games.StoredGame;
import rectangularia.server.records.Summary;

/**
 * The best of what hindsight tells one company of a finished game. It holds nothing that a bot wrote.
 *
 * @param owners of each link at the end
 * @param best its most profitable purchase, if any made a profit
 * @param worst the purchase that lost most, if any lost
 * @param missed the best bargain that it let go
 * @param ranOutIn the auction in which its money ran out
 */
public record Takeaways(
        List<Integer> owners,
        @Nullable Takeaway best,
        @Nullable Takeaway worst,
        @Nullable Takeaway missed,
        @Nullable Integer ranOutIn) {
    /** See {@link Hindsight.Deal}. */
    public record Takeaway(Lot lot, @Nullable Integer buyer, long price, double worth) {
        private double gain() {
            return worth - (double) price;
        }
    }

    public static Takeaways of(StoredGame game, RailMap map, Summary summary, int company) {
        RevenueModel model = new RevenueModel(map, game.rules().switchPenalty());
        Replay replay = new Replay(model, game.companies().size(), game.rules().years(), summary.auctions());
        Ownership ending = replay.ownershipAt(Integer.MAX_VALUE);
        Revenue revenue = model.price(ending);
        List<Takeaway> purchases = summary.auctions().stream()
                .map(Summary.ClosedAuction::award)
                .filter(Objects::nonNull)
                .filter(award -> award.company() == company)
                .map(award -> purchase(award, revenue, replay.years()))
                .toList();
        Comparator<Takeaway> byGain = Comparator.comparingDouble(Takeaway::gain);
        Hindsight.Lessons lessons = Hindsight.of(replay, game.rules(), summary.fouls(), company);
        Hindsight.Shortage shortage = lessons.ranOut();
        return new Takeaways(
                Arrays.stream(ending.toArray()).boxed().toList(),
                purchases.stream().filter(each -> each.gain() >= 1).max(byGain).orElse(null),
                purchases.stream().filter(each -> each.gain() <= -1).min(byGain).orElse(null),
                lessons.missedBargains().stream()
                        .findFirst()
                        .map(deal -> new Takeaway(deal.lot(), deal.buyer(), deal.price(), deal.worth()))
                        .orElse(null),
                shortage == null ? null : shortage.auction());
    }

    private static Takeaway purchase(Event.Award award, Revenue revenue, int years) {
        double annual =
                Arrays.stream(award.lot().links()).mapToDouble(revenue::ofLink).sum();
        return new Takeaway(award.lot(), award.company(), award.amount(), years * annual);
    }
}
