package rectangularia.hosting.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import rectangularia.testing.Needs;

class PortableProcessTreeTest {
    @Test
    void findsAChildAndKeepsItsTimeAfterItEnds() throws IOException {
        Needs.that(System.getProperty("os.name").equals("Linux"), "a system that reports other processes' CPU time");
        String script = "(i=0; while [ $i -lt 20000000 ]; do i=$((i+1)); done) & wait";
        Process shell = new ProcessBuilder("/bin/sh", "-c", script).start();
        ProcessTree tree = new PortableProcessTree(shell.toHandle(), Platform.current());
        try {
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> tree.measure(false).cpuNanos() > 100_000_000);
            assertThat(tree.members()).hasSize(2);
        } finally {
            tree.members().forEach(ProcessHandle::destroyForcibly);
        }
        shell.onExit().join();
        assertThat(tree.measure(false).cpuNanos()).isGreaterThan(100_000_000);
    }
}
