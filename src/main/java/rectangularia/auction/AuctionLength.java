package rectangularia.auction;

/** How long bots can keep one auction open. */
public final class AuctionLength {
    /** A price per km cannot rise by more than this factor: 1 lira for the longest pair, a budget for the shortest link. */
    private static final double WIDEST_RISE = 1e30;

    /** The most bids that can take the lead while an auction is brisk. The first may be of 0 lira. */
    private static final int MOST_STEPS = 2 + (int) Math.ceil(Math.log(WIDEST_RISE) / Math.log(Auctioneer.STEP));

    private AuctionLength() {}

    /** The most bids that one auction can have, on any map. Infinite if the rules set no bound. */
    public static double mostBids(Rules rules, int companies) {
        double brisk = rules.briskAfter() + MOST_STEPS + Auctioneer.LOW_BIDS * companies;
        return rules.maxBidsPerAuction() == 0 ? brisk : Math.min(brisk, rules.maxBidsPerAuction());
    }
}
