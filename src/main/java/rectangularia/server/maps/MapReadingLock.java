package rectangularia.server.maps;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Lets only one new map be read at a time, because reading the largest takes half of a 256 MB heap. */
@Component
class MapReadingLock {
    private final ReentrantLock lock = new ReentrantLock(true);

    <T> T holdFor(Supplier<T> work) {
        lock.lock();
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
