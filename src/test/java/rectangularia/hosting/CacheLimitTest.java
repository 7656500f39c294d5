package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Rules;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.files.BotFiles;
import rectangularia.hosting.files.CacheEntries;
import rectangularia.hosting.match.Seat;
import rectangularia.hosting.process.Runtimes;
import rectangularia.hosting.process.Sandbox;

class CacheLimitTest {
    private Path root;
    private BotCache cache;
    private int builds;

    @BeforeEach
    void makeCache(@TempDir Path folder) throws IOException {
        root = Files.createDirectory(folder.resolve("cache")).toRealPath();
        cache = new BotCache(root);
    }

    @Test
    void whatHasGoneUnusedForLongestGoesUntilTheRestFits() throws IOException {
        Path usedAgain = age(entry("built-1", 200), 5);
        Path oldest = age(entry("built-2", 200), 4);
        Path newer = age(entry("built-3", 200), 3);
        Path leftByACrash = age(Files.createDirectory(root.resolve("unfinished-1")), 2);
        Path foreign = age(Files.createFile(root.resolve("my-notes.txt")), 9);
        entry("built-1", 200);

        sweep();

        assertThat(List.of(oldest, leftByACrash)).noneMatch(Files::exists);
        assertThat(List.of(usedAgain, newer, foreign)).allMatch(Files::exists);
    }

    @Test
    void manySmallEntriesAreBoundedToo() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (int hours = 2_010; hours > 0; hours--) {
            entries.add(age(Files.createDirectory(root.resolve("files-" + hours)), hours));
        }

        sweep();

        assertThat(entries.stream().filter(Files::exists)).containsExactlyElementsOf(entries.subList(10, 2_010));
    }

    @Test
    void aBotKeepsItsFilesWhileItIsSeatedAndIsBuiltAgainOnceTheyHaveGone(@TempDir Path source) throws IOException {
        BotFiles files = BotFiles.read(TestBots.write(source, "MyBot.java", TestBots.java("")));
        BotHost host = new BotHost(root, Sandbox.detect(), null);
        HostedBot bot = host.load("mine", files);
        List<Path> made = entries();
        Path justUsed = entry("built-1", 600);

        try (Seat first = bot.takeSeat(Rules.DEFAULT)) {
            bot.takeSeat(Rules.DEFAULT).close();
            ageAll(made);
            sweep();
            host.forget(files.version());
            assertThat(made).hasSize(5).allMatch(Files::exists);
        }
        ageAll(made);
        sweep();

        assertThat(made).noneMatch(Files::exists);
        assertThat(justUsed).exists();
        assertThatThrownBy(() -> bot.takeSeat(Rules.DEFAULT))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("removed from the cache");
        assertThat(TestBots.play(host.load("mine", files), Rules.DEFAULT).fouls())
                .isEmpty();
    }

    @Test
    void whatAnotherProcessHoldsStaysUntilThatProcessIsKilled() throws IOException {
        Path held = age(entry("built-1", 600), 1);
        Process other = new ProcessBuilder(
                        Runtimes.java().toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        CacheHolder.class.getName(),
                        held.toString())
                .start();
        try {
            assertThat(other.inputReader().readLine()).isEqualTo("held");
            sweep();
            assertThat(held).exists();
        } finally {
            other.destroyForcibly().onExit().join();
        }
        sweep();
        assertThat(held).doesNotExist();
    }

    /** Holds an entry, and then does what must not cost it its lock. */
    static final class CacheHolder {
        private CacheHolder() {}

        public static void main(String[] args) throws IOException {
            Path entry = Path.of(args[0]);
            new CacheEntries(List.of(entry)).hold();
            new BotCache(entry.getParent()).get("built-2", Files::createDirectory);
            Thread.currentThread().interrupt();
            new CacheEntries(List.of(entry.resolveSibling("built-2"))).hold().run();
            System.out.println("held");
            System.in.read();
        }
    }

    /** Its file is sparse, so it takes no real room. */
    private Path entry(String name, long megabytes) throws IOException {
        return cache.get(name, at -> {
            try (RandomAccessFile file = new RandomAccessFile(
                    Files.createDirectory(at).resolve("data").toFile(), "rw")) {
                file.setLength(megabytes << 20);
            }
        });
    }

    /** Any build does it, a while after the last. */
    private void sweep() throws IOException {
        Files.deleteIfExists(root.resolve("last-sweep"));
        entry("staged-" + builds++, 0);
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> all = Files.list(root)) {
            return all.filter(Files::isDirectory).toList();
        }
    }

    private static void ageAll(List<Path> entries) throws IOException {
        for (Path entry : entries) {
            age(entry, 1);
        }
    }

    private static Path age(Path entry, int hours) throws IOException {
        return Files.setLastModifiedTime(entry, FileTime.from(Instant.now().minus(Duration.ofHours(hours))));
    }
}
