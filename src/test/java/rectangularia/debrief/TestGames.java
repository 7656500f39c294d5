package rectangularia.debrief;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.Game;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.support.Json;

/** Plays and studies games for the debrief's tests. */
final class TestGames {
    private TestGames() {}

    /** @param events with the start */
    record Played(StudiedGame game, List<Event> events) {}

    /** The facts go through JSON, as a server's do. */
    static Played play(int number, int mapNumber, RailMap map, Rules rules, List<? extends Bot> bots) {
        LiveStudy study = new LiveStudy();
        List<Event> events = new ArrayList<>();
        Event.Start start = Event.Start.of(map, rules, number, Collections.nCopies(bots.size(), "bot"));
        Game.play(start, bots, (event, state) -> {
            study.on(event, state);
            events.add(event);
        });
        GameFacts facts = Json.read(Json.write(study.facts().orElseThrow()), GameFacts.class);
        List<Integer> players = IntStream.range(0, bots.size()).boxed().toList();
        return new Played(new StudiedGame("game-" + number, number, mapNumber, players, facts), events);
    }

    /** Players with the same code are copies. They are labelled P0, P1 and so on. */
    static DebriefReport debrief(List<String> codes, List<Integer> makers, List<StudiedGame> games) {
        double[] ranks = IntStream.range(0, codes.size())
                .mapToDouble(player -> games.stream()
                        .mapToDouble(game -> game.facts().scaledRank(player))
                        .average()
                        .orElse(0))
                .toArray();
        List<RankedPlayer> players = IntStream.range(0, codes.size())
                .mapToObj(player -> new RankedPlayer(
                        "P" + player,
                        codes.get(player),
                        1
                                + (int) IntStream.range(0, ranks.length)
                                        .filter(other -> ranks[other] < ranks[player])
                                        .count(),
                        ranks[player]))
                .toList();
        Debrief debrief = new Debrief(players, makers);
        games.forEach(debrief::add);
        return debrief.report();
    }

    static List<String> differentCodes(int players) {
        return IntStream.range(0, players).mapToObj(String::valueOf).toList();
    }
}
