package rectangularia.server.rounds;

import java.util.List;
import rectangularia.auction.Rules;
import rectangularia.server.tournaments.TournamentFormat;
import rectangularia.tournament.LineUps;

/**
 * How a round is played. Stored as JSON.
 *
 * @param teamMaps whether each team's entered map is played, beside the chosen ones
 * @param guests bots of no team that play too, such as built-in ones
 * @param tableSize the players in each game of balanced line-ups
 * @param games for each map and line-up
 */
public record RoundOptions(
        boolean teamMaps,
        List<String> guests,
        LineUps lineUps,
        int tableSize,
        int games,
        long seed,
        Rules rules,
        Hiding hiding) {
    /** Adapts the line-ups to the number of players, so that the round is played even if few teams enter. */
    TournamentFormat formatFor(int players) {
        return new TournamentFormat(
                players < 3 ? LineUps.TOGETHER : lineUps, Math.min(tableSize, players), games, seed, rules);
    }
}
