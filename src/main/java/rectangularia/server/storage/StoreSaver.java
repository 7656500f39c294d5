package rectangularia.server.storage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Saves and compacts an H2 database's file, in place of H2's own thread.
 *
 * <p>H2 keeps each table, index and undo log in a map of its own. To save, {@code MVStore.collectChangedMapRoots} takes
 * them one after another while other threads go on. A commit in between leaves one table as it was before, another as it
 * is after, and no undo log to settle it. The next save mends that, unless the process is killed first. So here every
 * save waits at the {@link WriteGate} until nothing is changing.
 */
final class StoreSaver implements Runnable {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);
    private static final Duration BETWEEN_SAVES = Duration.ofMillis(500);
    private static final int MAX_UNSAVED_BYTES = 16 << 20;

    /**
     * A statement triggers a save when H2's count of unsaved memory is high, and no setting prevents that. So the count
     * starts this far below zero. If a statement still reaches the threshold, the gate has been shut for a while, so no
     * other statement is running.
     */
    private static final int CREDIT =
            (int) Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 4);

    private static final long TOO_SMALL_TO_COMPACT = 4 << 20;
    private static final int MIN_PERCENT_LIVE = 70;
    private static final int REWRITE_BYTES = 4 << 20;
    private static final int MIN_PERCENT_USED = 50;
    private static final int MOVE_BYTES = 32 << 20;

    private final MVStore store;
    private final RandomAccessStore file;
    private final Path path;
    private final WriteGate gate;

    /** The size at which moving chunks last gained nothing. */
    private long stuckAt;

    StoreSaver(MVStore store, Path path, WriteGate gate) {
        this.store = store;
        this.path = path;
        this.gate = gate;
        file = (RandomAccessStore) store.getFileStore();
        // A delay of 0 waits for H2's own thread to end, but saves after each commit. Then -1 turns that off.
        store.setAutoCommitDelay(0);
        store.setAutoCommitDelay(-1);
        renewCredit();
    }

    @Override
    public void run() {
        long due = System.nanoTime();
        while (!gate.isClosed()) {
            try {
                boolean wanted = gate.isSaveWanted(BETWEEN_LOOKS);
                if (System.nanoTime() - due >= 0) {
                    compactAndSave();
                    due = System.nanoTime() + BETWEEN_SAVES.toNanos();
                } else if (wanted || store.getUnsavedMemory() + CREDIT > MAX_UNSAVED_BYTES) {
                    gate.saveAlone(this::save);
                }
            } catch (OutOfMemoryError e) {
                // The shortage may be brief, so try again. If it broke H2, the next save fails.
                LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            } catch (InterruptedException | RuntimeException | Error e) {
                gate.close(e);
            }
        }
    }

    /** The file is a heap of chunks, one from each save. A chunk's space is free once none of its pages is in use. */
    private void compactAndSave() {
        boolean large = file.size() > TOO_SMALL_TO_COMPACT;
        if (large && percentLiveInOldChunks() < MIN_PERCENT_LIVE) {
            store.compact(100, REWRITE_BYTES);
        }
        store.executeFilestoreOperation(file::dropUnusedChunks);
        if (large && file.getFillRate() < MIN_PERCENT_USED && file.size() != stuckAt && hasRoomToMove()) {
            gate.saveAlone(this::shrink);
        } else if (store.hasUnsavedChanges()) {
            gate.saveAlone(this::save);
        }
    }

    private void save() {
        store.commit();
        if (store.isClosed()) {
            throw new IllegalStateException("H2 has closed its file", store.getPanicException());
        }
        renewCredit();
    }

    private void shrink() {
        save();
        long before = file.size();
        file.compactMoveChunks(100, MOVE_BYTES, store);
        save();
        stuckAt = file.size() < before ? 0 : file.size();
    }

    /** H2 moves chunks by way of the end of the file, so the file grows first. */
    private boolean hasRoomToMove() {
        return path.toFile().getUsableSpace() > 2L * MOVE_BYTES;
    }

    private int percentLiveInOldChunks() {
        Map<String, String> figures = new HashMap<>();
        file.populateInfo(figures::put);
        return Integer.parseInt(Objects.requireNonNull(figures.get("info.CHUNKS_FILL_RATE_RW")));
    }

    private void renewCredit() {
        store.registerUnsavedMemory(-CREDIT - store.getUnsavedMemory());
    }
}
