package rectangularia.server.halls;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import rectangularia.server.background.ServerRights;

/** The thread that stores a game with people, from when it goes on until it ends or is told to stop. */
final class HallRun {
    private final AtomicBoolean wanted = new AtomicBoolean(true);
    private final Thread thread;

    /** @param work must ask often whether it is still wanted, because a thread in the database is never interrupted */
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
