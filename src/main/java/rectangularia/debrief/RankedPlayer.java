package rectangularia.debrief;

/**
 * A player of a tournament.
 *
 * @param code equal for copies of one bot
 * @param place in the standings, from 1
 * @param scaledRank its mean, from 0 for always first to 1 for always last
 */
public record RankedPlayer(String label, String code, int place, double scaledRank) {}
