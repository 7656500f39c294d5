package rectangularia.server.tournaments;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Service;
import rectangularia.auction.Rules;
import rectangularia.bots.BuiltInBot;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.games.Company;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.settings.Settings;
import rectangularia.server.web.Names;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;
import rectangularia.tournament.Schedule;
import rectangularia.tournament.WorstCase;

/** Checks a request for a tournament, and fixes its maps and the versions of its bots. */
@Service
class TournamentPlanner {
    private final MapRepository maps;
    private final BotCatalog bots;
    private final int mostGames;
    private final int gamesAtOnce;

    TournamentPlanner(MapRepository maps, BotCatalog bots, Settings settings) {
        this.maps = maps;
        this.bots = bots;
        int cores = Runtime.getRuntime().availableProcessors();
        gamesAtOnce = Math.max(1, Math.min(cores, Objects.requireNonNullElse(settings.tournamentThreads(), cores)));
        mostGames = settings.limits().tournamentGames();
    }

    /** How many games the request would make. */
    int size(TournamentRequest request) {
        return size(request.format()
                .schedule(
                        TournamentRequest.names(request.maps(), "maps").size(),
                        TournamentRequest.names(request.players(), "players").size()));
    }

    /** On this machine alone. Empty if all the players are built in. */
    Optional<WorstCase> worstCase(TournamentRequest request) {
        List<Integer> links = TournamentRequest.names(request.maps(), "maps").stream()
                .map(map -> maps.forNewGame(map).links())
                .toList();
        List<String> players = TournamentRequest.names(request.players(), "players");
        TournamentFormat format = request.format();
        return WorstCase.of(
                format.schedule(links.size(), players.size()),
                links,
                player -> BuiltInBot.named(players.get(player)).isEmpty(),
                format.rules(),
                gamesAtOnce);
    }

    int size(Schedule schedule) {
        int size = schedule.size();
        if (size > mostGames) {
            throw new BadInputException("That makes " + Money.exact(size) + " games, and the limit for a tournament is "
                    + Money.exact(mostGames) + ".");
        }
        return size;
    }

    NewTournament plan(TournamentRequest request) {
        String name = Names.check("tournament", request.name());
        size(request);
        return plan(
                name,
                TournamentRequest.names(request.maps(), "maps").stream()
                        .map(maps::forNewGame)
                        .toList(),
                Company.of(TournamentRequest.names(request.players(), "players").stream()
                        .map(bots::pin)
                        .toList()),
                request.format());
    }

    NewTournament plan(String name, List<StoredMap> played, List<Company> players, TournamentFormat format) {
        return NewTournament.of(
                name,
                new TournamentPlan(
                        played.stream().map(map -> entry(map, format.rules())).toList(),
                        players,
                        format.lineUps(),
                        format.tableSize(),
                        format.games(),
                        format.seed(),
                        format.rules()));
    }

    private TournamentPlan.MapEntry entry(StoredMap map, Rules rules) {
        return new TournamentPlan.MapEntry(
                map.id(), map.name(), rules.years() * maps.load(map.id()).annualFares());
    }
}
