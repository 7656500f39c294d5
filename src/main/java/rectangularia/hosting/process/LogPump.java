package rectangularia.hosting.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Moves what a process prints into the log of the game that it is playing.
 *
 * <p>Its thread polls. One that waited in a read would lock the stream, and the game's thread could not empty the pipe
 * between two turns, which is what gives each byte to the turn that printed it.
 */
public final class LogPump {
    /** A process that plays several games ends each one's log with this byte, which no UTF-8 text holds. */
    public static final byte END_OF_GAME = (byte) 0xFF;

    /** No system's pipe is full with less than this in it. */
    private static final int FULL_BYTES = 2048;

    private static final long LEAST_PAUSE_NANOS = 50_000;

    /** Polling disturbs a quick game on a busy machine, and the game's thread also polls when an answer is slow. */
    private static final long LONGEST_PAUSE_NANOS = 100_000_000;

    /** A turn that has printed this much may have had to wait for room. */
    private static final int FLOOD_BYTES = 1 << 15;

    private final InputStream in;
    private final byte[] chunk = new byte[1 << 16];
    private final Semaphore ends = new Semaphore(0);
    private volatile BotLog log;
    private volatile @Nullable Thread thread;

    /**
     * When the process last seemed about to fill the pipe. The more recent that is, the more often the thread polls.
     */
    private volatile long floodedAt = System.nanoTime();

    private boolean readingToEnd;
    private long fills;
    private long bytesInTurn;

    LogPump(InputStream in, BotLog log) {
        this.in = in;
        this.log = log;
    }

    void run(BooleanSupplier isAlive) {
        thread = Thread.currentThread();
        while (isAlive.getAsBoolean()) {
            catchUp();
            long calm = System.nanoTime() - floodedAt;
            LockSupport.parkNanos(Math.max(LEAST_PAUSE_NANOS, Math.min(calm / 4, LONGEST_PAUSE_NANOS)));
        }
        synchronized (this) {
            catchUp();
            readingToEnd = true;
        }
        try (in) {
            for (int count = in.read(chunk); count > 0; count = in.read(chunk)) {
                keep(count);
            }
        } catch (IOException closed) {
            // The process is gone, and the log is complete.
        }
        log.end();
    }

    /**
     * Takes in all that has been printed so far. Any thread may call it.
     *
     * @return how often the pipe may have been full. If two calls return the same, the process did not block on the
     *     pipe between them
     */
    synchronized long catchUp() {
        try {
            int waiting = readingToEnd ? 0 : in.available();
            fills += waiting >= FULL_BYTES ? 1 : 0;
            bytesInTurn += waiting;
            if (waiting >= FULL_BYTES && bytesInTurn >= FLOOD_BYTES) {
                floodedAt = System.nanoTime();
                if (!Thread.currentThread().equals(thread)) {
                    wake();
                }
            }
            for (int count; waiting > 0 && (count = in.read(chunk, 0, Math.min(waiting, chunk.length))) > 0; ) {
                keep(count);
                waiting -= count;
            }
        } catch (IOException closed) {
            // The process is gone.
        }
        return fills;
    }

    /** Empties the pipe between two turns, and polls more often in the next turn if the last printed much. */
    synchronized void endTurn() {
        catchUp();
        if (bytesInTurn >= FLOOD_BYTES) {
            floodedAt = System.nanoTime();
            wake();
        }
        bytesInTurn = 0;
    }

    void wake() {
        LockSupport.unpark(thread);
    }

    private void keep(int count) {
        boolean ended = chunk[count - 1] == END_OF_GAME;
        log.append(chunk, ended ? count - 1 : count);
        if (ended) {
            ends.release();
        }
    }

    boolean awaitEndOfGame(long nanos) throws InterruptedException {
        catchUp();
        return ends.tryAcquire(nanos, TimeUnit.NANOSECONDS);
    }

    void switchTo(BotLog next) {
        log.end();
        log = next;
        ends.drainPermits();
    }
}
