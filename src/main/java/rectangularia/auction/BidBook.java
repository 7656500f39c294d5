package rectangularia.auction;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rectangularia.network.RailMap;

/** The highest bid on each lot of one auction. Its size does not grow with the number of bids. */
public final class BidBook {
    /** Prices per km this close, relatively, are tied. */
    private static final double TIE = 1e-12;

    /** Covers the error of a few multiplications, so that 1% above 1,000,000 is 1,010,000. */
    private static final double ROUNDING = 1e-15;

    /** More than any budget, and still safe to add an increment to. */
    private static final double OUT_OF_REACH = 1e18;

    private final RailMap map;
    private final Map<Lot, Event.Bid> highest = new LinkedHashMap<>();
    private Event.@Nullable Bid leader;
    private double topPerKm;
    private int count;

    public BidBook(RailMap map) {
        this.map = map;
    }

    /** Enters a legal bid. */
    public void add(Event.Bid bid) {
        highest.put(bid.lot(), bid);
        count++;
        double perKm = perKm(bid);
        if (leader == null || beats(perKm, topPerKm) || bid.lot().equals(leader.lot())) {
            leader = bid;
        }
        topPerKm = Math.max(topPerKm, perKm);
    }

    public int count() {
        return count;
    }

    /** The bid with the highest price per km; of tied bids, the earliest. */
    public Event.@Nullable Bid leader() {
        return leader;
    }

    /** The highest bid on each lot, in the order in which the lots were first bid on. */
    public List<Event.Bid> standing() {
        return List.copyOf(highest.values());
    }

    Event.@Nullable Bid highestOn(Lot lot) {
        return highest.get(lot);
    }

    double topPerKm() {
        return topPerKm;
    }

    /** The bids among which the seed picks the winner. */
    List<Event.Bid> tiedForLead() {
        return highest.values().stream()
                .filter(bid -> !beats(topPerKm, perKm(bid)))
                .toList();
    }

    /** Whether every bid that could win is this company's. */
    boolean isLedAloneBy(int company) {
        return leader != null
                && leader.company() == company
                && tiedForLead().stream().allMatch(bid -> bid.company() == company);
    }

    boolean isBelowLead(Lot lot, long amount) {
        return beats(topPerKm, (double) amount / lot.km(map));
    }

    /** The least amount on the lot whose price per km beats every bid without a tie, and by this factor. */
    long leastToBeatAll(Lot lot, double factor) {
        if (leader == null) {
            return 0;
        }
        double km = lot.km(map);
        double estimate = topPerKm * km / (1 - TIE);
        if (estimate * factor >= OUT_OF_REACH) {
            return (long) OUT_OF_REACH;
        }
        // The estimate is off by rounding error at most; the comparison that the award uses settles the exact amount.
        long amount = (long) (estimate - 4 * Math.ulp(estimate));
        while (!beats((double) amount / km, topPerKm)) {
            amount++;
        }
        return Math.max(amount, (long) Math.ceil(topPerKm * km * factor * (1 - ROUNDING)));
    }

    private double perKm(Event.Bid bid) {
        return (double) bid.amount() / bid.lot().km(map);
    }

    private static boolean beats(double perKm, double rival) {
        return perKm * (1 - TIE) > rival;
    }
}
