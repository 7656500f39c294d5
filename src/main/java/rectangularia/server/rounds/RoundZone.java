package rectangularia.server.rounds;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.server.web.CourseZone;

/** The zone of the last deadline, or the server's own while there is no round. A page asks for it once for each time that it shows. */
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
