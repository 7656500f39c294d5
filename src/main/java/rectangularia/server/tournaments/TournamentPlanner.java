package rectangularia.server.tournaments;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import rectangularia.auction.Rules;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.games.Company;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.settings.Settings;
import rectangularia.server.web.Names;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;
import rectangularia.tournament.Schedule;

/** Checks a request for a tournament, and fixes its maps and the versions of its bots. */
@Service
class TournamentPlanner {
    private final MapRepository maps;
    private final BotCatalog bots;
    private final int mostGames;
    private final TimeForecast forecast;

    TournamentPlanner(MapRepository maps, BotCatalog bots, TimeForecast forecast, Settings settings) {
        this.maps = maps;
        this.bots = bots;
        this.forecast = forecast;
        mostGames = settings.limits().tournamentGames();
    }

    /** How many games the request would make. */
    int size(TournamentRequest request) {
        return size(request.format()
                .schedule(
                        TournamentRequest.names(request.maps(), "maps").size(),
                        TournamentRequest.names(request.players(), "players").size()));
    }

    /** How long it will take. Empty if all the players are built in. */
    Optional<String> forecast(TournamentRequest request) {
        return forecast.sentence(
                TournamentRequest.names(request.maps(), "maps").stream()
                        .map(maps::forNewGame)
                        .toList(),
                TournamentRequest.names(request.players(), "players"),
                request.format());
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
        return NewTournament.of(
                name,
                plan(
                        TournamentRequest.names(request.maps(), "maps").stream()
                                .map(maps::forNewGame)
                                .toList(),
                        Company.of(TournamentRequest.names(request.players(), "players").stream()
                                .map(bots::pin)
                                .toList()),
                        request.format()));
    }

    TournamentPlan plan(List<StoredMap> played, List<Company> players, TournamentFormat format) {
        size(format.schedule(played.size(), players.size()));
        return new TournamentPlan(
                played.stream().map(map -> entry(map, format.rules())).toList(),
                players,
                format.lineUps(),
                format.tableSize(),
                format.games(),
                format.seed(),
                format.rules(),
                null);
    }

    private TournamentPlan.MapEntry entry(StoredMap map, Rules rules) {
        return new TournamentPlan.MapEntry(
                map.id(), map.name(), rules.years() * maps.load(map.id()).annualFares());
    }
}
