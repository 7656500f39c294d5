package rectangularia.server.bots;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.background.ServerRights;
import rectangularia.server.bots.WaitingUploadRepository.WaitingUpload;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.storage.Shutdown;

/** Checks the uploads that a shutdown or an outage has kept waiting. They still count from when they arrived. */
@Component
@ConditionalOnWebApplication
class InterruptedUploads {
    private static final Logger LOG = LoggerFactory.getLogger(InterruptedUploads.class);

    private static final Duration BETWEEN_TRIES = Duration.ofSeconds(2);

    private final WaitingUploadRepository waiting;
    private final UploadChecker checker;
    private final TeamNames teams;
    private final ArrivalLog arrivals;
    private final Shutdown shutdown;
    private final List<Runnable> fromBeforeStart;
    private final ExecutorService thread;

    /** Registers the waiting uploads with the {@link ArrivalLog} now, before any request or deadline is handled. */
    InterruptedUploads(
            WaitingUploadRepository waiting,
            UploadChecker checker,
            TeamNames teams,
            ArrivalLog arrivals,
            Shutdown shutdown) {
        this.waiting = waiting;
        this.checker = checker;
        this.teams = teams;
        this.arrivals = arrivals;
        this.shutdown = shutdown;
        thread = new ThreadPoolExecutor(
                0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), ServerRights.threads("interrupted-uploads-"));
        fromBeforeStart = waiting.all().stream().map(this::announce).toList();
    }

    @EventListener(ApplicationReadyEvent.class)
    void resume() {
        fromBeforeStart.forEach(thread::execute);
    }

    @EventListener
    void on(UploadChecker.Postponed postponed) {
        thread.execute(announce(postponed.upload()));
    }

    private Runnable announce(WaitingUpload upload) {
        return arrivals.resumed(upload.arrivedAt(), () -> {
            while (mustTryAgain(upload) && !shutdown.beginsWithin(BETWEEN_TRIES)) {
                LOG.debug("Upload {} is tried again", upload.id());
            }
            return upload;
        });
    }

    private boolean mustTryAgain(WaitingUpload upload) {
        try {
            // Check that it is still waiting: an earlier try may have committed although it reported a failure.
            if (!shutdown.hasBegun()
                    && checker.whyOff().isEmpty()
                    && waiting.all().contains(upload)) {
                Optional.ofNullable(upload.sent().author().team())
                        .flatMap(teams::callerOf)
                        .ifPresent(stillThere -> checker.finish(upload));
            }
        } catch (RuntimeException e) {
            if (UploadChecker.isWorthWaitingOut(e)) {
                return true;
            }
            LOG.warn("An upload that was kept waiting was not stored: {}", e.getMessage());
        }
        return false;
    }
}
