package rectangularia.debrief;

import java.util.Optional;

/** How one company has bid in a game. Its size does not grow with the bids. */
final class BiddingStyle {
    /** Smaller raises count as this much, since they are all just the least that the rules allow. */
    static final double LEAST_STEP = 0.001;

    private int bids;
    private int firstAt;
    private int auctions;
    private int lastAuction;
    private int lowBids;
    private int firstLowAt;
    private int raises;
    private double logSteps;
    private double largestStep;
    private int largestAt;
    private double smallestStep = Double.POSITIVE_INFINITY;
    private int smallestAt;

    void bid(int auction, int at) {
        firstAt = bids++ == 0 ? at : firstAt;
        auctions += auction == lastAuction ? 0 : 1;
        lastAuction = auction;
    }

    void stayedBelow(int at) {
        firstLowAt = lowBids++ == 0 ? at : firstLowAt;
    }

    /** @param step as a share of the rival's price per km */
    void raised(double step, int at) {
        raises++;
        logSteps += Math.log(Math.max(LEAST_STEP, step));
        if (step > largestStep) {
            largestStep = step;
            largestAt = at;
        }
        if (step < smallestStep) {
            smallestStep = step;
            smallestAt = at;
        }
    }

    Observation takesPart(int allAuctions) {
        return new Observation((double) auctions / allAuctions, firstAt, Observation.NOWHERE);
    }

    Optional<Observation> raise() {
        return raises == 0
                ? Optional.empty()
                : Optional.of(new Observation(Math.exp(logSteps / raises), largestAt, smallestAt));
    }

    Optional<Observation> lowBids() {
        return bids == 0
                ? Optional.empty()
                : Optional.of(new Observation((double) lowBids / bids, firstLowAt, Observation.NOWHERE));
    }
}
