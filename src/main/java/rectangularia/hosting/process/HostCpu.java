package rectangularia.hosting.process;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** The calling thread's CPU clock. It is slow to load, so only a game that needs it does. */
final class HostCpu {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private HostCpu() {}

    static long nanos() {
        return THREADS.getCurrentThreadCpuTime();
    }
}
