package rectangularia.server.ladder;

import org.jspecify.annotations.Nullable;
import rectangularia.rating.Matchmaker;
import rectangularia.rating.Rating;
import rectangularia.tournament.Standing;

/**
 * A line of the ladder's table. Its figures are those of the current version alone.
 *
 * @param player a team's name, or else a bot's
 * @param number the player's place among the contenders, from 0
 * @param interval 95%
 * @param dropouts the games that a foul put it out of
 * @param problem why it is set aside for now, if it is
 */
record LadderStanding(
        String player,
        int number,
        int colour,
        String version,
        boolean fixedPoint,
        long rating,
        Standing.Interval interval,
        int games,
        int dropouts,
        boolean settled,
        @Nullable String problem) {

    static LadderStanding of(Contender contender, int number, Rating rating, int dropouts, @Nullable String problem) {
        return new LadderStanding(
                contender.name(),
                number,
                contender.colour(),
                contender.versionLabel(),
                contender.fixedPoint(),
                Math.round(rating.points()),
                new Standing.Interval(
                        Math.rint(rating.points() - rating.margin()), Math.rint(rating.points() + rating.margin())),
                rating.games(),
                dropouts,
                Matchmaker.isSettled(rating),
                problem);
    }
}
