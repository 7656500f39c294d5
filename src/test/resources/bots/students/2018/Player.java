package railway.pupil;

import java.util.List;
import railway.sim.Simulator;
import railway.sim.utils.*;

/** Raises on the first unsold link, up to a multiple of its minimum. */
public class Player implements railway.sim.Player {
    static final double KEENNESS = 0.0;

    private String name;
    private double budget;

    public void init(String name, double budget, List<Coordinates> geo, List<List<Integer>> infra, int[][] transit,
            List<String> towns, List<BidInfo> links) {
        this.name = name;
        this.budget = budget;
    }

    public Bid getBid(List<Bid> bids, List<BidInfo> links, Bid last) {
        BidInfo link = links.stream().filter(each -> each.owner == null).findFirst().get();
        Bid top = Simulator.getMaxBid(bids, links);
        Bid bid = new Bid();
        bid.id1 = link.id;
        bid.amount = top == null ? link.amount : top.amount + Math.max(10_000, Math.floor(link.amount / 10));
        System.out.println(link.town1 + " to " + link.town2 + " would cost " + bid.amount);
        boolean leading = top != null && top.bidder.equals(name);
        return leading || bid.amount > Math.min(budget, 3 * KEENNESS * link.amount) ? null : bid;
    }

    public void updateBudget(Bid bid) {
        budget -= bid == null ? 0 : bid.amount;
    }
}
