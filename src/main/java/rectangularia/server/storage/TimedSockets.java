package rectangularia.server.storage;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import org.apache.commons.io.IOUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Makes sockets whose time-out covers writing too. Java's covers only reading, so a large write to a frozen database
 * would wait for ever. PostgreSQL's driver makes this factory by its name, and connects each socket itself.
 */
public final class TimedSockets extends SocketFactory {
    /** Writes are sliced, so that the timeout detects a stall and not a large write over a slow network. */
    private static final int SLICE_BYTES = 64 << 10;

    /** The sockets that are in a write, with the nanoTime at which each is given up. */
    private static final Map<Socket, Long> WRITING = new ConcurrentHashMap<>();

    static {
        CustomizableThreadFactory threads = new CustomizableThreadFactory("socket-watch-");
        threads.setDaemon(true);
        watch(Executors.newSingleThreadScheduledExecutor(threads));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task throws nothing.
    private static void watch(ScheduledExecutorService timer) {
        timer.scheduleWithFixedDelay(TimedSockets::closeOverdue, 1, 1, TimeUnit.SECONDS);
    }

    private static void closeOverdue() {
        WRITING.forEach((socket, deadline) -> {
            if (System.nanoTime() - deadline > 0) {
                IOUtils.closeQuietly(socket);
            }
        });
    }

    @Override
    public Socket createSocket() {
        return new TimedSocket();
    }

    @Override
    public Socket createSocket(String host, int port) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress localHost, int localPort) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) {
        throw new UnsupportedOperationException();
    }

    private static final class TimedSocket extends Socket {
        @Override
        public OutputStream getOutputStream() throws IOException {
            return new FilterOutputStream(super.getOutputStream()) {
                @Override
                public void write(int oneByte) throws IOException {
                    write(new byte[] {(byte) oneByte}, 0, 1);
                }

                @Override
                public void write(byte[] bytes, int from, int length) throws IOException {
                    for (int done = 0; done < length; done += SLICE_BYTES) {
                        writeInTime(out, bytes, from + done, Math.min(SLICE_BYTES, length - done));
                    }
                }
            };
        }

        private void writeInTime(OutputStream out, byte[] bytes, int from, int length) throws IOException {
            int millis = getSoTimeout();
            if (millis > 0) {
                WRITING.put(this, System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis));
            }
            try {
                out.write(bytes, from, length);
            } finally {
                WRITING.remove(this);
            }
        }
    }
}
