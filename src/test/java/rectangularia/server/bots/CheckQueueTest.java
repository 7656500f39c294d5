package rectangularia.server.bots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class CheckQueueTest {
    @Test
    void checksRunInTurnAndThoseThatHaveNoPlaceAreRefused() throws InterruptedException {
        CheckQueue queue = new CheckQueue(1, 1);
        CompletableFuture<String> done = new CompletableFuture<>();
        List<String> begun = new CopyOnWriteArrayList<>();
        List<Thread> teams = List.of("a", "b").stream()
                .map(team -> new Thread(() -> queue.inTurn(team, () -> begun.add(team) ? done.join() : "")))
                .toList();
        for (Thread team : teams) {
            team.start();
            await().until(() -> team.getState() == Thread.State.WAITING && !begun.isEmpty());
        }

        assertThat(begun).containsExactly("a");
        assertThatThrownBy(() -> queue.inTurn("a", () -> "")).hasMessageContaining("still being checked");
        assertThatThrownBy(() -> queue.inTurn("c", () -> "")).hasMessageContaining("2 uploads are in the queue");
        done.complete("");
        for (Thread team : teams) {
            team.join();
        }
        assertThat(begun).containsExactly("a", "b");
        assertThat(queue.inTurn("a", () -> "again")).isEqualTo("again");
    }
}
