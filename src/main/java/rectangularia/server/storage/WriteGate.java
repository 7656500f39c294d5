package rectangularia.server.storage;

import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the calls that change an H2 database apart from the saves of its file. Any number of such calls run at once,
 * and a save runs alone. Queries do not pass through the gate.
 */
final class WriteGate {
    private int inside;
    private boolean saveWaiting;
    private boolean closed;

    private long commitsBegun;
    private long commitsWanted;
    private long commitsSaved;

    /** Why nothing can be saved at the moment. */
    private @Nullable Throwable trouble;

    /**
     * @param underWay whether the caller's transaction has changed something already. It may then pass a save that is
     *     waiting, because a statement that the save waits for may in turn be waiting for one of its rows.
     */
    synchronized void enter(boolean underWay, boolean commits) throws SQLException {
        waitWhile(() -> trouble == null && saveWaiting && !(underWay && inside > 0));
        if (!underWay) {
            refuseIfInTrouble();
        }
        inside++;
        if (commits) {
            commitsBegun++;
        }
    }

    synchronized void leave() {
        if (--inside == 0 && saveWaiting) {
            notifyAll();
        }
    }

    /** Waits until every commit that anyone can have seen is saved. */
    synchronized void awaitSave() throws SQLException {
        long needed = commitsBegun;
        if (commitsSaved < needed) {
            commitsWanted = needed;
            notifyAll();
            waitWhile(() -> trouble == null && commitsSaved < needed);
        }
        refuseIfInTrouble();
    }

    /** For the saver: whether someone is waiting for a save, now or within this time. */
    synchronized boolean isSaveWanted(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!closed && commitsWanted <= commitsSaved && System.nanoTime() < deadline) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return commitsWanted > commitsSaved;
    }

    /** For the saver: runs a save once no call is inside. */
    void saveAlone(Runnable save) {
        long covered;
        synchronized (this) {
            saveWaiting = true;
            waitWhile(() -> inside > 0 && !closed);
            if (closed) {
                return;
            }
            covered = commitsBegun;
        }
        save.run();
        synchronized (this) {
            commitsSaved = covered;
            saveWaiting = false;
            notifyAll();
        }
    }

    /** Refuses new transactions and flushes for this reason, or with null admits them again. */
    synchronized void setTrouble(@Nullable Throwable cause) {
        if (!closed) {
            trouble = cause;
            notifyAll();
        }
    }

    /** Refuses new transactions and flushes permanently. */
    synchronized void close(Throwable cause) {
        setTrouble(cause);
        closed = true;
    }

    synchronized boolean isClosed() {
        return closed;
    }

    private void refuseIfInTrouble() throws SQLException {
        if (trouble != null) {
            throw new SQLException("The database cannot be saved: " + trouble.getMessage(), trouble);
        }
    }

    private void waitWhile(BooleanSupplier condition) {
        boolean interrupted = false;
        while (condition.getAsBoolean()) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
