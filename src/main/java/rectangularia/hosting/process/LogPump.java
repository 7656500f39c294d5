package rectangularia.hosting.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Moves what a process prints into the log of the game that it is playing. */
public final class LogPump {
    /** A process that plays several games ends each one's log with this byte, which no UTF-8 text holds. */
    public static final byte END_OF_GAME = (byte) 0xFF;

    private final Semaphore ends = new Semaphore(0);
    private volatile BotLog log;

    LogPump(BotLog log) {
        this.log = log;
    }

    void run(InputStream in) {
        byte[] chunk = new byte[1 << 16];
        try (in) {
            for (int count = in.read(chunk); count > 0; count = in.read(chunk)) {
                boolean ended = chunk[count - 1] == END_OF_GAME;
                log.append(chunk, ended ? count - 1 : count);
                if (ended) {
                    ends.release();
                }
            }
        } catch (IOException closed) {
            // The process is gone, and the log is complete.
        }
        log.end();
    }

    boolean awaitEndOfGame(long nanos) throws InterruptedException {
        return ends.tryAcquire(nanos, TimeUnit.NANOSECONDS);
    }

    void switchTo(BotLog next) {
        log.end();
        log = next;
        ends.drainPermits();
    }
}
