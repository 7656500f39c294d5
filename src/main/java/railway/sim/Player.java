package railway.sim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import railway.sim.utils.Bid;
import railway.sim.utils.BidInfo;
import railway.sim.utils.Coordinates;

/** A bot of the 2018 course. Every argument is the bot's own copy. */
public interface Player {
    void init(
            String name,
            double budget,
            List<Coordinates> geo,
            List<List<Integer>> infra,
            int[][] transit,
            List<String> townLookup,
            List<BidInfo> allBids);

    /** Null passes. {@code currentBids} is newest first, and {@code lastRoundMaxBid} is the last award. */
    @Nullable
    Bid getBid(List<Bid> currentBids, List<BidInfo> allBids, @Nullable Bid lastRoundMaxBid);

    /** After each award the winner gets its bid, and everyone else null. */
    void updateBudget(@Nullable Bid bid);
}
