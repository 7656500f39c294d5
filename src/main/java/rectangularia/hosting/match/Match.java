package rectangularia.hosting.match;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import rectangularia.auction.Event;
import rectangularia.auction.Game;
import rectangularia.auction.GameListener;
import rectangularia.auction.Past;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;

/** One game among bots, to be played once. It seats them, plays, and leaves nothing running, however the game ends. */
public final class Match {
    /** The end of a game, with each company's report. */
    public record Outcome(Event.End end, List<SeatReport> reports) {}

    private final Past past;
    private final Rules limits;
    private final List<PlayableBot> players;
    private final List<Seat> seats = new CopyOnWriteArrayList<>();
    private final AtomicReferenceArray<Conduct> conduct;
    private final Intervention intervention = new Intervention();

    public Match(RailMap map, Rules rules, long seed, List<PlayableBot> players) {
        this(
                Past.none(Event.Start.of(
                        map,
                        rules,
                        seed,
                        players.stream().map(PlayableBot::name).toList())),
                rules.forLinks(map.links().size()),
                players);
    }

    /**
     * A game that goes on from a record, with a player for each of its companies.
     *
     * @param limits the rules by which the players are timed
     */
    public Match(Past past, Rules limits, List<PlayableBot> players) {
        this.past = past;
        this.limits = limits;
        this.players = players;
        conduct = new AtomicReferenceArray<>(
                Collections.nCopies(players.size(), Conduct.CLEAN).toArray(Conduct[]::new));
    }

    public Event.Start start() {
        return past.start();
    }

    public Intervention intervention() {
        return intervention;
    }

    /** Plays on the calling thread. Interrupting it stops the game with a CancellationException. */
    public Outcome play(GameListener listener) {
        Event.End end;
        try {
            players.forEach(player -> seats.add(player.takeSeat(limits)));
            Game game = Game.after(past, intervention.govern(seats), (event, state) -> {
                int mover = Past.moverOf(event);
                if (mover >= 0) {
                    conduct.setRelease(mover, conduct.getPlain(mover).after(event));
                }
                listener.on(
                        event instanceof Event.End last ? intervention.mark(last, start().companies()) : event, state);
            });
            if (past.events() > 1) {
                seats.forEach(Seat::catchUp);
            }
            end = game.playOn();
        } finally {
            seats.forEach(Seat::close);
        }
        return new Outcome(end, reports());
    }

    /** In company order. Any thread may ask, while the game runs or after it was stopped. */
    public List<SeatReport> reports() {
        return IntStream.range(0, players.size()).mapToObj(this::report).toList();
    }

    /** See {@link Seat#exitStatus}. */
    public OptionalInt exitStatusOf(int company) {
        return seats.get(company).exitStatus();
    }

    private SeatReport report(int company) {
        return company < seats.size()
                ? seats.get(company).report(conduct.get(company))
                : new SeatReport(0, 0, 0, Double.POSITIVE_INFINITY, "", Conduct.CLEAN);
    }
}
