package rectangularia.server.halls;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.socket.CloseStatus;
import rectangularia.server.live.FrameSender;
import rectangularia.support.Json;

/** One socket on a game with people. Each frame holds the whole state, so a slow screen can safely skip frames. */
final class HallScreen {
    /** A page that hears nothing for much longer than this knows that its connection is dead. */
    private static final long HEARTBEAT_MILLIS = 4000;

    /**
     * @param now the server's time, on the countdown's clock
     */
    private record HallFrame(long now, @JsonRawValue String hall, HallFrames.@Nullable OwnSeat you) {}

    private final Hall hall;
    private final @Nullable String player;
    private final FrameSender sender;
    private final long openedAt = System.nanoTime();
    private @Nullable HallFrame sent;

    /** @param player the browser of someone who plays; null for a spectator */
    HallScreen(Hall hall, @Nullable String player, FrameSender sender) {
        this.hall = hall;
        this.player = player;
        this.sender = sender;
    }

    Hall hall() {
        return hall;
    }

    @Nullable
    String player() {
        return player;
    }

    long openedAt() {
        return openedAt;
    }

    /** The page then asks the server what has become of its seat. */
    void close() {
        sender.close(CloseStatus.GOING_AWAY);
    }

    void show(HallFrames frames) {
        HallPerson person = frames.personOf(player);
        if (hall.isClosed() || (person != null && !person.plays())) {
            close();
            return;
        }
        HallFrames.OwnSeat you = person == null ? null : frames.seatOf(person);
        if (player != null && you == null) {
            // The roster is changing at this moment, and the next update will have the seat.
            return;
        }
        boolean stale = sent == null
                || !sent.hall.equals(frames.shared())
                || !Objects.equals(sent.you, you)
                || Hall.now() - sent.now > HEARTBEAT_MILLIS;
        if (stale && sender.isReady()) {
            sent = new HallFrame(Hall.now(), frames.shared(), you);
            sender.send(Json.write(sent), () -> {});
        }
    }
}
