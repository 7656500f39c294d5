package rectangularia.auction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import rectangularia.network.RailMap;
import rectangularia.testing.TestMaps;

/** A referee that a test moves by hand. */
final class TestGame {
    /** Links 0 and 1 are parallel. Link 2 meets them in B, and link 3 meets only link 2. */
    static final RailMap MAP =
            TestMaps.of("A,0,0 B,100,0 C,300,0 D,300,100", "A,B A,B B,C C,D", "A,B,100 B,C,10 A,D,1000");

    final List<Event> events = new ArrayList<>();
    final GameState state;
    final Referee referee;

    TestGame(int companies) {
        this(companies, Rules.DEFAULT, 1);
    }

    TestGame(int companies, Rules rules, long seed) {
        state = new GameState(Event.Start.of(MAP, rules, seed, Collections.nCopies(companies, "bot")));
        referee = new Referee(state, event -> events.add(state.auctioneer().mark(event)));
        referee.openBidding();
    }

    GameView view() {
        return state.viewFor(referee.onTurn(), 0);
    }

    /** Gives the event of the turn. */
    Event bid(long amount, int... links) {
        return take(Move.bid(Lot.of(links), amount));
    }

    Event take(Move move) {
        int before = events.size();
        state.auctioneer().take(move, referee);
        return events.get(before);
    }

    void passUntilTurnOf(int company) {
        while (referee.onTurn() != company) {
            take(Move.pass());
        }
    }

    /** Passes until the auction closes, and gives its award. */
    Event.Award close() {
        int sold = state.awards().size();
        while (state.awards().size() == sold) {
            take(Move.pass());
        }
        return state.awards().get(sold);
    }

    <T extends Event> List<T> all(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
