package rectangularia.server.bots;

import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.storage.ArrivalLog;

/** Checks the uploads that were waiting when the server last stopped. They still count from when they arrived. */
@Component
@ConditionalOnWebApplication
class InterruptedUploads {
    private static final Logger LOG = LoggerFactory.getLogger(InterruptedUploads.class);

    private final List<Runnable> checks;

    /** They are announced here, before any request or any round's deadline is looked at. */
    InterruptedUploads(WaitingUploadRepository waiting, UploadChecker checker, TeamNames teams, ArrivalLog arrivals) {
        checks = waiting.all().stream()
                .map(upload -> arrivals.resumed(
                        upload.arrivedAt(),
                        () -> teams.callerOf(upload.team())
                                .filter(team -> checker.whyOff().isEmpty())
                                .map(team -> checker.finish(upload, team))))
                .toList();
    }

    @EventListener(ApplicationReadyEvent.class)
    void resume() {
        Thread thread = new Thread(() -> checks.forEach(InterruptedUploads::attempt), "interrupted-uploads");
        thread.setDaemon(true);
        thread.start();
    }

    private static void attempt(Runnable check) {
        try {
            check.run();
        } catch (RuntimeException e) {
            LOG.warn("An upload from before the restart was not stored: {}", e.getMessage());
        }
    }
}
