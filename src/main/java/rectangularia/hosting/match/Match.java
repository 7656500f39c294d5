package rectangularia.hosting.match;

import java.util.ArrayList;
import java.util.List;
import rectangularia.auction.Event;
import rectangularia.auction.Game;
import rectangularia.auction.GameListener;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;

/** One game among players. It seats them, plays, and leaves nothing running, however the game ends. */
public record Match(RailMap map, Rules rules, long seed, List<PlayableBot> players) {

    /** The end of a game, with each company's number of fouls and its report. */
    public record Outcome(Event.End end, List<Integer> fouls, List<SeatReport> reports) {}

    /** Plays on the calling thread. Interrupting it stops the game with a CancellationException. */
    public Outcome play(GameListener listener) {
        Event.Start start = Event.Start.of(
                map, rules, seed, players.stream().map(PlayableBot::name).toList());
        List<Integer> fouls = new ArrayList<>();
        List<Seat> seats = new ArrayList<>();
        Event.End end;
        try {
            for (PlayableBot player : players) {
                seats.add(player.takeSeat(rules));
                fouls.add(0);
            }
            end = Game.play(start, seats, (event, state) -> {
                if (event instanceof Event.Foul foul) {
                    fouls.set(foul.company(), fouls.get(foul.company()) + 1);
                }
                listener.on(event, state);
            });
        } finally {
            seats.forEach(Seat::close);
        }
        return new Outcome(
                end, List.copyOf(fouls), seats.stream().map(Seat::report).toList());
    }
}
