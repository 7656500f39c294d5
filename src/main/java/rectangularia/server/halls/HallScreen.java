package rectangularia.server.halls;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.springframework.web.socket.CloseStatus;
import rectangularia.people.Order;
import rectangularia.server.live.Outlet;
import rectangularia.support.Json;

/** One socket on a game with people. Each frame is the whole picture, so a slow screen skips frames and loses nothing. */
final class HallScreen {
    /** A page that hears nothing for much longer than this knows that its connection is dead. */
    private static final long HEARTBEAT_MILLIS = 4000;

    /** What only that seat is told. */
    record OwnSeat(int company, @Nullable Order order) {}

    /** @param now the bidding's clock, by which the countdown closes */
    private record HallFrame(
            long now, @JsonRawValue String hall, @Nullable OwnSeat you) {}

    private final Hall hall;
    private final @Nullable String browser;
    private final Outlet outlet;
    private @Nullable HallFrame sent;

    /** @param browser null for an onlooker */
    HallScreen(Hall hall, @Nullable String browser, Outlet outlet) {
        this.hall = hall;
        this.browser = browser;
        this.outlet = outlet;
    }

    Hall hall() {
        return hall;
    }

    OptionalInt company(StoredHall stored) {
        return stored.companyOf(browser);
    }

    /** @param view a {@link HallView} of the stored, in JSON */
    void show(StoredHall stored, String view) {
        OptionalInt company = company(stored);
        if (hall.isClosed() || (browser != null && company.isEmpty())) {
            // The page then asks the server what has become of it.
            outlet.close(CloseStatus.GOING_AWAY);
            return;
        }
        OwnSeat you = company.isEmpty()
                ? null
                : new OwnSeat(
                        company.getAsInt(),
                        hall.bidding().orderOf(company.getAsInt()).orElse(null));
        boolean stale = sent == null
                || !sent.hall.equals(view)
                || !Objects.equals(sent.you, you)
                || Hall.now() - sent.now > HEARTBEAT_MILLIS;
        if (stale && outlet.isReady()) {
            sent = new HallFrame(Hall.now(), view, you);
            outlet.send(Json.write(sent), () -> {});
        }
    }
}
