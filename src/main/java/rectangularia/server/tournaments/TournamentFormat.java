package rectangularia.server.tournaments;

import rectangularia.auction.Rules;
import rectangularia.tournament.LineUps;
import rectangularia.tournament.Schedule;

/**
 * How a tournament is played, whatever its maps and players.
 *
 * @param tableSize the players in each game of balanced line-ups
 * @param games for each map and line-up
 */
public record TournamentFormat(LineUps lineUps, int tableSize, int games, long seed, Rules rules) {
    Schedule schedule(int maps, int players) {
        return new Schedule(maps, players, lineUps, tableSize, games, seed);
    }
}
