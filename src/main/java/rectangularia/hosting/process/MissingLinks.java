package rectangularia.hosting.process;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import rectangularia.support.Json;

/**
 * What a staged folder would link to, where no symbolic link can be made. Nothing of it is kept in the cache, so it
 * cannot go stale. Windows's junctions are no way out: Java follows them, and would delete the user's files.
 *
 * @param data paths from the bot's folder. Each start gets hard links to their files, or else copies
 * @param installed the paths of packages and tools, which are used where they are or not at all
 */
public record MissingLinks(List<String> data, List<String> installed) {
    static final MissingLinks NONE = new MissingLinks(List.of(), List.of());

    private static final String NODE_HOOK = "original-packages.mjs";

    /** The list lies beside the folder, where a build cannot write. */
    private static Path listFor(Path staged) {
        return Path.of(staged + ".missing-links.json");
    }

    public void saveFor(Path staged) throws IOException {
        if (!data.isEmpty() || !installed.isEmpty()) {
            Files.writeString(listFor(staged), Json.write(this));
        }
    }

    static MissingLinks of(Path staged) {
        try {
            return listFor(staged).toFile().exists()
                    ? Json.read(Files.readString(listFor(staged)), MissingLinks.class)
                    : NONE;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> all() {
        return Stream.concat(data.stream(), installed.stream()).toList();
    }

    /** Puts the data in a folder that a program is about to start in, and returns its size, hard links included. */
    long lend(Path original, Path folder) throws IOException {
        long bytes = 0;
        for (String path : data) {
            mirror(original.resolve(path), folder.resolve(path));
            bytes += FolderSize.upTo(Long.MAX_VALUE, folder.resolve(path));
        }
        return bytes;
    }

    private static void mirror(Path from, Path to) throws IOException {
        if (Files.isSymbolicLink(from)) {
            return;
        }
        if (Files.isDirectory(from)) {
            Files.createDirectories(to);
            try (Stream<Path> entries = Files.list(from)) {
                for (Path entry : entries.toList()) {
                    mirror(entry, to.resolve(entry.getFileName()));
                }
            }
        } else if (Files.isRegularFile(from) && !Files.exists(to)) {
            try {
                Files.createLink(to, from);
            } catch (IOException | UnsupportedOperationException otherDrive) {
                Files.copy(from, to);
            }
        }
    }

    /** Takes the data out of a folder that will be kept. */
    void takeBack(Path folder) {
        for (String path : data) {
            Path lent = folder.resolve(path);
            if (Runtimes.real(lent).startsWith(Runtimes.real(folder))) {
                FileUtils.deleteQuietly(lent.toFile());
            }
        }
    }

    /** Makes Node look in the original folder for packages. NODE_PATH serves `require`, and `import` needs a hook. */
    void showPackages(Map<String, String> variables, Path original, Path folder, Path scratch) throws IOException {
        List<String> packages = new ArrayList<>();
        for (String path : installed) {
            if (Path.of(path).endsWith("node_modules")) {
                packages.add(0, original.resolve(path).toString());
                variables.merge(
                        "PATH",
                        original.resolve(path).resolve(".bin").toString(),
                        (a, b) -> a + File.pathSeparator + b);
            }
        }
        if (packages.isEmpty()) {
            return;
        }
        Path hook = scratch.resolve(NODE_HOOK);
        try (InputStream in = Objects.requireNonNull(MissingLinks.class.getResourceAsStream("/node/" + NODE_HOOK))) {
            Files.copy(in, hook);
        }
        variables.put("NODE_PATH", String.join(File.pathSeparator, packages));
        variables.put(
                "NODE_OPTIONS",
                "--no-warnings --experimental-loader=" + hook.toUri().toASCIIString());
        variables.put("RECTANGULARIA_COPY", folder.toString());
        variables.put("RECTANGULARIA_ORIGINAL", original.toString());
    }
}
