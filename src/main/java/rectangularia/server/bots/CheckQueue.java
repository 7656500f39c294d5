package rectangularia.server.bots;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import rectangularia.server.web.Refusal;

/** Limits how many uploads are checked at once and how many may wait. Each uploader may have only one in the queue. */
final class CheckQueue {
    private final Semaphore running;
    private final int places;
    private final String kind;
    private final Set<String> uploaders = new HashSet<>();

    CheckQueue(int atOnce, int waiting) {
        this("upload", atOnce, waiting);
    }

    /** @param kind what the refusals call the thing that is checked */
    CheckQueue(String kind, int atOnce, int waiting) {
        this.kind = kind;
        running = new Semaphore(atOnce, true);
        places = atOnce + waiting;
    }

    <T> T inTurn(String uploader, Supplier<T> check) {
        return inTurn(uploader, () -> {}, check);
    }

    /** @param admitted runs once the uploader has a place, before the wait for its turn */
    <T> T inTurn(String uploader, Runnable admitted, Supplier<T> check) {
        enter(uploader);
        try {
            admitted.run();
            running.acquire();
            try {
                return check.get();
            } finally {
                running.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "The server is stopping. Try again later.");
        } finally {
            leave(uploader);
        }
    }

    private synchronized void enter(String uploader) {
        if (uploaders.contains(uploader)) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS, "Your last " + kind + " is still being checked. Wait for it.");
        }
        if (uploaders.size() == places) {
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE, places + " " + kind + "s are in the queue. Try again in a minute.");
        }
        uploaders.add(uploader);
    }

    private synchronized void leave(String uploader) {
        uploaders.remove(uploader);
    }
}
