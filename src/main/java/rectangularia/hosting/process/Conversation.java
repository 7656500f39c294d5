package rectangularia.hosting.process;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A running program that is asked for a line at a time, and timed in CPU. One thread asks; interrupting it ends a wait
 * with a CancellationException.
 */
public final class Conversation implements AutoCloseable {
    private static final long REST_NANOS = 500_000_000;
    private static final long SPIN_NANOS = 200_000;
    private static final long GRACE_NANOS = 1_000_000_000;

    private final BotProcess process;
    private final CpuClock clock;
    private @Nullable Long leaveBy;
    private @Nullable Future<byte[]> readyForNext;
    private int members;

    /** How a wait for a program to stop working ended. */
    public enum Rest {
        READING,
        /** It is not at work, and the system does not tell what it waits for. */
        PRESUMED,
        NONE
    }

    public Conversation(Launch launch, Sandbox sandbox, BotLog log, int maxLine) throws IOException {
        process = new BotProcess(launch, sandbox, log, maxLine);
        clock = new CpuClock(process);
    }

    /** @param cpuSeconds the limit, or 0 for none */
    public Exchange exchange(double cpuSeconds) {
        return new Exchange(process, clock, cpuSeconds);
    }

    /** Starts the count afresh, so that neither the start-up nor an earlier game is held against the program. */
    public void beginGame() {
        clock.beginGame();
        members = process.tree().members().size();
    }

    public void logTo(BotLog log) {
        process.logTo(log);
    }

    public void openBank(double seconds) {
        clock.openBank((long) (seconds * 1e9));
    }

    /** Infinite if there is no bank. Any thread may ask. */
    public double secondsInBank() {
        return clock.hasBank() ? Math.max(0, (double) clock.nanosInBank() / 1e9) : Double.POSITIVE_INFINITY;
    }

    /** Stops a program that has used more than its bank. */
    public void checkBank() throws NoAnswerException {
        if (clock.hasBank() && clock.isOverdrawn()) {
            process.kill();
            throw new NoAnswerException(overdrawn(clock), true);
        }
    }

    /** The CPU time of this game so far. Any thread may ask. */
    public double cpuSeconds() {
        return (double) clock.gameNanos() / 1e9;
    }

    /** Waits a little for the program to finish what it was writing. */
    @SuppressWarnings("ThreadPriorityCheck") // The program may need this very processor.
    public Rest awaitRest() {
        long began = System.nanoTime();
        for (long waited = 0;
                waited < REST_NANOS && !Thread.currentThread().isInterrupted();
                waited = System.nanoTime() - began) {
            Activity activity = process.tree().activityOfReader();
            if (activity == Activity.UNKNOWN) {
                activity = process.tree().activity();
            }
            if (activity == Activity.READING || activity == Activity.UNKNOWN) {
                return activity == Activity.READING ? Rest.READING : Rest.PRESUMED;
            }
            if (waited < SPIN_NANOS) {
                Thread.yield();
            } else {
                LockSupport.parkNanos(waited / 8);
            }
        }
        return Rest.NONE;
    }

    /** Hands over the output that nobody asked for. */
    public void drainOutput(Consumer<byte[]> lines) throws NoAnswerException {
        try {
            process.pipes().output().drain(lines);
        } catch (IOException e) {
            throw failure(process, e);
        }
    }

    /** @param reason a clause such as "it used too much" */
    public NoAnswerException stop(String reason) {
        process.stop(reason);
        return gone(process);
    }

    /** Sends a last message and closes the program's input. It then has a second to leave. */
    public void sayLast(byte[] message) {
        process.measure(true);
        process.pipes().sayLast(message);
        leaveBy = System.nanoTime() + GRACE_NANOS;
    }

    /** Sends a game's last message to a program that may play another. It then has a second to say that it can. */
    public void endGame(byte[] message) {
        process.measure();
        readyForNext = process.pipes().askWithoutWaiting(message);
        leaveBy = System.nanoTime() + GRACE_NANOS;
    }

    /** After {@link #endGame}: whether it gave that line, ended its log, and left no process of its own behind. */
    public boolean awaitReadyForNext(byte[] expected) {
        Future<byte[]> answer = readyForNext;
        readyForNext = null;
        try {
            if (answer == null
                    || leaveBy == null
                    || !Arrays.equals(answer.get(leaveBy - System.nanoTime(), TimeUnit.NANOSECONDS), expected)
                    || !process.pump().awaitEndOfGame(GRACE_NANOS)) {
                return false;
            }
        } catch (ExecutionException | TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        leaveBy = null;
        process.logTo(new BotLog(null));
        process.measure(true);
        return isAlive() && process.tree().members().size() <= members;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    long heldBytes() {
        return process.heldBytes();
    }

    /** Waits for the rest of the second that {@link #sayLast} gave. */
    public void awaitLeaving() {
        try {
            if (leaveBy != null) {
                process.awaitExit(leaveBy - System.nanoTime());
            }
        } catch (CancellationException interrupted) {
            // The thread keeps its interrupt, and the program loses its last second.
        }
    }

    @Override
    public void close() {
        awaitLeaving();
        process.close();
    }

    static NoAnswerException failure(BotProcess process, @Nullable Throwable cause) {
        if (cause instanceof LineReader.FloodException) {
            process.stop("it wrote more than " + BotLimits.mebibytes(BotLimits.FLOOD_BYTES) + " in place of an answer");
        } else {
            process.awaitExit(2 * GRACE_NANOS);
        }
        return gone(process);
    }

    static NoAnswerException gone(BotProcess process) {
        NoAnswerException gone = new NoAnswerException(process.fate("the bot"), false);
        process.kill();
        return gone;
    }

    static String overdrawn(CpuClock clock) {
        return String.format(
                Locale.ROOT,
                "the bot used %.2f s of CPU in its turns, and its time bank held %s s",
                (double) (clock.bankSize() - clock.nanosInBank()) / 1e9,
                BigDecimal.valueOf(clock.bankSize(), 9).stripTrailingZeros().toPlainString());
    }
}
