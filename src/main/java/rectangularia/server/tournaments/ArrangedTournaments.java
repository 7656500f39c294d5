package rectangularia.server.tournaments;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import rectangularia.server.games.Company;
import rectangularia.server.games.TournamentGameRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.tournament.Schedule;
import rectangularia.tournament.Standing;

/** Tournaments for a package that chooses the exact maps and versions itself, as a round does. */
@Service
public class ArrangedTournaments {
    private final TournamentRepository tournaments;
    private final TournamentPlanner planner;
    private final TimeForecast forecast;
    private final TournamentControl control;
    private final StandingsCache standings;
    private final TournamentGameRepository games;

    ArrangedTournaments(
            TournamentRepository tournaments,
            TournamentPlanner planner,
            TimeForecast forecast,
            TournamentControl control,
            StandingsCache standings,
            TournamentGameRepository games) {
        this.tournaments = tournaments;
        this.planner = planner;
        this.forecast = forecast;
        this.control = control;
        this.standings = standings;
        this.games = games;
    }

    /** How many games it would make. It refuses what could not be played. */
    public int size(int maps, int players, TournamentFormat format) {
        return planner.size(format.schedule(maps, players));
    }

    /** How long it would take, with bots of these names. Empty if all are built in. */
    public Optional<String> forecast(List<StoredMap> maps, List<String> players, TournamentFormat format) {
        return forecast.sentence(maps, players, format);
    }

    /**
     * Does the slow work, or refuses. The returned supplier stores the tournament in the caller's transaction, and
     * gives its id.
     */
    public Supplier<String> prepare(String name, List<StoredMap> maps, List<Company> players, TournamentFormat format) {
        NewTournament tournament = NewTournament.of(name, planner.plan(maps, players, format));
        return () -> control.start(tournament);
    }

    /**
     * Like {@link #prepare}, but gives a stored tournament other maps or players. The returned action takes who made
     * the change and its note, and replaces only the games that differ.
     */
    public BiConsumer<String, String> prepareRevision(
            String id, List<StoredMap> maps, List<Company> players, TournamentFormat format) {
        Revision revision = Revision.of(id, tournaments.planOf(id), planner.plan(maps, players, format), new BitSet());
        return (who, what) -> control.revise(revision, who, what);
    }

    public List<Company> players(String id) {
        return tournaments.planOf(id).players();
    }

    public TournamentSetup setup(String id) {
        TournamentPlan plan = tournaments.planOf(id);
        return new TournamentSetup(
                plan.players(),
                plan.maps().stream().map(TournamentPlan.MapEntry::id).toList(),
                plan.schedule(),
                Objects.requireNonNullElse(plan.revision(), 0));
    }

    /** Reads again if games are replaced meanwhile, so that all that it read belongs to the setup that it was given. */
    public <T> T readWithSetup(String id, Function<TournamentSetup, T> reading) {
        return OnePlan.read(() -> setup(id), reading, read -> setup(id).revision() == read.revision());
    }

    public void delete(String id) {
        control.delete(id);
    }

    public TournamentBrief brief(String id) {
        return TournamentBrief.of(tournaments.get(id));
    }

    public List<Standing> standings(String id) {
        return standings.report(id).standings();
    }

    /** The slots from {@code from} up to {@code to}, in order. */
    public List<SeatedGame> games(String id, int from, int to) {
        TournamentPlan plan = tournaments.planOf(id);
        Schedule schedule = plan.schedule();
        List<SeatedGame> found = new ArrayList<>();
        games.forEachBetween(id, from, to, game -> {
            Schedule.Fixture fixture = schedule.fixture(game.slot());
            found.add(new SeatedGame(game, plan.maps().get(fixture.map()).name(), fixture.players()));
        });
        return found;
    }

    /** The ids of the maps of every tournament that is hidden from nobody. */
    public Set<String> mapsShown() {
        return tournaments.shownPlans().stream()
                .flatMap(plan -> plan.maps().stream())
                .map(TournamentPlan.MapEntry::id)
                .collect(Collectors.toSet());
    }
}
