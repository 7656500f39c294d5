package rectangularia.tournament.comparison;

import rectangularia.auction.Result;

/**
 * How the two bots did in the same setting.
 *
 * @param fares all that travellers pay on the map over the game's years; as a share of it, profits on large and small
 *     maps weigh the same
 */
public record PlayedPair(PairSetting setting, String mapName, double fares, Result newer, Result older) {
    /** Two games whose profits are this close, as a share of the fares, count as the same game. */
    private static final double NEAR = 0.002;

    double share(Result result) {
        return fares == 0 ? 0 : (double) Math.round(result.profit()) / fares;
    }

    double difference() {
        return share(newer) - share(older);
    }

    /** Ignores which bot got which result, so that leaving copies out favours neither. */
    boolean isNearCopyOf(PlayedPair other) {
        return setting.map() == other.setting.map()
                && Math.abs(higher() - other.higher()) <= NEAR
                && Math.abs(lower() - other.lower()) <= NEAR;
    }

    private double higher() {
        return Math.max(share(newer), share(older));
    }

    private double lower() {
        return Math.min(share(newer), share(older));
    }
}
