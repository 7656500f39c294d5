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
        run("pg_ctl", "stop", "-D", "cluster", "-m", "immediate");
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
