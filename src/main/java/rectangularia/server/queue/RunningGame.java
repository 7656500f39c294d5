package rectangularia.server.queue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.GameListener;
import rectangularia.auction.GameState;
import rectangularia.hosting.match.Intervention;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.SeatReport;
import rectangularia.server.background.ServerRights;
import rectangularia.server.records.Chunk;
import rectangularia.server.records.Chunker;

/**
 * Plays a match on a thread of its own, and hands its events to the thread that stores them. The two are kept apart
 * because stopping a game means interrupting it, and H2 closes its file when a thread is interrupted inside it.
 */
public final class RunningGame {
    /** With this many chunks unstored, the game waits for storage. That bounds its memory. */
    private static final int MAX_WAITING_CHUNKS = 16;

    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);

    /** The exit statuses of a process that SIGHUP, SIGINT, SIGKILL or SIGTERM has ended. */
    private static final Set<Integer> SIGNALLED = Set.of(129, 130, 137, 143);

    /** What has happened since the last batch. The last batch has the end event or the failure. */
    record Batch(List<Chunk> chunks, boolean last, @Nullable Throwable failure, boolean hasSignalledBot) {}

    private final Supplier<Match> loader;
    private final int stored;
    private final GameListener onlooker;
    private final Thread thread;
    private final List<Chunk> waiting = new ArrayList<>();
    private final Chunker chunker;

    private volatile @Nullable Match match;
    private int heard;
    private boolean signalled;
    private boolean stopped;
    private @Nullable Runnable ending;
    private boolean over;
    private @Nullable Throwable failure;

    /**
     * @param loader may use the database and build bots, so it is never interrupted and never waited for
     * @param stored how many of the match's events are stored already, and so are in no batch
     * @param onlooker hears every event, on the game's thread
     */
    public RunningGame(String id, Supplier<Match> loader, boolean priced, int stored, GameListener onlooker) {
        this.stored = stored;
        this.onlooker = onlooker;
        chunker = new Chunker(this::keep, priced);
        this.loader = loader;
        thread = new Thread(this::play, "game-" + id);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    /** Waits until the game is over, or is far ahead of storage, or the time is up. */
    synchronized Batch next(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!over && waiting.size() < MAX_WAITING_CHUNKS / 2 && System.nanoTime() < deadline) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        chunker.cut();
        Batch batch = new Batch(List.copyOf(waiting), over, failure, signalled);
        signalled = false;
        waiting.clear();
        notifyAll();
        return batch;
    }

    /** None while the bots are being loaded. */
    List<SeatReport> reports() {
        Match loaded = match;
        return loaded == null ? List.of() : loaded.reports();
    }

    /** Does nothing while the bots are being loaded. */
    void follow(Intervention.Orders orders) {
        Match loaded = match;
        if (loaded != null) {
            loaded.intervention().follow(orders);
        }
    }

    /** Does nothing to a game that is over. */
    void stop() throws InterruptedException {
        synchronized (this) {
            stopped = true;
            if (match == null) {
                return;
            }
        }
        thread.interrupt();
        thread.join(TIME_TO_STOP.toMillis());
    }

    private void play() {
        Throwable thrown = null;
        try {
            admit(ServerRights.get(loader)).play((event, state) -> {
                onlooker.on(event, state);
                on(event, state);
            });
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
        conclude(thrown);
    }

    private synchronized Match admit(Match loaded) {
        if (stopped) {
            throw new CancellationException("The game was stopped");
        }
        match = loaded;
        return loaded;
    }

    private synchronized void on(Event event, GameState state) {
        if (event instanceof Event.End) {
            // Delayed until the bots have stopped, so that the end event is stored together with their reports.
            ending = () -> chunker.on(event, state);
            return;
        }

        if (event instanceof Event.Foul foul && match != null) {
            signalled |= match.exitStatusOf(foul.company()).stream().anyMatch(SIGNALLED::contains);
        }
        chunker.on(event, state);
        if (++heard == stored) {
            chunker.cut();
        }
        try {
            while (waiting.size() >= MAX_WAITING_CHUNKS) {
                notifyAll();
                wait();
            }
        } catch (InterruptedException e) {
            throw new CancellationException("The game was stopped");
        }
    }

    private void keep(Chunk chunk) {
        if (chunk.first() >= stored) {
            waiting.add(chunk);
        }
    }

    private synchronized void conclude(@Nullable Throwable thrown) {
        if (thrown == null && ending != null) {
            ending.run();
        }
        failure = thrown;
        over = true;
        notifyAll();
    }
}
