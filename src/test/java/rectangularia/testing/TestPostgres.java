package rectangularia.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL cluster of the test's own, on a free loopback port. */
public final class TestPostgres implements AutoCloseable {
    private static final Path DEBIAN = Path.of("/usr/lib/postgresql");
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private final Path programs = programs();
    private final Path folder = Files.createTempDirectory("rectangularia-postgres");
    private final int port;

    public TestPostgres() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        if (ROOT) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        run("initdb", "-D", "cluster", "-U", "test", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
        start();
    }

    public void start() throws IOException {
        run(
                "pg_ctl",
                "start",
                "-w",
                "-D",
                "cluster",
                "-l",
                "log",
                "-o",
                "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off");
    }

    /** @param mode "fast" as a service manager stops it, or "immediate" as a crash does */
    public void stop(String mode) throws IOException {
        run("pg_ctl", "stop", "-D", "cluster", "-m", mode);
    }

    /** Stops every process of this cluster, so that its connections stay open and nothing answers. */
    public void freeze() throws IOException {
        signalAll("STOP");
    }

    public void thaw() throws IOException {
        signalAll("CONT");
    }

    /** The first process goes first, so that it starts no more. Another may end before its signal comes. */
    private void signalAll(String signal) throws IOException {
        long first = Long.parseLong(Files.readAllLines(pidFile()).get(0));
        signal(signal, Stream.of(first));
        signal(signal, ProcessHandle.of(first).orElseThrow().children().map(ProcessHandle::pid));
    }

    private static void signal(String signal, Stream<Long> pids) throws IOException {
        String targets = pids.map(String::valueOf).collect(Collectors.joining(" "));
        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + targets)
                .start()
                .onExit()
                .join();
    }

    private Path pidFile() {
        return folder.resolve("cluster/postmaster.pid");
    }

    /** The settings that make a server or a worker use one of its databases. At first there is only "postgres". */
    public List<String> settings(String database) {
        return List.of(
                "--rectangularia.database.url=jdbc:postgresql://127.0.0.1:" + port + "/" + database,
                "--rectangularia.database.user=test");
    }

    /** Runs a client program, such as pg_dump, against this cluster. */
    public void client(String program, String... arguments) throws IOException {
        run(
                program,
                Stream.concat(Stream.of("-h", "127.0.0.1", "-p", "" + port, "-U", "test"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(pidFile())) {
            thaw();
            stop("immediate");
        }
        FileSystemUtils.deleteRecursively(folder);
    }

    private void run(String program, String... arguments) throws IOException {
        // PostgreSQL refuses to run as root.
        List<String> command = new ArrayList<>(
                ROOT ? List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }

    private static Path programs() throws IOException {
        if (Files.isDirectory(DEBIAN)) {
            try (Stream<Path> versions = Files.list(DEBIAN)) {
                Path newest = versions.map(version -> version.resolve("bin"))
                        .filter(bin -> Files.exists(bin.resolve("initdb")))
                        .max(Comparator.naturalOrder())
                        .orElse(null);
                if (newest != null) {
                    return newest;
                }
            }
        }
        return Needs.program("initdb").toRealPath().getParent();
    }
}
