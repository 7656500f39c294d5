package rectangularia.server.rounds;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.server.web.CourseZone;

/**
 * The time zone of the last round's deadline, or the server's own if there is no round. It is cached, because a page
 * asks for it for every timestamp that it shows.
 */
@Component
class RoundZone implements CourseZone {
    private final RoundRepository rounds;
    private @Nullable ZoneId zone;

    RoundZone(RoundRepository rounds) {
        this.rounds = rounds;
    }

    @Override
    public synchronized ZoneId zone() {
        if (zone == null) {
            zone = rounds.all().stream()
                    .reduce((earlier, later) -> later)
                    .map(round -> round.deadline().getZone())
                    .orElseGet(ZoneId::systemDefault);
        }
        return zone;
    }

    /** Call it once a change to a round is committed. */
    synchronized void forget() {
        zone = null;
    }
}
