package rectangularia.hosting.process;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One message to a program, and the lines that it writes until it has answered, under one time limit. */
public final class Exchange {
    /** A program that has not answered in this many times its limit, by the wall clock, is stopped. */
    public static final int PATIENCE = 10;

    /** An answer that comes within this, and within a twentieth of its limit, is timed by the wall clock alone. */
    private static final long QUICK_NANOS = 25_000_000;

    private static final long GLANCE_NANOS = 100_000_000;
    private static final long LAST_WORDS_NANOS = 1_000_000_000;
    private static final long NO_LIMIT = Long.MAX_VALUE / (2 * PATIENCE * PATIENCE);
    private static final long LEAST_PAUSE_NANOS = 50_000;
    private static final long LONGEST_PAUSE_NANOS = 5_000_000;

    /** The host checks what a program is doing only after it has been silent for this long. */
    private static final long SILENCE_NANOS = 2_000_000;

    private final BotProcess process;
    private final CpuClock clock;
    private final long limit;
    private final long quick;
    private final long patience;
    private final long began = System.nanoTime();
    private final Reading before;
    private final WaitClock waits;
    private final HandlingTime handling;
    private long starvedBefore = -1;
    private @Nullable Overdue overdue;
    private boolean endsAtLimit;
    private boolean slow;
    private long used;
    private long hostNanos;
    private long heardBytes;

    /** A moment at which the program seemed late, but may have been in the queue for a processor. */
    private record Overdue(long waited, long cpuNanos) {}

    /** @param cpuSeconds since the last exchange, so work between two counts too */
    public record Timing(double cpuSeconds, boolean overTime) {}

    /** @param cpuSeconds the limit, or 0 for none */
    Exchange(BotProcess process, CpuClock clock, double cpuSeconds) {
        this.process = process;
        this.clock = clock;
        limit = cpuSeconds == 0 ? NO_LIMIT : (long) (cpuSeconds * 1e9);
        patience = PATIENCE * (cpuSeconds == 0 && clock.hasBank() ? clock.bankSize() : limit);
        quick = Math.min(QUICK_NANOS, limit / 20);
        before = process.lastUsage();
        waits = clock.waits();
        handling = new HandlingTime(waits);
    }

    /** Stops the program as soon as it is over the limit, for when no later answer could save it. */
    public Exchange endingAtLimit() {
        // Other systems cannot tell a JVM's threads apart.
        endsAtLimit = Platform.current().showsThreads();
        return this;
    }

    /** Sends a message and waits for a line. One that is too long comes cut to a byte more than the limit. */
    public byte[] ask(byte[] message) throws NoAnswerException {
        handling.stop();
        Future<byte[]> answer = process.pipes().ask(message, waits);
        byte[] line = await(answer, quick);
        while (line == null) {
            // The program may be blocked on a full log pipe.
            process.pump().catchUp();
            noteIfSlow();
            boolean late = isLate();
            boolean ended = process.awaitExit(0);
            line = await(answer, ended ? LAST_WORDS_NANOS : GLANCE_NANOS);
            if (line == null) {
                giveUpIf(ended, late);
            }
        }
        waits.stop();
        return heard(line);
    }

    /**
     * Waits for one more line. Null if the program has gone back to waiting for input without writing one.
     *
     * @param hasDoubtfulAnswer whether a line that may be the answer has come. If so, a short silence ends the wait on
     *     a system that cannot tell what the program is doing
     */
    public byte @Nullable [] nextLine(boolean hasDoubtfulAnswer) throws NoAnswerException {
        waits.start();
        long since = System.nanoTime();
        for (byte[] line = poll(); ; line = poll()) {
            if (line != null) {
                waits.pause();
                return heard(line);
            }
            long now = System.nanoTime();
            handling.stop();
            long silence = now - since;
            if (silence > SILENCE_NANOS) {
                process.pump().catchUp();
                noteIfSlow();
                boolean ended = process.awaitExit(0);
                boolean late = isLate();
                Activity activity = process.tree().activity();
                boolean done = activity == Activity.READING
                        ? isSurelyReading()
                        : activity == Activity.UNKNOWN
                                && !ended
                                && (late || (hasDoubtfulAnswer && silence > GLANCE_NANOS));
                // It may have written a line just before it stopped.
                line = poll();
                if (line != null || done) {
                    waits.stop();
                    return line == null ? null : heard(line);
                }
                giveUpIf(ended, late);
            }
            waits.lookIfDue(now, process.pipes().output()::isSilent);
            long pause = Math.max(LEAST_PAUSE_NANOS, Math.min(silence / 8, LONGEST_PAUSE_NANOS));
            LockSupport.parkNanos(Math.min(pause, waits.nanosUntilLook()));
        }
    }

    /**
     * Checks again: threads are not all read at one moment, and a process that was just started may have been missed.
     */
    private boolean isSurelyReading() {
        process.measure(true);
        return process.tree().activity() == Activity.READING;
    }

    /** Counts work that the host did on the program's behalf as the program's own. */
    public void charge(long nanos) {
        hostNanos += nanos;
        clock.chargeQuestion(nanos);
    }

