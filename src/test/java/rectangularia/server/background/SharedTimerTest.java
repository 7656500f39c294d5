package rectangularia.server.background;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SharedTimerTest {
    private record QuickTask(Runnable work) implements TimedTask {
        @Override
        public String title() {
            return "A test's task";
        }

        @Override
        public Duration pause() {
            return Duration.ofMillis(1);
        }

        @Override
        public void step() {
            work.run();
        }
    }

    @Test
    void aTaskGoesOnThoughItFailsAndAnotherIsStuck() throws InterruptedException {
        Semaphore stuck = new Semaphore(0);
        CountDownLatch steps = new CountDownLatch(3);
        SharedTimer timer = new SharedTimer(List.of(
                new QuickTask(() -> {
                    stuck.acquireUninterruptibly();
                    stuck.release();
                }),
                new QuickTask(() -> {
                    steps.countDown();
                    throw new StackOverflowError("on purpose");
                })));

        timer.start();
        try {
            assertThat(steps.await(30, TimeUnit.SECONDS)).isTrue();
        } finally {
            stuck.release();
            timer.stop();
        }
    }
}
