package rectangularia.hosting.guest;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import rectangularia.hosting.process.LogPump;

/** Keeps the standard streams for the protocol. The bot reads nothing from them, and what it prints goes to its log. */
final class Console {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final long FLUSH_NANOS = 250_000_000;

    private final InputStream in = System.in;
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final OutputStream err = new FileOutputStream(FileDescriptor.err);

    /** Buffered, because a system call for each line would be most of a talkative bot's time. */
    private final PrintStream log =
            new PrintStream(
                    new BufferedOutputStream(new WithoutEndMarks(err), 1 << 16), false, StandardCharsets.UTF_8) {
                @Override
                public void close() {
                    flush();
                }
            };

    Console() {
        takeStreams();
        Runtime.getRuntime().addShutdownHook(new Thread(log::flush));
        Thread keeper = new Thread(this::keepWatch, "log");
        keeper.setDaemon(true);
        keeper.start();
    }

    /**
     * Flushes the log regularly, to show what a bot printed before it hung. On Windows it also exits when the parent
     * process has died, since nothing else would end the bot.
     */
    private void keepWatch() {
        Optional<ProcessHandle> parent = WINDOWS ? ProcessHandle.current().parent() : Optional.empty();
        while (parent.isEmpty() || parent.get().isAlive()) {
            LockSupport.parkNanos(FLUSH_NANOS);
            log.flush();
        }
        exit(1);
    }

    void takeStreams() {
        System.setIn(InputStream.nullInputStream());
        System.setOut(log);
        System.setErr(log);
    }

    /** Tells the host that what follows belongs to the next game. */
    void endLog() throws IOException {
        log.flush();
        err.write(LogPump.END_OF_GAME);
    }

    InputStream input() {
        return in;
    }

    void send(String line) throws IOException {
        log.flush();
        out.write(line.concat("\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Waits for none of the bot's threads and hooks. */
    void exit(int status) {
        log.flush();
        Runtime.getRuntime().halt(status);
    }

    /** Replaces the end-of-game byte in the bot's output, because only {@link #endLog} may write it. */
    private static final class WithoutEndMarks extends FilterOutputStream {
        WithoutEndMarks(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            byte[] copy = Arrays.copyOfRange(bytes, offset, offset + length);
            for (int i = 0; i < length; i++) {
                copy[i] = copy[i] == LogPump.END_OF_GAME ? (byte) '?' : copy[i];
            }
            out.write(copy);
        }
    }
}
