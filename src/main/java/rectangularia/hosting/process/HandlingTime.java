package rectangularia.hosting.process;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Tells a {@link WaitClock} how much CPU time the calling thread spends on lines that are no reply. */
final class HandlingTime {
    private static final int LINES_PER_READING = 256;

    /** The bean is slow to load, so this holder loads it only when a game needs it. */
    private static final class Beans {
        static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    }

    private final WaitClock waits;
    private long since;
    private int lines;

    HandlingTime(WaitClock waits) {
        this.waits = waits;
    }

    /** The thread is about to deal with one more line. */
    void nextLine() {
        if (lines == LINES_PER_READING) {
            stop();
        }
        if (waits.isOn() && lines++ == 0) {
            since = Beans.THREADS.getCurrentThreadCpuTime();
        }
    }

    /** The thread has stopped handling lines, so its CPU time is reported. */
    void stop() {
        if (lines > 0) {
            lines = 0;
            waits.addHandling(Beans.THREADS.getCurrentThreadCpuTime() - since);
        }
    }
}
