package railway.everything;

import static railway.everything.lib.Expect.same;

import java.util.*;
import javafx.util.*;
import railway.everything.lib.GraphTools;
import railway.sim.*;
import railway.sim.utils.*;

/** Uses every member of the 2018 interface, spoils every argument, and throws where anything is not as it expects. */
public class Player implements railway.sim.Player {
    private static int instances;

    private String name;
    private int awards;
    private Bid won;
    private final Set<Integer> mine = new HashSet<>();

    public Player() {
        same(1, ++instances);
    }

    public void init(String name, double budget, List<Coordinates> geo, List<List<Integer>> infra, int[][] transit,
            List<String> townLookup, List<BidInfo> allBids) {
        this.name = name;
        same("everything", name);
        same(true, budget > 6e6);
        same("[A, B, C, D]", townLookup.toString());
        same(new Pair<>(300.0, 400.0), new Pair<>(geo.get(2).x, geo.get(2).y));
        same(0.0, new Coordinates().x + new Coordinates(0, 1).x);
        same("[[3, 1, 2], [2, 2], [3], []]", infra.toString());
        same("[[0, 10, 20, 7], [0, 0, 30, 900], [0, 0, 0, 5], [0, 0, 0, 0]]", Arrays.deepToString(transit));
        StringBuilder links = new StringBuilder();
        for (BidInfo link : allBids) {
            links.append(link.id + link.town1 + link.town2 + (long) link.amount + link.owner + " ");
        }
        same("0AD28000null 1AB30000null 2AC100000null 3BC60000null 4BC60000null 5CD15000null ", links.toString());
        same(400.0, Simulator.getDistance(0));
        same(500.0, Simulator.getDistance(1, 3));
        same(500.0, Simulator.getDistance("C", "A"));
        Pair<String, Integer> pair = new Pair<>("a", 1);
        same("a1", pair.getKey() + pair.getValue());
        same(pair.hashCode(), new Pair<>("a", 1).hashCode());
        Log.record("recorded");
        GraphTools.useAll();

        geo.clear();
        infra.get(0).add(9);
        townLookup.remove(0);
        allBids.get(0).amount = -1;
        allBids.clear();
    }

    public Bid getBid(List<Bid> currentBids, List<BidInfo> allBids, Bid lastRoundMaxBid) {
        same(awards == 0, lastRoundMaxBid == null);
        for (BidInfo link : allBids) {
            same(mine.contains(link.id), name.equals(link.owner));
        }
        if (awards == 1) {
            same("0 1 68001.0", lastRoundMaxBid.id1 + " " + lastRoundMaxBid.id2 + " " + lastRoundMaxBid.amount);
            same(won != null, name.equals(lastRoundMaxBid.bidder));
            same(34000.5, allBids.get(1).amount);
            lastRoundMaxBid.amount = 0;
        }
        Bid bid = awards == 0 ? onThePair(currentBids, allBids) : onOneLink(currentBids, allBids);
        for (Bid old : currentBids) {
            old.amount = 0;
        }
        currentBids.clear();
        allBids.get(0).owner = "spoilt";
        Collections.reverse(allBids);
        return bid;
    }

    private Bid onThePair(List<Bid> bids, List<BidInfo> links) {
        if (bids.size() == 2) {
            same("68001.0 58001.0", bids.get(0).amount + " " + bids.get(1).amount);
            same(true, name.equals(bids.get(0).bidder) != name.equals(bids.get(1).bidder));
            same(700.0, Simulator.getDistance(bids.get(0)));
            same(68001.0 / 700, Simulator.getMaxBidCostPerKm(bids, links));
            return null;
        }
        if (bids.size() == 1) {
            Bid raise = new Bid(Simulator.getMaxBid(bids, links));
            same(false, Simulator.getMaxBid(bids, links) == bids.get(0));
            raise.amount += 10000.0000001;
            return raise;
        }
        Bid bid = new Bid();
        same("-1 -1", bid.id1 + " " + bid.id2);
        bid.id1 = 1;
        bid.id2 = 0;
        bid.amount = 58000.25;
        return bid;
    }

    private Bid onOneLink(List<Bid> bids, List<BidInfo> links) {
        for (BidInfo link : links) {
            if (link.owner == null) {
                Bid bid = new Bid();
                bid.id1 = link.id;
                bid.amount = link.amount;
                return bids.isEmpty() && !(link.id == 4 && mine.contains(3)) ? bid : null;
            }
        }
        return null;
    }

    public void updateBudget(Bid bid) {
        won = bid;
        System.out.println("award " + ++awards);
        if (bid != null) {
            same(name, bid.bidder);
            mine.add(bid.id1);
            mine.add(bid.id2);
        }
    }
}
