package rectangularia.server.debrief;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import rectangularia.debrief.Debrief;
import rectangularia.debrief.DebriefReport;
import rectangularia.debrief.GameFacts;
import rectangularia.debrief.RankedPlayer;
import rectangularia.debrief.StudiedGame;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.debrief.StoredStudies.StudyProgress;
import rectangularia.server.games.Company;
import rectangularia.server.games.FinishedSlot;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.storage.Shutdown;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.server.tournaments.TournamentSetup;
import rectangularia.tournament.Schedule;
import rectangularia.tournament.Standing;

/** Makes debriefs, and remembers each for as long as its tournament's finished games stay the same. */
@Service
class Debriefs {
    private static final int REMEMBERED = 16;

    private final ArrangedTournaments tournaments;
    private final StoredStudies studies;
    private final BotCatalog bots;
    private final MapRepository maps;
    private final Shutdown shutdown;
    private final Set<String> beingStudied = ConcurrentHashMap.newKeySet();
    private final Cache<DebriefKey, CountedReport> made =
            Caffeine.newBuilder().maximumSize(REMEMBERED).build();

    private record DebriefKey(String tournament, int revision, long stamp) {}

    /** @param games how many finished games it covers */
    record CountedReport(DebriefReport report, int games) {}

    Debriefs(
            ArrangedTournaments tournaments,
            StoredStudies studies,
            BotCatalog bots,
            MapRepository maps,
            Shutdown shutdown) {
        this.tournaments = tournaments;
        this.studies = studies;
        this.bots = bots;
        this.maps = maps;
        this.shutdown = shutdown;
    }

    /** Studies games for about so long. When a class opens the page together, one request works and the others watch. */
    StudyProgress studyFor(Duration time, String id) {
        int size = tournaments.setup(id).schedule().size();
        boolean working = beingStudied.add(id);
        long began = System.nanoTime();
        try {
            return studies.catchUp(
                    id, size, () -> working && System.nanoTime() - began < time.toNanos() && !shutdown.hasBegun());
        } finally {
            if (working) {
                beingStudied.remove(id);
            }
        }
    }

    CountedReport of(String id) {
        return tournaments.readWithSetup(id, setup -> {
            long stamp = studies.stamp(id, setup.schedule().size());
            return made.get(new DebriefKey(id, setup.revision(), stamp), key -> make(id, setup));
        });
    }

    private CountedReport make(String id, TournamentSetup setup) {
        Debrief debrief = new Debrief(rankedPlayers(id, setup), makers(setup));
        int[] games = new int[1];
        studies.forEach(id, setup.schedule().size(), (slot, facts) -> {
            debrief.add(seated(slot, facts, setup));
            games[0]++;
        });
        return new CountedReport(debrief.report(), games[0]);
    }

    static StudiedGame seated(FinishedSlot slot, GameFacts facts, TournamentSetup setup) {
        Schedule.Fixture fixture = setup.schedule().fixture(slot.slot());
        return new StudiedGame(slot.key().game(), slot.slot() + 1, fixture.map(), fixture.players(), facts);
    }

    List<RankedPlayer> rankedPlayers(String id, TournamentSetup setup) {
        return tournaments.standings(id).stream()
                .sorted(Comparator.comparingInt(Standing::number))
                .map(line -> {
                    Company player = setup.players().get(line.number());
                    String code = player.bot().fingerprint().orElse(player.player());
                    return new RankedPlayer(player.label(), code, line.place(), line.scaledRank());
                })
                .toList();
    }

    /** The team's first player, which in a round is its entry. */
    Optional<Integer> playerOf(String team, TournamentSetup setup) {
        return Optional.of(teams(setup).indexOf(Optional.of(team))).filter(player -> player >= 0);
    }

    private List<Integer> makers(TournamentSetup setup) {
        List<Optional<String>> teams = teams(setup);
        Map<String, Optional<String>> byMap = maps.visibleAmong(setup.mapIds()).stream()
                .collect(Collectors.toMap(StoredMap::id, map -> Optional.ofNullable(map.team()), (one, same) -> one));
        return setup.mapIds().stream()
                .map(map -> byMap.getOrDefault(map, Optional.empty()))
                .map(team -> team.isPresent() ? teams.indexOf(team) : -1)
                .toList();
    }

    private List<Optional<String>> teams(TournamentSetup setup) {
        return setup.players().stream().map(player -> bots.teamOf(player.bot())).toList();
    }
}
