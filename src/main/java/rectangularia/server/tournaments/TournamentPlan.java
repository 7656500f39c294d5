package rectangularia.server.tournaments;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Rules;
import rectangularia.server.games.Company;
import rectangularia.server.games.NewGame;
import rectangularia.tournament.LineUps;
import rectangularia.tournament.Schedule;
import rectangularia.tournament.Tally;

/**
 * All that a tournament's games follow from. Stored as JSON.
 *
 * @param revision how often some of its games have been replaced; null for never
 */
record TournamentPlan(
        List<MapEntry> maps,
        List<Company> players,
        LineUps lineUps,
        int tableSize,
        int games,
        long seed,
        Rules rules,
        @Nullable Integer revision) {

    /** @param revenue over the years of a game */
    record MapEntry(String id, String name, double revenue) {}

    Schedule schedule() {
        return new Schedule(maps.size(), players.size(), lineUps, tableSize, games, seed);
    }

    List<String> labels() {
        return players.stream().map(Company::label).toList();
    }

    List<Integer> colours() {
        return players.stream().map(Company::colour).toList();
    }

    Tally emptyTally() {
        return new Tally(labels(), maps.stream().map(MapEntry::revenue).toList());
    }

    /** This plan, with the revision number that follows the earlier plan's. */
    TournamentPlan after(TournamentPlan earlier) {
        int next = Objects.requireNonNullElse(earlier.revision, 0) + 1;
        return new TournamentPlan(maps, players, lineUps, tableSize, games, seed, rules, next);
    }

    /** By slot. Their ids sort as they are played, which keeps the database's writes together and its file small. */
    List<NewGame> gamesOf(String tournament) {
        Schedule schedule = schedule();
        String suffix = revision == null ? "" : "-" + revision;
        return IntStream.range(0, schedule.size())
                .mapToObj(schedule::fixture)
                .map(fixture -> new NewGame(
                        String.format(Locale.ROOT, "%s-%05d%s", tournament, fixture.slot() + 1, suffix),
                        maps.get(fixture.map()).id(),
                        Company.inDistinctColours(
                                fixture.players().stream().map(players::get).toList()),
                        rules,
                        fixture.seed(),
                        NewGame.Origin.tournament(tournament, fixture.slot())))
                .toList();
    }
}
