package rectangularia.hosting.guest;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.LockSupport;
import rectangularia.support.Json;

/** Keeps the standard streams for the protocol. The bot reads nothing from them, and what it prints goes to its log. */
final class Console {
    private static final long FLUSH_NANOS = 100_000_000;

    private final InputStream in = System.in;
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    /** Buffered, because a system call for each line would be most of a talkative bot's time. */
    private final PrintStream log =
            new PrintStream(
                    new BufferedOutputStream(new FileOutputStream(FileDescriptor.err), 1 << 16),
                    false,
                    StandardCharsets.UTF_8) {
                @Override
                public void close() {
                    flush();
                }
            };

    Console() {
        System.setIn(InputStream.nullInputStream());
        System.setOut(log);
        System.setErr(log);
        Runtime.getRuntime().addShutdownHook(new Thread(log::flush));
        Thread keeper = new Thread(this::keepWatch, "log");
        keeper.setDaemon(true);
        keeper.start();
    }

    /** Shows what a bot printed before it hung. On Windows, this is also all that ends a bot whose game was killed. */
    private void keepWatch() {
        ProcessHandle parent = ProcessHandle.current().parent().orElse(ProcessHandle.current());
        while (parent.isAlive()) {
            LockSupport.parkNanos(FLUSH_NANOS);
            log.flush();
        }
        exit(1);
    }

    InputStream input() {
        return in;
    }

    void send(Object message) throws IOException {
        log.flush();
        out.write((Json.write(message) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Waits for none of the bot's threads and hooks. */
    void exit(int status) {
        log.flush();
        Runtime.getRuntime().halt(status);
    }
}
