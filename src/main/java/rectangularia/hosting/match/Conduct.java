package rectangularia.hosting.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rectangularia.auction.Event;
import rectangularia.support.Money;

/** Counts a company's turns that did not go as its bot meant: fouls, and bids that the auctioneer changed. */
public record Conduct(int fouls, boolean droppedOut, int raised, int declined) {
    public static final Conduct CLEAN = new Conduct(0, false, 0, 0);

    /** @param turn one of the company's own */
    public Conduct after(Event turn) {
        if (turn instanceof Event.Foul foul) {
            return new Conduct(fouls + 1, droppedOut || foul.out() == Event.Foul.Out.GAME, raised, declined);
        }
        if (turn instanceof Event.Bid bid && bid.offered() != null) {
            return new Conduct(fouls, droppedOut, raised + 1, declined);
        }
        if (turn instanceof Event.Pass pass && pass.declined() != null) {
            return new Conduct(fouls, droppedOut, raised, declined + 1);
        }
        return this;
    }

    /** Such as "3 bids raised to 1% above the lead, and 1 bid taken as a pass". */
    public Optional<String> changedBids() {
        List<String> changes = new ArrayList<>();
        if (raised > 0) {
            changes.add(bids(raised) + " raised to 1% above the lead");
        }
        if (declined > 0) {
            changes.add(bids(declined) + " taken as " + (declined == 1 ? "a pass" : "passes"));
        }
        return changes.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", changes));
    }

    private static String bids(int count) {
        return Money.exact(count) + (count == 1 ? " bid" : " bids");
    }
}
