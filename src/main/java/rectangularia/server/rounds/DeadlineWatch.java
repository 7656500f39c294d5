package rectangularia.server.rounds;

import java.time.Duration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;
import rectangularia.server.background.TimedTask;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.storage.Shutdown;

/**
 * Closes each round, and ends each extension, once its deadline has passed and all that arrived in time is stored. It
 * polls the database, so a deadline that passed while the server was down is handled at the next start.
 */
@Component
@ConditionalOnWebApplication
class DeadlineWatch implements TimedTask {
    private final RoundRepository rounds;
    private final RoundLifecycle lifecycle;
    private final ExtensionRepository extensions;
    private final RoundAmendments amendments;
    private final ArrivalLog arrivals;
    private final Shutdown shutdown;

    DeadlineWatch(
            RoundRepository rounds,
            RoundLifecycle lifecycle,
            ExtensionRepository extensions,
            RoundAmendments amendments,
            ArrivalLog arrivals,
            Shutdown shutdown) {
        this.rounds = rounds;
        this.lifecycle = lifecycle;
        this.extensions = extensions;
        this.amendments = amendments;
        this.arrivals = arrivals;
        this.shutdown = shutdown;
    }

    @Override
    public String title() {
        return "The watch on deadlines";
    }

    @Override
    public Duration pause() {
        return Duration.ofMillis(500);
    }

    @Override
    public synchronized void step() {
        for (Round round : rounds.unfixed()) {
            // A shutdown abandons uploads' checks until the next start, and the round must wait for those checks.
            if (arrivals.areDoneUntil(round.deadline().toInstant()) && !shutdown.hasBegun()) {
                lifecycle.close(round);
            }
        }
        for (Extension extension : extensions.pending()) {
            if (arrivals.areDoneUntil(extension.deadline()) && !shutdown.hasBegun()) {
                amendments.apply(extension);
            }
        }
    }
}
