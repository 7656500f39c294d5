package rectangularia.server.tournaments;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import rectangularia.server.games.Company;
import rectangularia.server.games.NewGame;
import rectangularia.server.storage.Ids;
import rectangularia.tournament.Schedule;

/** A tournament about to be stored. Its games are worked out here, so that its transaction only writes. */
record NewTournament(String id, String name, TournamentPlan plan, List<NewGame> games) {
    static NewTournament of(String name, TournamentPlan plan) {
        String id = Ids.next();
        Schedule schedule = plan.schedule();
        List<NewGame> all = IntStream.range(0, schedule.size())
                .mapToObj(schedule::fixture)
                .map(fixture -> new NewGame(
                        gameId(id, fixture.slot()),
                        plan.maps().get(fixture.map()).id(),
                        companies(plan, fixture),
                        plan.rules(),
                        fixture.seed(),
                        NewGame.Origin.tournament(id, fixture.slot())))
                .toList();
        return new NewTournament(id, name, plan, all);
    }

    /** Ids that sort as the games are played keep the database's writes together, and its file small. */
    private static String gameId(String tournament, int slot) {
        return String.format(Locale.ROOT, "%s-%05d", tournament, slot + 1);
    }

    /** A player keeps its colour from game to game, unless there are more players than colours. */
    private static List<Company> companies(TournamentPlan plan, Schedule.Fixture fixture) {
        List<Company> seated =
                fixture.players().stream().map(plan.players()::get).toList();
        return plan.players().size() <= Company.COLOURS
                ? seated
                : IntStream.range(0, seated.size())
                        .mapToObj(company -> seated.get(company).withColour(company))
                        .toList();
    }
}
