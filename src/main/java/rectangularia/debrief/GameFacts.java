package rectangularia.debrief;

import java.util.List;

/**
 * All that a debrief needs of one finished game. It is stored as JSON.
 *
 * @param cutShort whether the staff ended it early or took a bot out
 */
public record GameFacts(
        boolean cutShort, List<CompanyFacts> companies, AuctionOutcome outcome, List<Highlight> highlights) {
    /** Raise it when these facts, the measures or their meaning change, so that stored games are studied again. */
    public static final int METHOD = 1;

    /** @param droppedOutAt the position after the foul that put it out of the game, if one did */
    record CompanyFacts(int rank, int droppedOutAt, Purchases bought, Figures figures) {
        boolean droppedOut() {
            return droppedOutAt != Observation.NOWHERE;
        }
    }

    /** 0 for the first and 1 for the last. */
    double scaledRank(int company) {
        return (companies.get(company).rank - 1.0) / (companies.size() - 1);
    }
}
