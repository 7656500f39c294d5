package rectangularia.hosting.process;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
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

    /** Whether this system can tell a program's own waiting from a busy machine. */
    public static boolean seesWaiting() {
        return Platform.current().showsThreads();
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

    /** Moves all that the program has printed so far into its log. The program is not charged for this. */
    public void collectLog() {
        process.pump().endTurn();
    }

    public void openBank(double seconds) {
        clock.openBank((long) (seconds * 1e9));
    }

    /** Infinite if there is no bank. Any thread may ask. */
    public double secondsInBank() {
        return clock.hasBank() ? Math.max(0, (double) clock.nanosInBank() / 1e9) : Double.POSITIVE_INFINITY;
    }

    /** What the bank has paid for sleeping and waiting. Any thread may ask. */
    public double waitedSeconds() {
        return (double) clock.waits().waitedNanos() / 1e9;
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

    /** Waits a little for the program to finish what it was writing. Its time bank pays if it sleeps meanwhile. */
    @SuppressWarnings("ThreadPriorityCheck") // It yields, because the program may need this processor.
    public Rest awaitRest() {
        WaitClock waits = clock.waits();
        waits.start();
        long began = System.nanoTime();
        Rest rest = Rest.NONE;
        for (long now = began;
                now - began < REST_NANOS && !Thread.currentThread().isInterrupted();
                now = System.nanoTime()) {
            rest = rest();
            if (rest != Rest.NONE) {
                break;
            }
            waits.lookIfDue(now, () -> rest() == Rest.NONE);
            if (now - began < SPIN_NANOS) {
                Thread.yield();
            } else {
                LockSupport.parkNanos(Math.min((now - began) / 8, waits.nanosUntilLook()));
            }
        }
        waits.stop();
        return rest;
    }

    private Rest rest() {
        Activity activity = process.tree().activityOfReader();
        return switch (activity == Activity.UNKNOWN ? process.tree().activity() : activity) {
            case READING -> Rest.READING;
            case UNKNOWN -> Rest.PRESUMED;
            case WORKING, ASLEEP -> Rest.NONE;
        };
    }

    /** Hands over the output that nobody asked for. */
    public void drainOutput(Consumer<byte[]> lines) throws NoAnswerException {
        HandlingTime handling = new HandlingTime(clock.waits());
        try {
            process.pipes()
                    .output()
                    .drain(
                            line -> {
                                handling.nextLine();
                                lines.accept(line);
                            },
                            clock::isSurelyOverdrawn);
        } catch (IOException e) {
            throw failure(process, e);
        }
        handling.stop();
        if (clock.isSurelyOverdrawn()) {
            checkBank();
        }
    }

    /** @param reason a clause such as "it used too much" */
    public NoAnswerException stop(String reason) {
        process.stop(reason);
        return gone(process);
    }

    /** Sends a last message and closes the program's input. It then has a second to exit. */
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
            // The interrupt flag stays set, and the program is not given the rest of its second.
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
        NoAnswerException gone = new NoAnswerException(process.fate("the bot"), false, process.exitStatus());
        process.kill();
        return gone;
    }

    static String overdrawn(CpuClock clock) {
        double cpu = (double) clock.bankedCpuNanos() / 1e9;
        double waited = (double) clock.waits().waitedNanos() / 1e9;
        String spent = clock.isBlind()
                ? "took %.2f s"
                : clock.waits().isOn() ? "used %.2f s of CPU and slept or waited for %.2f s" : "used %.2f s of CPU";
        return "the bot " + String.format(Locale.ROOT, spent, cpu, waited) + " in its turns, and its time bank held "
                + plainSeconds(clock.bankSize()) + " s";
    }

    static String plainSeconds(long nanos) {
        return BigDecimal.valueOf(nanos, 9)
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
