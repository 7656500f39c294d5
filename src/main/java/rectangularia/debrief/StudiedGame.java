package rectangularia.debrief;

import java.util.List;

/**
 * A finished game, in its place in a tournament.
 *
 * @param number in the schedule, from 1
 * @param map by its number in the tournament, as are the players
 * @param players in company order
 */
public record StudiedGame(String id, int number, int map, List<Integer> players, GameFacts facts) {}
