package rectangularia.server.halls;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import rectangularia.server.background.ServerRights;

/** The thread that records a game with people, from its start or resumption until it ends or is stopped. */
final class HallRun {
    private final AtomicBoolean wanted = new AtomicBoolean(true);
    private final Thread thread;

    /**
     * @param work must poll the supplier and stop when it is false, because the thread is never interrupted
     */
    HallRun(String game, Consumer<BooleanSupplier> work) {
        thread = ServerRights.start("storing-" + game, () -> work.accept(wanted::get));
    }

    boolean isOver() {
        return !thread.isAlive();
    }

    void stop() {
        wanted.set(false);
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
