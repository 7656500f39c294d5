package rectangularia.hosting.guest;

import java.util.List;
import java.util.Objects;
import rectangularia.auction.Event;
import rectangularia.auction.GameState;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.auction.Rules;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;

/** Plays through a tiny game before the clock starts, so that loading the library's classes costs the bot nothing. */
final class WarmUp {
    private WarmUp() {}

    static void run() {
        GameState state = new GameState(start());
        GameView view = state.viewFor(0, 1);
        events().forEach(state::apply);
        Objects.requireNonNull(view.revenue());
        view.legalLots().forEach(lot -> Replies.of(Move.bid(lot, view.leastLeadingBid(lot), "note")));
    }

    static Event.Start start() {
        RailMap map = new RailMap(
                "",
                List.of(new Town("A", 0, 0), new Town("B", 1, 0), new Town("C", 2, 0)),
                List.of(new Link(0, 1), new Link(1, 2)),
                Transit.builder().set(0, 2, 1).build());
        return new Event.Start(Event.Start.FORMAT, 1, List.of("a", "b"), 99, Rules.DEFAULT, List.of(1L, 1L), map);
    }

    static List<Event> events() {
        return List.of(
                new Event.Auction(1, List.of(0, 1)),
                new Event.Bid(0, Lot.of(0), 1, null),
                new Event.Foul(1, Event.Foul.Reason.ERROR, Event.Foul.Out.AUCTION, ""),
                new Event.Pass(0),
                new Event.Award(0, Lot.of(0), 1, false));
    }
}
