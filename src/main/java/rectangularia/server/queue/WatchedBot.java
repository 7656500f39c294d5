package rectangularia.server.queue;

import org.jspecify.annotations.Nullable;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.Seat;
import rectangularia.hosting.match.SeatReport;

/** Remembers a player's seat, so that its log can be read while the game runs, or after it was stopped. */
final class WatchedBot implements PlayableBot {
    private final PlayableBot player;
    private volatile @Nullable Seat seat;

    WatchedBot(PlayableBot player) {
        this.player = player;
    }

    @Override
    public String name() {
        return player.name();
    }

    @Override
    public String version() {
        return player.version();
    }

    @Override
    public Seat takeSeat(Rules rules) {
        Seat taken = player.takeSeat(rules);
        seat = taken;
        return taken;
    }

    SeatReport report() {
        Seat taken = seat;
        return taken == null ? new SeatReport(0, 0, "") : taken.report();
    }
}
