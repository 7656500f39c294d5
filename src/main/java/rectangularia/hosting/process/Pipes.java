package rectangularia.hosting.process;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * A program's standard input and output. A thread that waits on a pipe cannot be interrupted, so a helper thread does
 * the waiting. Waking it costs more than a quick bot's whole turn, so small messages and prompt answers bypass it.
 */
final class Pipes {
    /** Fits in an empty pipe on every system. */
    private static final int SMALL_BYTES = 4000;

    private static final long PROMPT_NANOS = 300_000;

    /**
     * A program is not timed while it blocks the caller's own write. After a slow write the helper thread sends the
     * next messages, so that the untimed wait averages at most this much a message.
     */
    private static final long WRITE_NANOS = 200_000;

    private static final int FIRST_PENALTY = 100;
    private static final int MAX_SUSPENDED_TURNS = 2000;

    private final OutputStream in;
    private final LineReader out;
    private final PipeThread helperThread = new PipeThread();
    private final ExecutorService helper = Executors.newSingleThreadExecutor(
            work -> BotProcess.daemons("bot-pipes").newThread(helperThread.doing(work)));
    private volatile @Nullable Write write;
    private int penalty;
    private int suspendedTurns;
    private long writesForHelper;

    /** A write in progress on the caller's own thread. It blocks only if the program answers without reading. */
    record Write(Thread thread, long beganAt) {}

    Pipes(Process process, int maxLine) {
        in = process.getOutputStream();
        out = new LineReader(process.getInputStream(), maxLine);
    }

    /**
     * Sends the message, and returns a future of the next line. Ask again, or use {@link #output}, only when that has
     * come.
     */
    Future<byte[]> ask(byte[] message, WaitClock waits) {
        if (message.length > SMALL_BYTES || writesForHelper-- > 0) {
            waits.start();
            return askWithoutWaiting(message);
        }
        long began = System.nanoTime();
        write = new Write(Thread.currentThread(), began);
        send(message);
        write = null;
        writesForHelper = waits.isOn() ? (System.nanoTime() - began) / WRITE_NANOS : 0;
        waits.start();
        try {
            byte[] line = pollBriefly(waits);
            return line == null ? helper.submit(out::read) : CompletableFuture.completedFuture(line);
        } catch (IOException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    Future<byte[]> askWithoutWaiting(byte[] message) {
        return helper.submit(() -> {
            send(message);
            return out.read();
        });
    }

    /** Polling is a waste with a slow bot and does harm on a busy machine, so each failure suspends it for longer. */
    @SuppressWarnings("ThreadPriorityCheck")
    private byte @Nullable [] pollBriefly(WaitClock waits) throws IOException {
        if (suspendedTurns > 0) {
            suspendedTurns--;
            return null;
        }
        long began = System.nanoTime();
        byte[] line;
        boolean prompt;
        do {
            // The bot may need this very processor.
            Thread.yield();
            line = out.poll();
            long now = System.nanoTime();
            prompt = now - began < PROMPT_NANOS;
            if (line == null && prompt) {
                waits.lookIfDue(now, out::isSilent);
            }
        } while (line == null && prompt);
        penalty = prompt ? Math.max(0, penalty - 1) : Math.min(MAX_SUSPENDED_TURNS, 2 * penalty + FIRST_PENALTY);
        suspendedTurns = prompt ? 0 : penalty;
        return line;
    }

    /** Whether the awaited line is held up by the program, and not by the thread that fetches it. */
    boolean isOwed(Future<byte[]> line) {
        return helperThread.hasCaughtUp() && !line.isDone();
    }

    /** Use it only when no line from {@link #ask} is outstanding. */
    LineReader output() {
        return out;
    }

    @Nullable
    Write write() {
        return write;
    }

    /** Sends a last message and closes the program's input, without waiting. */
    void sayLast(byte[] message) {
        helper.execute(() -> {
            try (in) {
                in.write(message);
            } catch (IOException gone) {
                // A bot need not stay for the end.
            }
        });
    }

    void close() {
        helper.shutdown();
    }

    private void send(byte[] message) {
        try {
            in.write(message);
            in.flush();
        } catch (IOException gone) {
            // If the program has gone, reading its answer will report that.
        }
    }
}
