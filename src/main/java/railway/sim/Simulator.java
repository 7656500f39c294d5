package railway.sim;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import railway.sim.utils.Bid;
import railway.sim.utils.BidInfo;
import rectangularia.auction.Bot;

/** Answers a 2018 bot's questions about its map. The methods are static, so a process holds one such bot. */
public class Simulator {
    private static volatile @Nullable Numbering numbering;

    /** Wraps a 2018 bot as a {@link Bot}. */
    public static Bot seat(Player player) {
        return new Adapter(player);
    }

    static void use(Numbering current) {
        numbering = current;
    }

    public static double getDistance(Bid bid) {
        return getDistance(bid.id1) + (bid.id2 == -1 ? 0 : getDistance(bid.id2));
    }

    public static double getDistance(int linkId) {
        return numbering().km(linkId);
    }

    public static double getDistance(int town1, int town2) {
        return numbering().straightKm(town1, town2);
    }

    public static double getDistance(String town1, String town2) {
        return getDistance(numbering().town(town1), numbering().town(town2));
    }

    /** A copy of the bid with the highest price per km, or null if there is no bid. */
    public static @Nullable Bid getMaxBid(List<Bid> currentBids, List<BidInfo> allBids) {
        Bid best = null;
        double bestPerKm = 0;
        for (Bid bid : currentBids instanceof BidHistory.Copy copy ? copy.contenders() : currentBids) {
            double perKm = perKm(bid);
            if (best == null || perKm > bestPerKm) {
                best = bid;
                bestPerKm = perKm;
            }
        }
        return best == null ? null : new Bid(best);
    }

    public static double getMaxBidCostPerKm(List<Bid> currentBids, List<BidInfo> allBids) {
        Bid best = getMaxBid(currentBids, allBids);
        return best == null ? 0 : perKm(best);
    }

    static double perKm(Bid bid) {
        return bid.amount / getDistance(bid);
    }

    private static Numbering numbering() {
        return Objects.requireNonNull(numbering, "Simulator knows the map only from init on");
    }
}
