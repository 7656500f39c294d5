package rectangularia.server.tournaments;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import rectangularia.auction.Rules;
import rectangularia.bots.BuiltInBot;
import rectangularia.server.games.GameTimeRepository;
import rectangularia.server.games.GameTimeRepository.TimeTaken;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.settings.Settings;
import rectangularia.tournament.Schedule;
import rectangularia.tournament.WorstCase;

/**
 * How long a tournament will take on this machine alone: an estimate if its bots have played before, or else the worst
 * case.
 */
@Component
class TimeForecast {
    /** A game on a map of a very different size says little, since each turn takes longer there too. */
    private static final double SIMILAR_SIZE = 2;

    private final MapRepository maps;
    private final int gamesAtOnce;

    /** Cached briefly, because a form asks again at every keystroke. */
    private final LoadingCache<String, List<TimeTaken>> history;

    TimeForecast(GameTimeRepository times, MapRepository maps, Settings settings) {
        this.maps = maps;
        history = Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(3)).build(times::recent);
        int cores = Runtime.getRuntime().availableProcessors();
        gamesAtOnce = Math.max(1, Math.min(cores, Objects.requireNonNullElse(settings.tournamentThreads(), cores)));
    }

    /** Empty if all the players are built in. */
    Optional<String> sentence(List<StoredMap> played, List<String> players, TournamentFormat format) {
        Schedule schedule = format.schedule(played.size(), players.size());
        Optional<WorstCase> worst = WorstCase.of(
                schedule,
                played.stream().map(StoredMap::links).toList(),
                player -> isTimed(players.get(player)),
                format.rules(),
                gamesAtOnce);
        if (worst.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Integer> sizes =
                maps.allListed().stream().collect(Collectors.toMap(StoredMap::id, StoredMap::links));
        double[][] seconds = played.stream()
                .map(map -> secondsOn(map, players, format.rules(), sizes))
                .toArray(double[][]::new);
        double likely = schedule.seconds(gamesAtOnce, (map, player) -> seconds[map][player]);
        return Optional.of(
                Double.isNaN(likely)
                        ? worst.get().sentence("a time bank")
                        : "Going by these bots’ earlier games, it takes about " + WorstCase.inWords(likely) + "."
                                + worst.get().advice("a time bank"));
    }

    /** Each player's seconds per game. One with no history gets the others' mean, or NaN if most have no history. */
    private double[] secondsOn(StoredMap map, List<String> players, Rules rules, Map<String, Integer> sizes) {
        double[] seconds = players.stream()
                .mapToDouble(player -> isTimed(player) ? secondsOf(player, map, rules, sizes) : 0)
                .toArray();
        long timed = players.stream().filter(TimeForecast::isTimed).count();
        long known = timed - Arrays.stream(seconds).filter(Double::isNaN).count();
        double usual = 2 * known < timed
                ? Double.NaN
                : Arrays.stream(seconds).filter(Double::isFinite).sum() / (double) known;
        return Arrays.stream(seconds)
                .map(each -> Double.isNaN(each) ? usual : each)
                .toArray();
    }

    /** From its games in the same kind of auction, on the map that is nearest in size. */
    private double secondsOf(String player, StoredMap map, Rules rules, Map<String, Integer> sizes) {
        Map<Double, Double> bySizeRatio = history.get(player).stream()
                .filter(game -> sizes.containsKey(game.map()))
                .filter(game -> (game.rules().briskAfter() == 0) == (rules.briskAfter() == 0))
                .collect(Collectors.groupingBy(
                        game -> (double) map.links() / sizes.getOrDefault(game.map(), 1),
                        Collectors.averagingDouble(TimeTaken::seconds)));
        return bySizeRatio.entrySet().stream()
                .filter(size -> size.getKey() <= SIMILAR_SIZE && size.getKey() >= 1 / SIMILAR_SIZE)
                .min(Comparator.comparingDouble(size -> Math.abs(Math.log(size.getKey()))))
                .map(size -> size.getKey() * size.getValue())
                .orElse(Double.NaN);
    }

    private static boolean isTimed(String player) {
        return BuiltInBot.named(player).isEmpty();
    }
}
