package rectangularia.server.tournaments;

import java.util.List;
import rectangularia.auction.Rules;
import rectangularia.server.games.Company;
import rectangularia.tournament.LineUps;
import rectangularia.tournament.Schedule;
import rectangularia.tournament.Tally;

/** All that a tournament's games follow from, fixed when it starts. Stored as JSON. */
record TournamentPlan(
        List<MapEntry> maps, List<Company> players, LineUps lineUps, int tableSize, int games, long seed, Rules rules) {

    /** @param revenue over the years of a game */
    record MapEntry(String id, String name, double revenue) {}

    Schedule schedule() {
        return new Schedule(maps.size(), players.size(), lineUps, tableSize, games, seed);
    }

    List<String> labels() {
        return players.stream().map(Company::label).toList();
    }

    Tally emptyTally() {
        return new Tally(labels(), maps.stream().map(MapEntry::revenue).toList());
    }
}
