package rectangularia.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import rectangularia.server.ServerApplication;

/** The real server in this process, on a free loopback port. */
public final class TestServer implements AutoCloseable {
    private static TestServer shared;

    private final ConfigurableApplicationContext context;
    private final Path folder;

    /** Keeps its database in {@code folder/data}, and takes bots from {@code folder/bots}. */
    public TestServer(Path folder, String... settings) {
        this.folder = folder;
        context = ServerApplication.serve(flags(folder, settings));
    }

    /** One server with default settings for all tests, which therefore must not expect it to be empty. */
    public static synchronized TestServer shared() {
        if (shared == null) {
            shared = new TestServer(scratchFolder());
        }
        return shared;
    }

    /** The shared server, which from now on also offers {@link SlowBots}. */
    public static TestServer withSlowBots() {
        SlowBots.install(shared().folder());
        return shared();
    }

    /** A new folder under target, for what outlives one test. */
    public static Path scratchFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "scratch")), "server")
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> flags(Path folder, String... settings) {
        List<String> flags = new ArrayList<>(List.of(settings));
        if (flags.stream().noneMatch(flag -> flag.startsWith("--server.port="))) {
            flags.add("--server.port=0");
        }
        flags.add("--rectangularia.data-dir=" + folder.resolve("data"));
        flags.add("--rectangularia.bots-dir=" + folder.resolve("bots"));
        flags.add("--rectangularia.warm-up=false");
        return flags;
    }

    public String address() {
        return ServerApplication.address(context);
    }

    public Client client() {
        return new Client(address());
    }

    public Path folder() {
        return folder;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public ConfigurableApplicationContext context() {
        return context;
    }

    @Override
    public void close() {
        context.close();
    }
}
