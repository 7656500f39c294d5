package rectangularia.hosting.build;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.hosting.files.BotFiles;
import rectangularia.hosting.files.Clutter;
import rectangularia.hosting.files.FileNames;
import rectangularia.hosting.files.FileTree;
import rectangularia.hosting.files.Fingerprint;
import rectangularia.hosting.finding.NativeFormat;
import rectangularia.hosting.finding.ProgramLauncher;
import rectangularia.hosting.process.MissingLinks;
import rectangularia.hosting.process.Platform;
import rectangularia.hosting.process.WorkFolder;
import rectangularia.support.TextDecoder;

/**
 * Lays out the folder that each of a bot's processes gets a copy of. Scripts get Unix line ends and execute bits. Large
 * files, hidden folders and installed packages are linked to, not copied.
 */
public final class StagedFolder {
    private static final List<String> PYTHON_LIBRARY = List.of("rectangularia.py", "rectangularia_practice.py");
    private static final Pattern NEEDS_UNIX_LINES = Pattern.compile(".*\\.(sh|bash|mk)|[Mm]akefile");
    private static final Pattern TOOLS_FOLDERS = Pattern.compile(
            "node_modules|\\.(git|hg|svn|jj|venv|conda|pixi|tox|nox|idea|vs|vscode|gradle|(mypy|pytest|ruff)_cache)");
    private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

    private enum Treatment {
        FOLDER,
        COPY,
        LINK
    }

    private final Path original;
    private final Clutter clutter;
    private final boolean forBuild;
    private final SortedMap<String, Treatment> plan = new TreeMap<>();
    private long bytesLeft = BotFiles.MAX_BYTES;
    private int filesLeft = BotFiles.MAX_FILES;

    /** @param forBuild whether to leave out what the author's own builds made, which would look up to date */
    public StagedFolder(Path original, Clutter clutter, boolean forBuild) throws IOException {
        this.original = original;
        this.clutter = clutter;
        this.forBuild = forBuild;
        // Breadth first, so that the files at the top are copied before the limits on size are reached.
        Deque<String> folders = new ArrayDeque<>(List.of(""));
        while (!folders.isEmpty()) {
            String folder = folders.remove();
            for (String name : namesIn(folder)) {
                Treatment treatment = treatmentOf(folder + name);
                if (treatment != null) {
                    plan.put(folder + name, treatment);
                }
                if (treatment == Treatment.FOLDER) {
                    folders.add(folder + name + "/");
                }
            }
        }
    }

    private List<String> namesIn(String folder) throws IOException {
        Path parent = FileNames.resolve(original, folder);
        try (Stream<Path> entries = Files.list(parent)) {
            return entries.map(entry -> FileNames.within(parent, entry))
                    .sorted()
                    .toList();
        }
    }

    private @Nullable Treatment treatmentOf(String path) throws IOException {
        Path file = FileNames.resolve(original, path);
        String name = FileTree.nameOf(path);
        if (name.equals("__pycache__")
                || path.equals(ProgramLauncher.LIBRARY_FOLDER)
                || (forBuild && clutter.isToolOutput(path))) {
            return null;
        }
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            boolean foreign = name.startsWith(".") || name.equals("node_modules") || clutter.isEnvironment(path);
            return foreign || filesLeft <= 0 ? Treatment.LINK : Treatment.FOLDER;
        }
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return Treatment.LINK;
        }
        if (forBuild
                && NativeFormat.of(file).filter(format -> !format.runsHere()).isPresent()) {
            return null;
        }
        if (filesLeft <= 0
                || Files.size(file) > bytesLeft
                || clutter.isEnvironment(path)
                || clutter.isProductJar(path)) {
            return Treatment.LINK;
        }
        bytesLeft -= Files.size(file);
        filesLeft--;
        return Treatment.COPY;
    }

    /** Changes whenever what {@link #writeTo} makes would. */
    public Fingerprint fingerprint() throws IOException {
        Fingerprint fingerprint = new Fingerprint().add(ProgramLauncher.LIBRARY_FOLDER);
        for (String module : PYTHON_LIBRARY) {
            fingerprint.add(source(module));
        }
        fingerprint.add(plan.containsValue(Treatment.LINK) && Platform.current().allowsLinks() ? "links" : "no links");
        for (Map.Entry<String, Treatment> entry : plan.entrySet()) {
            Path file = FileNames.resolve(original, entry.getKey());
            fingerprint
                    .add(entry.getKey())
                    .add(
                            entry.getValue() == Treatment.LINK
                                    ? file.toString()
                                    : entry.getValue().name());
            if (entry.getValue() == Treatment.COPY) {
                fingerprint.add(file).add(String.valueOf(Files.isExecutable(file)));
            }
        }
        return fingerprint;
    }

    public void writeTo(Path staged) throws IOException {
        Path library = Files.createDirectories(staged.resolve(ProgramLauncher.LIBRARY_FOLDER));
        for (String module : PYTHON_LIBRARY) {
            Files.write(library.resolve(module), source(module));
        }
        List<String> data = new ArrayList<>();
        List<String> installed = new ArrayList<>();
        for (Map.Entry<String, Treatment> entry : plan.entrySet()) {
            Path from = FileNames.resolve(original, entry.getKey());
            Path to = FileNames.resolve(staged, entry.getKey());
            switch (entry.getValue()) {
                case FOLDER -> Files.createDirectory(to);
                case COPY -> copy(from, to);
                case LINK -> {
                    if (!WorkFolder.link(from, to)) {
                        (isInstalled(entry.getKey()) ? installed : data).add(entry.getKey());
                    }
                }
            }
        }
        new MissingLinks(data, installed).saveFor(staged);
    }

    /** Whether a tool put it there, so that it is no data that the bot would open by its path. */
    private boolean isInstalled(String path) {
        return TOOLS_FOLDERS.matcher(FileTree.nameOf(path)).matches()
                || clutter.isEnvironment(path)
                || clutter.isProductJar(path)
                || Stream.of("pyvenv.cfg", "conda-meta")
                        .anyMatch(mark ->
                                Files.exists(FileNames.resolve(original, path).resolve(mark)));
    }

    /** A zip made on Windows has no execute bits, and a script saved there has line ends that no shell reads. */
    private static void copy(Path from, Path to) throws IOException {
        byte[] bytes = Files.readAllBytes(from);
        int start = TextDecoder.startsWith(bytes, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
        String text = new String(bytes, start, bytes.length - start, StandardCharsets.ISO_8859_1);
        boolean script = text.startsWith("#!")
                || NEEDS_UNIX_LINES.matcher(String.valueOf(from.getFileName())).matches();
        // Some scripts carry a packed program after their text.
        boolean mend = script && text.indexOf('\0') < 0;
        Files.write(to, mend ? text.replace("\r\n", "\n").getBytes(StandardCharsets.ISO_8859_1) : bytes);
        boolean compiled = NativeFormat.of(bytes).isPresent();
        if (script || compiled || Files.isExecutable(from)) {
            try {
                FileNames.makeExecutable(to);
            } catch (FileSystemException noSuchBit) {
                // On a file system such as FAT, the mount options decide what is executable.
            }
        }
        if (compiled) {
            // Backdated, so that make builds the program again.
            Files.setLastModifiedTime(to, FileTime.from(Instant.now().minus(Duration.ofDays(1))));
        }
    }

    private static byte[] source(String module) throws IOException {
        try (InputStream in = Objects.requireNonNull(StagedFolder.class.getResourceAsStream("/python/" + module))) {
            return in.readAllBytes();
        }
    }
}
