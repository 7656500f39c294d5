package rectangularia.server.storage;

import java.net.InetAddress;
import java.net.UnknownHostException;

/** What this process is called in the queues and among PostgreSQL's connections. */
public final class ProcessName {
    /** Sets our connections apart from those of other programs. */
    public static final String PREFIX = "rectangularia ";

    /** PostgreSQL cuts a connection's name at 63 bytes. */
    private static final int HOST_LENGTH = 38;

    public static final String OWN =
            PREFIX + host() + ":" + ProcessHandle.current().pid();

    private ProcessName() {}

    private static String host() {
        try {
            String name = InetAddress.getLocalHost().getHostName().replaceAll("[^\\w.-]", "_");
            return name.substring(0, Math.min(name.length(), HOST_LENGTH));
        } catch (UnknownHostException e) {
            return "unnamed";
        }
    }
}
