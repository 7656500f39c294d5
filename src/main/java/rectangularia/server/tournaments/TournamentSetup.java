package rectangularia.server.tournaments;

import java.util.List;
import rectangularia.server.games.Company;
import rectangularia.tournament.Schedule;

/**
 * Who plays where in a tournament.
 *
 * @param revision grows whenever games are replaced
 */
public record TournamentSetup(List<Company> players, List<String> mapIds, Schedule schedule, int revision) {}
