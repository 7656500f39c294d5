package rectangularia.server.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rectangularia.auction.Event;
import rectangularia.auction.Result;
import rectangularia.revenue.Revenue;
import rectangularia.server.records.Summary.ClosedAuction;

/** The awards of a game that are most worth a look: at most one of each kind, and none that is insignificant. */
final class KeyMoments {
    enum Kind {
        /** The amount is the lot's earnings over the game's years, with the final ownership, less its price. */
        BARGAIN,
        /** The amount is the price less those earnings. */
        OVERPAYMENT,
        /** The amount is the number of bids. */
        BIDDING_WAR,
        /** The company is the rival, and the amount is the profit that the award took from it. */
        BLOW,
        /** The company is the new leader. */
        LEAD_CHANGE
    }

    /** @param at the position just after the award */
    record Moment(Kind kind, int auction, int at, int company, double amount) {}

    private static final int NO_LEADER = -1;

    /** An amount is insignificant below this share of what the map's average link earns over the game's years. */
    private static final double TRIFLE = 0.1;

    /** A bidding war has at least this many bids. */
    private static final int FEWEST_BIDS = 4;

    private final Map<Kind, Moment> found = new EnumMap<>(Kind.class);
    private final double leastSum;

    private KeyMoments(double leastSum) {
        this.leastSum = leastSum;
    }

    static List<Moment> of(Replay replay) {
        Revenue latest = replay.model().price(replay.ownershipAt(Integer.MAX_VALUE));
        double averageLink = IntStream.range(0, replay.map().links().size())
                .mapToDouble(latest::ofLink)
                .average()
                .orElse(0);
        // Where nothing earns anything, a sum below one lira is still rounding error.
        KeyMoments moments = new KeyMoments(Math.max(1, TRIFLE * replay.years() * averageLink));
        double[] revenue = new double[replay.companies()];
        Spending spending = Spending.of(replay.companies(), List.of());
        int leader = NO_LEADER;
        for (ClosedAuction auction : replay.auctions()) {
            Event.Award award = auction.award();
            if (award == null) {
                continue;
            }
            double earned = replay.years()
                    * Arrays.stream(award.lot().links())
                            .mapToDouble(latest::ofLink)
                            .sum();
            moments.consider(Kind.BARGAIN, auction, award.company(), earned - (double) award.amount());
            moments.consider(Kind.OVERPAYMENT, auction, award.company(), (double) award.amount() - earned);
            moments.consider(Kind.BIDDING_WAR, auction, award.company(), auction.bids());
            for (int company = 0; company < revenue.length; company++) {
                double gain = replay.years() * (auction.revenue().get(company) - revenue[company]);
                moments.consider(Kind.BLOW, auction, company, company == award.company() ? 0 : -gain);
                revenue[company] = auction.revenue().get(company);
            }
            spending = spending.plus(auction);
            int now = soleLeader(spending.ranking(replay.years(), auction.revenue()::get));
            if (now != NO_LEADER && now != leader) {
                moments.found.put(
                        Kind.LEAD_CHANGE, new Moment(Kind.LEAD_CHANGE, auction.number(), auction.to(), now, 0));
                leader = now;
            }
        }
        return new ArrayList<>(moments.found.values());
    }

    /** Keeps the largest amount of each kind. */
    private void consider(Kind kind, ClosedAuction auction, int company, double amount) {
        Moment best = found.get(kind);
        double least = kind == Kind.BIDDING_WAR ? FEWEST_BIDS : leastSum;
        if (amount >= least && (best == null || amount > best.amount)) {
            found.put(kind, new Moment(kind, auction.number(), auction.to(), company, amount));
        }
    }

    private static int soleLeader(List<Result> ranking) {
        List<Result> top = ranking.stream().filter(result -> result.rank() == 1).toList();
        return top.size() == 1 ? top.get(0).company() : NO_LEADER;
    }
}
