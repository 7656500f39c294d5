package rectangularia.hosting.process;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.hosting.process.Bubblewrap.MemoryFolder;

/**
 * Confines a program with bubblewrap: it has no network, sees only its own files and the runtimes, and writes only to
 * a small /tmp and a copy of its folder. Where bubblewrap does not work there is no confinement, and {@link #problem} says why.
 */
public final class Sandbox {
    /** How two kinds of {@link #problem} begin. */
    public static final String NOT_LINUX = "it needs Linux and bubblewrap";

    public static final String OLD_BUBBLEWRAP = "bubblewrap older than 0.8";

    static final Path SCRATCH = Path.of("/tmp");

    /** Where a program finds its folder, so that no message of its own shows a path of this machine. */
    static final Path WORK = Path.of("/arena/bot");

    private static final Path WORK_TEMPLATE = Path.of("/arena/template");

    private static final List<String> SYSTEM =
            List.of("/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/libx32", "/nix/store");

    /** The part of /etc that runtimes need. */
    private static final String SETTINGS =
            "{alternatives,ld.so.*,localtime,java,java-*,python3*,crypto-policies,R,mono,perl,php,ruby}";

    private static final Pattern KERNEL = Pattern.compile("(\\d+)\\.(\\d+)");

    private static @Nullable Sandbox detected;

    private final @Nullable Bubblewrap bubblewrap;
    private final @Nullable String problem;
    private final List<Path> hidden;

    private Sandbox(@Nullable Bubblewrap bubblewrap, @Nullable String problem, List<Path> hidden) {
        this.bubblewrap = bubblewrap;
        this.problem = problem;
        this.hidden = hidden;
    }

    public static Sandbox none(String reason) {
        return new Sandbox(null, reason, List.of());
    }

    /** The sandbox of this machine. The first call tries it. */
    public static synchronized Sandbox detect() {
        if (detected == null) {
            if (!Platform.current().hasLinuxTools()) {
                detected = none(NOT_LINUX);
            } else if (CleanupShell.SETSID.isEmpty()) {
                detected = none("setsid is not installed");
            } else {
                detected = Runtimes.onPath("bwrap").map(Sandbox::using).orElse(none("bubblewrap is not installed"));
            }
        }
        return detected;
    }

    /**
     * Tries this bubblewrap. Its behaviour decides, not its version number, since distributions patch their versions.
     */
    public static Sandbox using(Path bwrap) {
        Sandbox modern = tried(new Bubblewrap(bwrap, false));
        return modern.problem().orElse("").contains("Unknown option") ? tried(new Bubblewrap(bwrap, true)) : modern;
    }

    /** Why programs run unconfined, as a clause such as "bubblewrap is not installed". */
    public Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    public boolean works() {
        return problem == null;
    }

    /** A sandbox that keeps these out of sight even if they lie among the system's files. */
    public Sandbox hiding(List<Path> secrets) {
        return new Sandbox(
                bubblewrap, problem, secrets.stream().map(Runtimes::real).toList());
    }

    /** Whether a confined program could find this file. */
    public boolean shows(Path file, Launch launch) {
        Path target = Runtimes.real(file);
        return !works()
                || Stream.of(
                                systemPaths(),
                                Runtimes.usualFolders(),
                                launch.readable(),
                                List.of(launch.folder().path(), launch.folder().original()))
                        .flatMap(List::stream)
                        .anyMatch(shown -> target.startsWith(Runtimes.real(shown)));
    }

    List<String> command(Launch launch) throws IOException {
        List<String> words = new ArrayList<>();
        if (bubblewrap != null) {
            // The launcher gives the program a session of its own, so it cannot reach the terminal.
            words.addAll(bubblewrap.command(memoryFolders(launch.folder())));
            mountFiles(launch, words);
            mountWorkFolder(launch.folder(), words);
            add(words, "--remount-ro", "/proc", "--remount-ro", "/dev", "--remount-ro", "/");
            add(words, "--chdir", WORK, "--");
        }
        Path prlimit = Path.of("/usr/bin/prlimit");
        if (Platform.current().hasLinuxTools() && Files.isExecutable(prlimit)) {
            // The periodic check in BotProcess enforces the limits. These looser ones stop a program that outruns it.
            add(
                    words,
                    prlimit,
                    "--core=0",
                    "--data=" + 3 * BotLimits.MEMORY_BYTES,
                    "--fsize=" + 2 * BotLimits.SCRATCH_BYTES);
            if (works() && countsThreadsByNamespace()) {
                words.add("--nproc=" + 2 * BotLimits.THREADS);
            }
            words.add("--");
        }
        if (works() && !launch.folder().inPlace()) {
            add(words, "/bin/sh", "-c", "cp -RP \"$0/.\" . && exec \"$@\"", WORK_TEMPLATE);
        }
        words.addAll(launch.command());
        return words;
    }

