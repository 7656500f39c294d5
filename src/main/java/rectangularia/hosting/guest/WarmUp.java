package rectangularia.hosting.guest;

import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.util.Objects;
import rectangularia.auction.Event;
import rectangularia.auction.GameState;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.support.Json;

/** Plays through a tiny game before the clock starts, so that loading the library's classes costs the bot nothing. */
final class WarmUp {
    private static final String START = """
            {"type":"start","format":1,"seed":1,"companies":["a","b"],"budget":99,"rules":{"budget":"network"},
             "minimumBids":[1,1],"map":{"name":"","links":[[0,1],[1,2]],"transit":[[0,2,1]],
             "towns":[{"name":"A","x":0,"y":0},{"name":"B","x":1,"y":0},{"name":"C","x":2,"y":0}]}}""";

    private static final String EVENTS = """
            {"type":"auction","number":1,"order":[0,1]}
            {"type":"bid","company":0,"links":[0],"amount":1}
            {"type":"foul","company":1,"reason":"ERROR","out":"auction","detail":""}
            {"type":"pass","company":0}
            {"type":"award","company":0,"links":[0],"amount":1,"capped":false}""";

    private WarmUp() {}

    static void run(ObjectReader events) throws IOException {
        GameState state = new GameState(events.readValue(START));
        GameView view = state.viewFor(0, 1);
        for (String line : EVENTS.lines().toList()) {
            state.apply(events.<Event>readValue(line));
        }
        Objects.requireNonNull(view.revenue());
        view.legalLots().forEach(lot -> Json.write(Replies.of(Move.bid(lot, view.leastLeadingBid(lot), "note"))));
    }
}
