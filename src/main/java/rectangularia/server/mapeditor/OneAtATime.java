package rectangularia.server.mapeditor;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import rectangularia.server.web.Refusal;

/** Lets one request work at a time while a few wait, so that a class of authors cannot take every core or thread. */
final class OneAtATime {
    private final Semaphore places;
    private final Semaphore turn = new Semaphore(1, true);
    private final String whenFull;

    OneAtATime(int waiting, String whenFull) {
        places = new Semaphore(1 + waiting);
        this.whenFull = whenFull;
    }

    <T> T inTurn(Supplier<T> work) {
        if (!places.tryAcquire()) {
            throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, whenFull);
        }
        turn.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            turn.release();
            places.release();
        }
    }
}