    /** How much more the host may do for the program before its time is certainly up. */
    public long nanosLeft() {
        return Math.min(limit - hostNanos, Math.min(NO_LIMIT, clock.nanosInBank())) + CpuClock.ROUNDING_NANOS;
    }

    public Timing end() {
        handling.stop();
        long wall = System.nanoTime() - began;
        noteIfSlow();
        if (slow) {
            used += hostNanos + clock.chargeExactly();
        } else {
            used += clock.chargeQuick(wall);
        }
        if (!Platform.current().showsThreads()) {
            // Such a system cannot tell a JVM's threads apart, so a turn costs at most its length.
            used = Math.min(used, wall);
        }
        if (clock.isBlind()) {
            clock.chargeExtra(wall - hostNanos);
        }
        return new Timing((double) used / 1e9, used > limit + CpuClock.ROUNDING_NANOS);
    }

    /**
     * Once this turn proves slow, settles the earlier quick turns, so that their wall time is not deducted from its CPU
     * time.
     */
    private void noteIfSlow() {
        if (!slow && System.nanoTime() - began >= quick) {
            slow = true;
            used += clock.chargeExactly();
        }
    }

    /**
     * Counts a line against the limits, so that a program that never stops writing or asking still runs out of time.
     */
    private byte[] heard(byte[] line) throws NoAnswerException {
        boolean first = heardBytes == 0;
        heardBytes += line.length + 1;
        if (heardBytes > BotLimits.FLOOD_BYTES && hostNanos == 0) {
            throw Conversation.failure(process, new LineReader.FloodException());
        }
        if (!first) {
            // The patience is doubled: much of a many-line exchange is the host's time, which a busy machine stretches.
            giveUpIf(false, (endsAtLimit || System.nanoTime() - began > 2 * patience) && isLate());
            handling.nextLine();
        }
        return line;
    }

    private void giveUpIf(boolean ended, boolean late) throws NoAnswerException {
        if (ended) {
            throw Conversation.gone(process);
        }
        if (endsAtLimit && cpuNanos(process.lastUsage()) > limit + CpuClock.ROUNDING_NANOS) {
            process.kill();
            throw new NoAnswerException(
                    String.format(
                            Locale.ROOT,
                            "the bot used %.2f s of CPU, and the limit is %s s",
                            (double) cpuNanos(process.lastUsage()) / 1e9,
                            Conversation.plainSeconds(limit)),
                    true);
        }
        if (clock.isSurelyOverdrawn() || late) {
            process.kill();
            double cpuSeconds = (double) cpuNanos(process.lastUsage()) / 1e9;
            throw new NoAnswerException(
                    late
                            ? String.format(
                                    Locale.ROOT,
                                    "no answer came in %d times the limit, by the clock; the bot used %.2f s of CPU meanwhile",
                                    PATIENCE,
                                    cpuSeconds)
                            : Conversation.overdrawn(clock),
                    true);
        }
    }

    /** Time in which the machine was too busy to run the program is not held against it, up to a point. */
    private boolean isLate() {
        long waited = System.nanoTime() - began;
        if (starvedBefore < 0 && waited > Math.min(GLANCE_NANOS, patience / 4)) {
            starvedBefore = process.measure(true).starvedNanos();
        }
        if (waited < patience) {
            return false;
        }
        boolean running = process.tree().activity() == Activity.WORKING;
        Reading now = process.measure(true);
        // The kernel adds a wait for a processor to its figure only when the wait is over.
        long settled = running ? 0 : waited;
        if (overdue == null || now.cpuNanos() > overdue.cpuNanos() + CpuClock.ROUNDING_NANOS) {
            settled = Math.max(settled, overdue == null ? 0 : overdue.waited());
            overdue = new Overdue(waited, now.cpuNanos());
        }
        return cpuNanos(now) >= patience
                || settled - (now.starvedNanos() - starvedBefore) >= patience
                || waited / PATIENCE >= patience;
    }

    private long cpuNanos(Reading now) {
        return now.cpuNanos() - before.cpuNanos() + hostNanos;
    }

    private byte @Nullable [] poll() throws NoAnswerException {
        try {
            return process.pipes().output().poll();
        } catch (IOException e) {
            throw Conversation.failure(process, e);
        }
    }

    /** Waits that long for the answer, and lets the {@link WaitClock} sample the program meanwhile. */
    private byte @Nullable [] await(Future<byte[]> answer, long nanos) throws NoAnswerException {
        long until = System.nanoTime() + nanos;
        for (long left = nanos; ; ) {
            byte[] line = get(answer, Math.min(left, waits.nanosUntilLook()));
            if (line != null) {
                return line;
            }
            long now = System.nanoTime();
            if (!answer.isDone()) {
                waits.lookIfDue(now, () -> process.pipes().isOwed(answer));
            }
            left = until - now;
            if (left <= 0) {
                return null;
            }
        }
    }

    private byte @Nullable [] get(Future<byte[]> answer, long nanos) throws NoAnswerException {
        try {
            return answer.get(nanos, TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            return null;
        } catch (ExecutionException e) {
            throw Conversation.failure(process, e.getCause());
        } catch (InterruptedException e) {
            throw BotProcess.cancelled();
        }
    }
}
