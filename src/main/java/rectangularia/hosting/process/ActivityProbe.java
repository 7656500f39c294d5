package rectangularia.hosting.process;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Tells from /proc what a tree of processes is doing. */
final class ActivityProbe {
    private final byte[] buffer = new byte[256];

    /** The /proc syscall file of the thread last seen waiting for input. It is kept open, to be read every turn. */
    private @Nullable RandomAccessFile reader;

    private String readerFile = "";

    /**
     * @param threads for each process, the bot's own threads, without the JVM's service threads
     */
    Activity of(Map<Long, List<Long>> threads) {
        boolean asleep = false;
        boolean mayWake = false;
        String reading = null;
        for (Map.Entry<Long, List<Long>> process : threads.entrySet()) {
            for (long thread : process.getValue()) {
                String file = process.getKey() + "/task/" + thread + "/syscall";
                SystemCall call = call(file, process.getKey(), thread);
                if (call == SystemCall.NONE) {
                    return Activity.WORKING;
                }
                // Timed waits and polls count only on the main thread: runtimes keep other threads in them all the
                // time.
                boolean main = thread == process.getKey();
                asleep |= call == SystemCall.SLEEP;
                mayWake |= main && call == SystemCall.WAIT_WITH_TIMEOUT;
                reading = call == SystemCall.READ_INPUT || (main && call == SystemCall.POLL_FOR_EVER) ? file : reading;
            }
        }
        if (reading == null) {
            return asleep ? Activity.ASLEEP : Activity.UNKNOWN;
        }
        remember(reading);
        return asleep || mayWake ? Activity.UNKNOWN : Activity.READING;
    }

    /** Some systems do not let a parent see its child's system calls, and still tell whether it runs. */
    private static SystemCall call(String file, long process, long thread) {
        String line = ProcFiles.read(file);
        ProcFiles.Stat stat = line.isEmpty() ? ProcFiles.stat(process, thread) : null;
        return stat != null && stat.state() == 'R' ? SystemCall.NONE : SystemCall.of(line);
    }

    /**
     * Checks only the thread that reads input, in microseconds: READING, WORKING, or UNKNOWN if all must be checked.
     */
    Activity ofReader() {
        if (reader == null) {
            return Activity.UNKNOWN;
        }
        try {
            reader.seek(0);
            return switch (SystemCall.of(
                    new String(buffer, 0, Math.max(0, reader.read(buffer)), StandardCharsets.ISO_8859_1))) {
                case READ_INPUT, POLL_FOR_EVER -> Activity.READING;
                case NONE -> Activity.WORKING;
                default -> Activity.UNKNOWN;
            };
        } catch (IOException ended) {
            close();
            return Activity.UNKNOWN;
        }
    }

    private void remember(String file) {
        if (!file.equals(readerFile)) {
            close();
            try {
                reader = new RandomAccessFile("/proc/" + file, "r");
                readerFile = file;
            } catch (IOException ended) {
                // The thread has ended. The next check of all threads finds the new reader.
            }
        }
    }

    void close() {
        IOUtils.closeQuietly(reader);
        reader = null;
        readerFile = "";
    }
}
