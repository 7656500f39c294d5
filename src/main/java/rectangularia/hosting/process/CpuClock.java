package rectangularia.hosting.process;

/**
 * Shares out a program's CPU time among its turns. A reading costs more than a quick bot's whole turn, so a quick turn
 * is timed by the wall clock, and the next reading settles the difference. The time bank also pays for collecting
 * garbage, and for what the {@link WaitClock} finds.
 */
final class CpuClock {
    /** User time and system time are each cut to a whole tick. */
    static final long ROUNDING_NANOS = 2 * ProcFiles.TICK_NANOS;

    /** More than a program can use between two periodic readings. A bank below this needs a fresh reading. */
    private static final long LOW_BANK_NANOS = 250_000_000;

    /**
     * The least that a question costs the bank. Its round trip is too short to sample, and a program may ask any number
     * of questions.
     */
    private static final long LEAST_QUESTION_NANOS = 200_000;

    private final BotProcess process;

    /** The CPU reading up to which turns have been charged. */
    private long charged;

    /** The wall time charged to quick turns since that reading. It is deducted from the next reading. */
    private long quickNanos;

    private volatile long gameBegan;
    private volatile long bankOpened;
    private volatile long bankNanos = Long.MAX_VALUE;

    /** Time that is charged to the bot but shows in no reading, such as the host's work on its questions. */
    private volatile long extraNanos;

    private volatile WaitClock waits;

    CpuClock(BotProcess process) {
        this.process = process;
        waits = new WaitClock(process, WaitClock.OFF);
    }

    /** Starts the counts afresh, so that earlier CPU time is not charged to this game. */
    void beginGame() {
        charged = process.measure().cpuNanos();
        quickNanos = 0;
        gameBegan = charged;
        extraNanos = 0;
        bankNanos = Long.MAX_VALUE;
        waits = new WaitClock(process, WaitClock.OFF);
    }

    void openBank(long nanos) {
        waits = new WaitClock(process, nanos);
        Reading now = process.measure();
        charge(now);
        quickNanos = 0;
        bankOpened = now.bankedNanos() + extraNanos;
        bankNanos = nanos;
    }

    WaitClock waits() {
        return waits;
    }

    /** Returns what a quick turn costs: its wall time, and any work since the last turn. */
    long chargeQuick(long wallNanos) {
        quickNanos += wallNanos;
        return wallNanos + charge(process.lastUsage());
    }

    /** Takes a fresh reading, and returns the CPU time that has not been charged yet. */
    long chargeExactly() {
        long used = charge(process.measure());
        quickNanos = 0;
        return used;
    }

    void chargeExtra(long nanos) {
        long total = extraNanos + nanos;
        extraNanos = total;
    }

    /** @param nanos what the host spent on the answer */
    void chargeQuestion(long nanos) {
        chargeExtra(nanos);
        waits.addPaidHandling(nanos);
        long roundedUp = bankOpened - Math.max(0, LEAST_QUESTION_NANOS - nanos);
        bankOpened = roundedUp;
    }

    /** Whether the wall clock has to stand in for CPU time. */
    boolean isBlind() {
        return process.tree().isBlind();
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

    /** By the latest reading. Any thread may ask. */
    long gameNanos() {
        return process.lastUsage().cpuNanos() + extraNanos - gameBegan;
    }

    long bankSize() {
        return bankNanos;
    }

    boolean hasBank() {
        return bankNanos != Long.MAX_VALUE;
    }

    /** By the latest reading, which never counts a wait for a processor. Any thread may ask. */
    long nanosInBank() {
        return hasBank() ? bankNanos - bankedCpuNanos() - waits.waitedNanos() : Long.MAX_VALUE;
    }

    /** The CPU time that the bank has paid for. */
    long bankedCpuNanos() {
        return process.lastUsage().bankedNanos() + extraNanos - bankOpened;
    }

    boolean isOverdrawn() {
        // Outside Linux a reading costs too much for every turn, and the periodic one comes soon.
        if (nanosInBank() < LOW_BANK_NANOS && Platform.current().showsThreads()) {
            process.measure();
        }
        return isSurelyOverdrawn();
    }

    /** By the latest reading. */
    boolean isSurelyOverdrawn() {
        return nanosInBank() < -ROUNDING_NANOS;
    }
}
