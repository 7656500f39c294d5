package rectangularia.hosting.process;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Questions to a program and its answers, a line each, timed in CPU. One thread asks; interrupting it ends a wait with
 * a CancellationException.
 */
public final class Conversation implements AutoCloseable {
    /** A program that has not answered in this many times its limit, by the clock, never will. */
    public static final int PATIENCE = 10;

    /** An answer that comes within this is timed by the wall clock alone. */
    private static final long QUICK_NANOS = 5_000_000;

    private static final long GLANCE_NANOS = 100_000_000;
    private static final long REST_NANOS = 500_000_000;
    private static final long GRACE_NANOS = 1_000_000_000;

    /** User time and system time are each cut to a whole tick. */
    private static final long ROUNDING_NANOS = 2 * ProcFiles.TICK_NANOS;

    private final BotProcess process;
    /** The CPU reading up to which all is charged. */
    private long charged;
    /** The wall time of the quick answers since then, which accounts for as much of the next reading. */
    private long quickNanos;

    private @Nullable Long leaveBy;

    /**
     * @param line longer than the limit only if it was cut
     * @param cpuSeconds since the last answer, so work between questions counts too
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record TimedLine(byte[] line, double cpuSeconds, boolean overTime, boolean quick) {}

    public Conversation(Launch launch, Sandbox sandbox, BotLog log, int maxLine) throws IOException {
        process = new BotProcess(launch, sandbox, log, maxLine);
    }

    /** @param cpuSeconds the limit, or 0 for none */
    public TimedLine ask(byte[] message, double cpuSeconds) throws NoAnswerException {
        long limit = cpuSeconds == 0 ? Long.MAX_VALUE / (2 * PATIENCE) : (long) (cpuSeconds * 1e9);
        long began = System.nanoTime();
        Future<byte[]> answer = process.pipes().ask(message);
        byte[] line = await(answer, QUICK_NANOS);
        long wall = System.nanoTime() - began;
        boolean quick = line != null;
        long used = Math.min(wall, QUICK_NANOS);
        quickNanos += used;
        if (line != null) {
            used += charge(process.lastUsage());
        } else {
            Reading before = process.measure();
            used += charge(before);
            line = awaitSlow(answer, began, before, PATIENCE * limit);
            long thinking = charge(process.measure());
            // Other systems cannot tell a JVM's threads apart, so there a turn costs at most its length.
            used += ProcFiles.AVAILABLE ? thinking : Math.min(thinking, System.nanoTime() - began);
        }
        return new TimedLine(line, (double) used / 1e9, used > limit + ROUNDING_NANOS, quick);
    }

    /** Starts the count afresh, so that nothing so far is held against the next answer. */
    public void forgive() {
        charge(process.measure());
        quickNanos = 0;
    }

    private long charge(Reading reading) {
        if (reading.cpuNanos() <= charged) {
            return 0;
        }
        long unaccounted = Math.max(0, reading.cpuNanos() - charged - quickNanos);
        charged = reading.cpuNanos();
        quickNanos = 0;
        return unaccounted;
    }

    private byte[] awaitSlow(Future<byte[]> answer, long began, Reading before, long patience)
            throws NoAnswerException {
        quickNanos = 0;
        while (true) {
            boolean late = isLate(System.nanoTime() - began, before, patience);
            boolean ended = hasExited(0);
            byte[] line = await(answer, ended ? GRACE_NANOS : GLANCE_NANOS);
            if (line != null) {
                return line;
            }
            if (ended) {
                throw gone();
            }
            if (late) {
                process.kill();
                throw new NoAnswerException("no answer came in " + PATIENCE + " times the limit, by the clock", true);
            }
        }
    }

    /** Time in which the machine was too busy to run the program is not held against it, up to a point. */
    private boolean isLate(long waited, Reading before, long patience) {
        if (waited < patience) {
            return false;
        }
        // The kernel adds a wait for a processor to its figure only when the wait is over.
        boolean running = process.isRunning();
        Reading now = process.measure(true);
        return now.cpuNanos() - before.cpuNanos() >= patience
                || (!running && waited - (now.starvedNanos() - before.starvedNanos()) >= patience)
                || waited / PATIENCE >= patience;
    }

    private byte @Nullable [] await(Future<byte[]> answer, long nanos) throws NoAnswerException {
        try {
            return answer.get(nanos, TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            return null;
        } catch (ExecutionException e) {
            throw failure(e.getCause());
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    /** Waits a little for the program to stop working, and says whether it did. */
    public boolean awaitRest() {
        long began = System.nanoTime();
        while (process.isRunning()) {
            if (System.nanoTime() - began > REST_NANOS || Thread.currentThread().isInterrupted()) {
                return false;
            }
            LockSupport.parkNanos(50_000);
        }
        return true;
    }

    /** Drops output that nobody asked for, and says whether there was any. */
    public boolean discardOutput() throws NoAnswerException {
        try {
            return process.pipes().discardOutput();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private NoAnswerException failure(@Nullable Throwable cause) {
        if (cause instanceof LineReader.FloodException) {
            return stop("it wrote more than " + BotLimits.mebibytes(BotLimits.FLOOD_BYTES) + " in place of an answer");
        }
        hasExited(2 * GRACE_NANOS);
        return gone();
    }

    private NoAnswerException gone() {
        NoAnswerException gone = new NoAnswerException(process.fate(), false);
        process.kill();
        return gone;
    }

    /** @param reason a clause such as "it used too much" */
    public NoAnswerException stop(String reason) {
        process.stop(reason);
        return gone();
    }

    private boolean hasExited(long nanos) {
        try {
            return process.awaitExit(nanos);
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    private static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("The wait for a bot was interrupted");
    }

    /** Sends a last message and closes the program's input. It then has a second to leave. */
    public void sayLast(byte[] message) {
        process.measure(true);
        process.pipes().sayLast(message);
        leaveBy = System.nanoTime() + GRACE_NANOS;
    }

    /** All CPU time so far. Any thread may ask. */
    public double cpuSeconds() {
        return (double) process.lastUsage().cpuNanos() / 1e9;
    }

    @Override
    public void close() {
        try {
            if (leaveBy != null) {
                process.awaitExit(leaveBy - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.close();
    }
}
