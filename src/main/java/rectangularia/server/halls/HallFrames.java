package rectangularia.server.halls;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.people.Attention;
import rectangularia.people.LiveBidding;
import rectangularia.people.Order;
import rectangularia.people.SeatView;
import rectangularia.support.Json;

/**
 * What the screens of one hall are to show. The part that they share is written once for all of them, and only when it
 * changes. One thread at a time may use this.
 */
final class HallFrames {
    /**
     * What only one player is told.
     *
     * @param setBy who last set or withdrew the order in this auction
     */
    record OwnSeat(
            int company,
            @Nullable Order order,
            String name,
            List<String> teammates,
            @Nullable String setBy,
            Attention attention,
            int teammatesDone,
            boolean agreedToEnd) {}

    private final StoredHall stored;
    private final HallView lobby;
    private final Map<String, HallPerson> byBrowser = new HashMap<>();
    private final Map<Integer, String> names = new HashMap<>();
    private final Map<Integer, List<String>> teammates = new HashMap<>();

    private @Nullable HallView view;
    private String json = "";
    private Map<Integer, SeatView> seats = Map.of();

    HallFrames(StoredHall stored, List<Event.Award> pastSales) {
        this.stored = stored;
        lobby = HallView.of(stored, pastSales);
        for (HallPerson person : stored.people()) {
            byBrowser.put(person.browser(), person);
            names.put(person.number(), person.name());
        }
        HallRoster roster = stored.roster();
        for (int company : roster.forPeople()) {
            List<HallPerson> team = roster.teamOf(company);
            for (HallPerson person : team) {
                teammates.put(
                        person.number(),
                        team.stream()
                                .filter(other -> other.number() != person.number())
                                .map(HallPerson::name)
                                .toList());
            }
        }
    }

    boolean isOf(StoredHall other) {
        return stored.equals(other);
    }

    void read(LiveBidding bidding) {
        LiveBidding.Snapshot now = bidding.snapshot();
        seats = now.seats();
        HallView next = lobby.with(now.shared());
        if (!next.equals(view)) {
            view = next;
            json = Json.write(next);
        }
    }

    /** A {@link HallView} in JSON. */
    String shared() {
        return json;
    }

    @Nullable
    HallPerson personOf(@Nullable String browser) {
        return byBrowser.get(browser);
    }

    /** Null unless the person plays. */
    @Nullable
    OwnSeat seatOf(HallPerson person) {
        SeatView seat = seats.get(person.number());
        Integer company = person.company();
        if (seat == null || company == null) {
            return null;
        }
        return new OwnSeat(
                company,
                seat.order(),
                person.name(),
                teammates.getOrDefault(person.number(), List.of()),
                names.get(seat.setBy()),
                seat.attention(),
                seat.teammatesDone(),
                seat.agreedToEnd());
    }
}
