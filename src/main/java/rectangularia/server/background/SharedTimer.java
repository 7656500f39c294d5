package rectangularia.server.background;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Repeats every {@link TimedTask}. It has as many threads as tasks, so a slow one never holds up a deadline. */
@Component
@ConditionalOnWebApplication
class SharedTimer {
    private static final Logger LOG = LoggerFactory.getLogger(SharedTimer.class);
    private static final int SECONDS_TO_STOP = 15;

    private final List<TimedTask> tasks;
    private final ScheduledExecutorService threads;

    SharedTimer(List<TimedTask> tasks) {
        this.tasks = tasks;
        threads = Executors.newScheduledThreadPool(tasks.size(), ServerRights.threads("timer-"));
    }

    @EventListener(ApplicationReadyEvent.class)
    @SuppressWarnings("FutureReturnValueIgnored") // A repetition reports its own failures.
    void start() {
        for (TimedTask task : tasks) {
            threads.scheduleWithFixedDelay(new Repetition(task), 0, task.pause().toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    /** Runs just after the shutdown is announced. It interrupts no task, because H2 would then close its file. */
    @EventListener(ContextClosedEvent.class)
    @Order(Ordered.HIGHEST_PRECEDENCE + 1)
    void stop() throws InterruptedException {
        threads.shutdown();
        threads.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    }

    /** Logs only the first of a series of failures. An uncaught one would silently cancel all later runs. */
    private static final class Repetition implements Runnable {
        private final TimedTask task;
        private boolean failing;

        Repetition(TimedTask task) {
            this.task = task;
        }

        @Override
        public void run() {
            try {
                task.step();
                failing = false;
            } catch (RuntimeException | Error e) {
                if (!failing) {
                    LOG.warn("{} is held up, and will go on as soon as it can.", task.title(), e);
                }
                failing = true;
            }
        }
    }
}
