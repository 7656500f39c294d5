package rectangularia.debrief;

import java.util.List;
import java.util.Map;

/**
 * All that a debrief needs of one finished game. It is stored as JSON.
 *
 * @param cutShort whether the staff ended it early or took a bot out
 */
public record GameFacts(
        boolean cutShort, List<CompanyFacts> companies, AuctionOutcome outcome, List<Highlight> highlights) {
    /** Raise it when these facts or their meaning change, and stored games are studied again. */
    public static final int METHOD = 1;

    /**
     * @param droppedOutAt the position after the foul that put it out of the game, if one did
     * @param observed without the measures that the game gave it no chance to show
     */
    record CompanyFacts(int rank, int droppedOutAt, Purchases bought, Map<Measure, Observation> observed) {
        boolean droppedOut() {
            return droppedOutAt != Observation.NOWHERE;
        }
    }

    /** 0 for the first and 1 for the last. */
    double scaledRank(int company) {
        return (companies.get(company).rank - 1.0) / (companies.size() - 1);
    }
}
