package rectangularia.server.ladder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import rectangularia.bots.PlayedGame;
import rectangularia.network.RailMap;
import rectangularia.rating.Matchmaker;
import rectangularia.rating.Rating;
import rectangularia.server.bots.BotVersion;

/** The ladder without a server: its rules, maps, matchmaking and ratings, for bots that play in this process. */
public final class LadderScale {
    private LadderScale() {}

    /** Rates the fixed points and the named test bots, after so many games or when all have settled. */
    public static Map<String, Rating> of(List<String> others, int mostGames, long seed) {
        Map<String, Contender> field = new HashMap<>();
        List<Contender> contenders = Stream.concat(Contenders.FIXED_POINTS.stream(), others.stream())
                .map(name -> Contender.of(new BotVersion(name, "1"), !others.contains(name), 0))
                .toList();
        contenders.forEach(each -> field.put(each.key(), each));
        Scoreboard board = new Scoreboard(LadderGames.SEASON);
        board.seat(contenders);
        List<RailMap> maps = LadderGames.generateMaps();
        Random random = new Random(seed);
        Matchmaker matchmaker = new Matchmaker(random);
        for (int game = 0; game < mostGames; game++) {
            Optional<List<String>> next = matchmaker.next(board.ratings(), board.anchor());
            if (next.isEmpty()) {
                break;
            }
            List<String> seats = next.get();
            PlayedGame played = PlayedGame.of(
                    maps.get(random.nextInt(maps.size())),
                    LadderGames.RULES,
                    random.nextInt(),
                    seats.stream().map(field::get).map(Contender::name).toArray(String[]::new));
            Map<String, Integer> ranks = new HashMap<>();
            seats.forEach(
                    key -> ranks.put(key, played.result(seats.indexOf(key)).rank()));
            board.add(new LadderGame("" + game, seats, ranks, List.of()));
        }
        Map<String, Rating> ratings = new HashMap<>();
        contenders.forEach(each -> ratings.put(each.name(), board.ratingOf(each)));
        return ratings;
    }
}