    /** The folders that live in memory, so that their size is bounded and they vanish with the sandbox. */
    private static List<MemoryFolder> memoryFolders(WorkFolder folder) {
        List<MemoryFolder> folders = new ArrayList<>();
        folders.add(new MemoryFolder(SCRATCH, BotLimits.SCRATCH_BYTES));
        folders.add(new MemoryFolder(Path.of("/dev/shm"), BotLimits.SCRATCH_BYTES));
        if (!folder.inPlace()) {
            folders.add(new MemoryFolder(WORK, folder.bytes() + BotLimits.SCRATCH_BYTES));
        }
        return folders;
    }

    private static void mountWorkFolder(WorkFolder folder, List<String> words) {
        if (folder.inPlace()) {
            add(words, "--bind", folder.path(), WORK);
        } else {
            add(words, "--ro-bind", folder.path(), WORK_TEMPLATE);
            for (String path : folder.missingLinks().all()) {
                Path source = folder.original().resolve(path);
                // A mount would follow a link to what the bot may not see.
                if (Runtimes.real(source).equals(source)
                        && !Files.exists(folder.path().resolve(path))) {
                    add(words, "--ro-bind-try", source, WORK.resolve(path));
                }
            }
        }
    }

    private void mountFiles(Launch launch, List<String> words) throws IOException {
        List<Path> shown = new ArrayList<>(systemPaths());
        try (DirectoryStream<Path> settings = Files.newDirectoryStream(Path.of("/etc"), SETTINGS)) {
            settings.forEach(shown::add);
        }
        for (Path runtime : Runtimes.usualFolders()) {
            if (shown.stream().noneMatch(runtime::startsWith)) {
                shown.add(runtime);
            }
        }
        shown.forEach(path -> add(words, "--ro-bind-try", path, path));
        List<Path> covered = new ArrayList<>();
        for (Path secret : hidden) {
            if (shown.stream().noneMatch(secret::startsWith) || covered.stream().anyMatch(secret::startsWith)) {
                continue;
            }
            if (Files.isDirectory(secret)) {
                covered.removeIf(inner -> inner.startsWith(secret));
                covered.add(secret);
                add(words, "--tmpfs", secret);
            } else if (Files.exists(secret)) {
                add(words, "--ro-bind", "/dev/null", secret);
            }
        }
        Stream.concat(launch.readable().stream(), Stream.of(launch.folder().original()))
                .filter(path -> shown.stream().noneMatch(path::startsWith)
                        || covered.stream().anyMatch(path::startsWith))
                .forEach(path -> add(words, "--ro-bind", path, path));
        covered.forEach(cover -> add(words, "--remount-ro", cover));
    }

    private static List<Path> systemPaths() {
        return SYSTEM.stream().map(Path::of).toList();
    }

    /** Before Linux 5.14 the limit on threads would count all of this user's threads, not only the sandbox's. */
    private static boolean countsThreadsByNamespace() {
        Matcher version = KERNEL.matcher(System.getProperty("os.version"));
        return version.lookingAt()
                && Integer.parseInt(version.group(1)) * 1000 + Integer.parseInt(version.group(2)) >= 5014;
    }

    private static void add(List<String> words, Object... more) {
        Collections.addAll(words, Stream.of(more).map(String::valueOf).toArray(String[]::new));
    }

    private static Sandbox tried(Bubblewrap bubblewrap) {
        Sandbox sandbox = new Sandbox(bubblewrap, null, List.of());
        String subject = bubblewrap.old() ? OLD_BUBBLEWRAP : "bubblewrap";
        // An old version is trusted only once it has been seen to refuse a further namespace.
        String script = bubblewrap.old()
                ? "unshare --version >/dev/null || exit;"
                        + " if unshare --user true 2>/dev/null; then echo 'it allows user namespaces'; exit 1; fi"
                : ":";
        Tryout run = Tryout.of(sandbox, "/bin/sh", "-c", script);
        return run.worked() ? sandbox : none(subject + " fails here (" + run.said() + ")");
    }
}
