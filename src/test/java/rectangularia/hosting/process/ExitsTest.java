package rectangularia.hosting.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;

class ExitsTest {
    @Test
    @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
    void anEndIsSeenWhileTheCommonPoolIsTakenAndAnInterruptIsKept() throws IOException {
        int workers = ForkJoinPool.getCommonPoolParallelism();
        Semaphore gate = new Semaphore(0);
        for (int i = 0; i < workers; i++) {
            ForkJoinPool.commonPool().execute(gate::acquireUninterruptibly);
        }
        try {
            Process process = new ProcessBuilder("sleep", "0.2").start();
            Thread.currentThread().interrupt();

            Exits.await(process, 120);

            assertThat(Thread.interrupted()).isTrue();
            assertThat(process.isAlive()).isFalse();
        } finally {
            gate.release(workers);
        }
    }
}
