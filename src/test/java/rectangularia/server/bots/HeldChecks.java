package rectangularia.server.bots;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.test.util.ReflectionTestUtils;
import rectangularia.server.storage.Shutdown;
import rectangularia.testing.TestServer;

/** Takes both turns of a server's queue of checks, as two slow uploads would, so that later uploads wait. */
public final class HeldChecks {
    private final TestServer server;
    private final CompletableFuture<String> released = new CompletableFuture<>();

    public HeldChecks(TestServer server) {
        this.server = server;
        CheckQueue queue = (CheckQueue) ReflectionTestUtils.getField(server.bean(UploadChecker.class), "queue");
        Set<String> begun = ConcurrentHashMap.newKeySet();
        for (String holder : List.of("one", "other")) {
            Thread thread = new Thread(() -> queue.inTurn(holder, () -> begun.add(holder) ? released.join() : ""));
            thread.setDaemon(true);
            thread.start();
        }
        await().atMost(Duration.ofMinutes(1)).until(() -> begun.size() == 2);
    }

    public void awaitWaiting(int uploads) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> server.bean(WaitingUploadRepository.class).all().size() == uploads);
    }

    public void release() {
        released.complete("");
    }

    public void releaseAsTheServerStops() {
        ReflectionTestUtils.invokeMethod(server.bean(Shutdown.class), "begin");
        release();
    }
}
