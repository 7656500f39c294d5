package rectangularia.cli;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.FutureTask;
import rectangularia.support.BadInputException;
import rectangularia.support.Futures;

/**
 * Makes a JVM wait for its debugger late in its life. A JVM can only wait as it starts, so this attaches first and lets
 * it run. Later it suspends the JVM and relays a real debugger, which is told that the JVM has just started.
 */
final class LateDebugger implements AutoCloseable {
    private static final byte[] HANDSHAKE = "JDWP-Handshake".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER_BYTES = 11;
    private static final int FLAGS_AT = 8;
    private static final byte VIRTUAL_MACHINE = 1;
    private static final byte SUSPEND = 8;
    private static final byte RESUME = 9;
    private static final int HANDSHAKE_MILLIS = 5000;
    private static final long RETRY_MILLIS = 20;

    private final InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    private final ServerSocket door;
    private final int jvmPort;
    private final FutureTask<Attached> attached = new FutureTask<>(this::attach);

    /** @param started the packet with which the JVM greets a debugger */
    @SuppressWarnings("ArrayRecordComponent")
    private record Attached(Socket jvm, byte[] started) {}

    /** @param port the one that the user's debugger is to attach to */
    LateDebugger(int port) throws IOException {
        try {
            door = new ServerSocket(port, 1, loopback);
        } catch (BindException e) {
            throw new BadInputException("Port " + port + " is not free for the debugger. Give another after --debug.");
        }
        try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
            jvmPort = free.getLocalPort();
        }
        inBackground(attached);
    }

    /** Where the JVM is to wait as it starts. */
    int jvmPort() {
        return jvmPort;
    }

    private Attached attach() throws IOException, InterruptedException {
        Socket jvm = connect();
        jvm.setTcpNoDelay(true);
        jvm.getOutputStream().write(HANDSHAKE);
        jvm.getInputStream().readNBytes(HANDSHAKE.length);
        byte[] started = readPacket(jvm);
        order(jvm, RESUME);
        return new Attached(jvm, started);
    }

    private Socket connect() throws IOException, InterruptedException {
        while (true) {
            try {
                return new Socket(loopback, jvmPort);
            } catch (ConnectException notYet) {
                Thread.sleep(RETRY_MILLIS);
            }
        }
    }

    /** Returns once a debugger has attached. The JVM stands still until that debugger resumes it, or leaves. */
    void awaitDebugger() {
        Attached to = Futures.resultOf(attached);
        try {
            Socket debugger = accept();
            order(to.jvm, SUSPEND);
            debugger.getOutputStream().write(HANDSHAKE);
            debugger.getOutputStream().write(to.started);
            inBackground(() -> relay(debugger, to.jvm));
            inBackground(() -> relay(to.jvm, debugger));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An IDE may try the port before it attaches. */
    private Socket accept() throws IOException {
        while (true) {
            Socket caller = door.accept();
            if (shakesHands(caller)) {
                return caller;
            }
            caller.close();
        }
    }

    private static boolean shakesHands(Socket caller) {
        try {
            caller.setTcpNoDelay(true);
            caller.setSoTimeout(HANDSHAKE_MILLIS);
            byte[] greeting = caller.getInputStream().readNBytes(HANDSHAKE.length);
            caller.setSoTimeout(0);
            return Arrays.equals(greeting, HANDSHAKE);
        } catch (IOException silent) {
            return false;
        }
    }

    private static void order(Socket jvm, byte command) throws IOException {
        jvm.getOutputStream()
                .write(ByteBuffer.allocate(HEADER_BYTES)
                        .putInt(HEADER_BYTES)
                        .putInt(command)
                        .put(new byte[] {0, VIRTUAL_MACHINE, command})
                        .array());
        byte[] packet;
        do {
            packet = readPacket(jvm);
        } while (packet[FLAGS_AT] == 0);
    }

    private static byte[] readPacket(Socket jvm) throws IOException {
        DataInputStream in = new DataInputStream(jvm.getInputStream());
        int length = in.readInt();
        if (length < HEADER_BYTES) {
            throw new EOFException("The bot's JVM does not speak to debuggers");
        }
        byte[] packet = ByteBuffer.allocate(length).putInt(length).array();
        in.readFully(packet, Integer.BYTES, length - Integer.BYTES);
        return packet;
    }

    private static void relay(Socket from, Socket to) {
        try (from;
                to) {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException gone) {
            // One side has left, and closing tells the other.
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "debugger");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        attached.cancel(true);
        door.close();
    }
}
