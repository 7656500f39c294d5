package rectangularia.server.tournaments;

import java.util.List;
import rectangularia.server.games.TournamentGame;

/** @param players in company order, each by its number in the tournament */
public record SeatedGame(TournamentGame game, String mapName, List<Integer> players) {}
