package rectangularia.server.tournaments;

import java.util.List;
import rectangularia.server.games.NewGame;
import rectangularia.server.storage.Ids;

/** A tournament about to be stored. Its games are worked out here, so that its transaction only writes. */
record NewTournament(String id, String name, TournamentPlan plan, List<NewGame> games) {
    static NewTournament of(String name, TournamentPlan plan) {
        String id = Ids.next();
        return new NewTournament(id, name, plan, plan.gamesOf(id));
    }
}
