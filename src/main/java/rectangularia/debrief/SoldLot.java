package rectangularia.debrief;

import rectangularia.auction.Lot;

/**
 * One auction that sold a lot.
 *
 * @param at how many events the game has had once it is sold
 * @param outbid the last rival to hold the lead, if it came near the price and the price rose above the minimum
 * @param cut a rival that had links at both ends of the lot
 * @param joins whether the lot touches the buyer's links
 * @param joinChance how likely a lot picked blindly was to do so
 */
record SoldLot(
        int auction,
        int at,
        int buyer,
        Lot lot,
        long price,
        long minimum,
        int bids,
        int outbid,
        int cut,
        boolean joins,
        double joinChance) {
    static final int NOBODY = -1;

    int links() {
        return lot.isPair() ? 2 : 1;
    }
}
