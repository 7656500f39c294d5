package rectangularia.hosting.process;

import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;

/**
 * Measures how long a program keeps the host waiting by sleeping or blocking. It charges only what it can prove.
 *
 * <p>The host samples the program (a <em>look</em>) after every few milliseconds of waiting for it, counted across
 * turns so that short sleeps are caught too. A look stands for the time since the last one. If it finds no thread at
 * work, that time is charged, less what the kernel reports as running or queueing for a processor.
 *
 * <p>A program that manages to seem busy at every look is caught by the {@linkplain #audit audit}.
 */
final class WaitClock {
    private static final long LEAST_INTERVAL_NANOS = 2_000_000;
    private static final long LONGEST_INTERVAL_NANOS = 8_000_000;
    private static final long JUST_DUE_NANOS = 300_000;

    /** Looks that find no idleness come less and less often, until their intervals are this many times as long. */
    private static final int MOST_TRUST = 4;

    private static final int LOOKS_PER_TRUST = 8;

    /** A look at many threads is costly, so the next one is put off by twice its cost, up to this. */
    private static final long LONGEST_DELAY_NANOS = 30_000_000;

    /** The kernel's figure for a running thread lags by up to a tick. */
    private static final long LEAST_UNEXPLAINED_NANOS = -ProcFiles.TICK_NANOS;

    private static final long MOST_UNEXPLAINED_NANOS = 100_000_000;
    private static final long AUDIT_MARGIN_NANOS = 1_000_000_000;
    private static final long AUDIT_INTERVAL_NANOS = 100_000_000;

    /** For a game with no bank, and a system that shows no threads. */
    static final long OFF = Long.MAX_VALUE;

    private final BotProcess process;
    private final long bankNanos;
    private final Reading opening;
    private final long machineIdleBefore;

    private long interval = nextInterval();
    private long vainLooks;
    private long since;

    /** The part of the interval that passed in earlier waits. */
    private long carried;

    /** All the time for which the program is known to have held the host up, working or not. */
    private long held;

    private long unexplained;
    private long handling;
    private long paidHandling;
    private long nextAudit;
    private volatile long waited;

    WaitClock(BotProcess process, long bankNanos) {
        this.process = process;
        this.bankNanos = Platform.current().showsThreads() ? bankNanos : OFF;
        opening = isOn() ? process.measure(true) : Reading.NONE;
        machineIdleBefore = isOn() ? ProcFiles.machineIdleNanos() : 0;
        nextAudit = isOn() ? bankNanos + AUDIT_MARGIN_NANOS : OFF;
    }

    boolean isOn() {
        return bankNanos != OFF;
    }

    /** Any thread may ask. */
    long waitedNanos() {
        return waited;
    }

    /** The host begins to wait. */
    void start() {
        since = System.nanoTime();
    }

    /** The host stops waiting. If a look is overdue, the delay may be the host's own, so that interval is dropped. */
    void stop() {
        carried += System.nanoTime() - since;
        if (carried >= interval) {
            carried = 0;
        }
    }

    /**
     * As {@link #stop}, when another wait is likely to follow at once. A look that is only just due is kept for that
     * wait.
     */
    void pause() {
        carried += System.nanoTime() - since;
        if (carried >= interval + JUST_DUE_NANOS) {
            carried = 0;
        }
    }

    long nanosUntilLook() {
        return isOn() ? interval - carried - (System.nanoTime() - since) : OFF;
    }

    /**
     * @param now a moment at which the host was still waiting
     * @param isOwing whether the next step is the program's, and nothing from it is on its way to the host
     */
    void lookIfDue(long now, BooleanSupplier isOwing) {
        long span = carried + now - since;
        if (!isOn() || span < interval) {
            return;
        }
        carried = 0;
        since = now;
        vainLooks++;
        if (process.tree().isStillAtWork()) {
            unexplained += span;
            held += span;
        } else if (isOwing.getAsBoolean()) {
            unexplained += span;
            held += span;
            if (isIdle() && isOwing.getAsBoolean()) {
                vainLooks = 0;
                charge(span);
            }
        }
        long trust = Math.min(MOST_TRUST, 1 + vainLooks / LOOKS_PER_TRUST);
        interval = trust * nextInterval() + Math.min(2 * (System.nanoTime() - now), LONGEST_DELAY_NANOS);
        audit();
    }

    /** Checks twice: threads are not all read at one moment, and a process that was just started can be missed. */
    private boolean isIdle() {
        // A program that is blocked on a full log pipe is not idle by choice.
        long fills = process.pump().catchUp();
        if (process.tree().isAtWork()) {
            return false;
        }
        process.measure();
        return !process.tree().isAtWork() && process.pump().catchUp() == fills;
    }

    /**
     * Called at an idle moment, when the kernel's figures are complete: it counts a wait for a processor only at its
     * end.
     */
    private void charge(long span) {
        unexplained =
                Math.max(LEAST_UNEXPLAINED_NANOS, unexplained - process.tree().newlyBusyNanos());
        long proven = Math.max(0, Math.min(span, unexplained));
        unexplained = Math.min(MOST_UNEXPLAINED_NANOS, unexplained - proven);
        waited = waitedNanos() + proven;
    }

    /** Counts CPU time in which the host dealt with output that was no reply. */
    void addHandling(long nanos) {
        handling += nanos;
        held += nanos;
        audit();
    }

    /** Counts the part of the handling time that the program has already paid for as CPU time. */
    void addPaidHandling(long nanos) {
        paidHandling += nanos;
    }

    /**
     * Checks the game's totals for waiting that the looks missed. The totals are rough, so they are charged only when
     * the lost time exceeds the whole bank. Lost time is either waiting that neither work nor a queue for a processor
     * explains, while the machine was idle for as long, or the host's unpaid work on the program's output.
     */
    private void audit() {
        if (held < nextAudit) {
            return;
        }
        nextAudit = held + AUDIT_INTERVAL_NANOS;
        Reading now = process.measure(true);
        long worked = now.bankedNanos() - opening.bankedNanos() + paidHandling;
        long starved = now.starvedNanos() - opening.starvedNanos();
        long spare = ProcFiles.machineIdleNanos() - machineIdleBefore;
        long lost = Math.max(Math.min(held - worked - starved, spare), handling - paidHandling);
        if (lost > bankNanos + AUDIT_MARGIN_NANOS) {
            waited = Math.max(waitedNanos(), lost);
        }
    }

    private static long nextInterval() {
        return ThreadLocalRandom.current().nextLong(LEAST_INTERVAL_NANOS, LONGEST_INTERVAL_NANOS);
    }
}
