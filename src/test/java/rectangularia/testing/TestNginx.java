package rectangularia.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** An nginx of the test's own, with TLS, on a free loopback port. Outside the given location it has only 404s. */
public final class TestNginx implements AutoCloseable {
    /** Debian keeps it off an ordinary user's PATH. */
    private static final Path DEBIAN = Path.of("/usr/sbin/nginx");

    /** One process, which stays the user who started it, and keeps every file in its folder. */
    private static final String CONFIGURATION = """
            daemon off;
            master_process off;
            pid nginx.pid;
            error_log stderr;
            events {}
            http {
                log_format status '$status $uri';
                access_log access.log status;
                client_body_temp_path body;
                proxy_temp_path proxy;
                fastcgi_temp_path fastcgi;
                uwsgi_temp_path uwsgi;
                scgi_temp_path scgi;
                server {
                    listen 127.0.0.1:%d ssl;
                    ssl_certificate certificate.pem;
                    ssl_certificate_key key.pem;
                    location / { return 404; }
                    %s
                }
            }
            """;

    private final Path folder;
    private final int port;
    private final Process process;

    public TestNginx(Path folder, String location) throws IOException {
        Path nginx = Files.isExecutable(DEBIAN) ? DEBIAN : Needs.program("nginx");
        this.folder = Files.createDirectories(folder);
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Needs.program("openssl");
        String certify =
                "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key.pem -out certificate.pem";
        assertThat(start(certify.split(" ")).onExit().join().exitValue())
                .as(this::output)
                .isZero();
        Files.writeString(folder.resolve("nginx.conf"), CONFIGURATION.formatted(port, location));
        process = start(nginx.toString(), "-p", folder + "/", "-c", "nginx.conf");
        // It writes this file once it listens.
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !process.isAlive() || Files.exists(folder.resolve("nginx.pid")));
        assertThat(process.isAlive()).as(this::output).isTrue();
    }

    public String address() {
        return "https://localhost:" + port;
    }

    /** Each request that has ended, such as "200 /games". */
    public List<String> requests() throws IOException {
        return Files.readAllLines(folder.resolve("access.log"));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private Process start(String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.log").toFile())
                .start();
    }

    private String output() {
        try {
            return Files.readString(folder.resolve("output.log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
