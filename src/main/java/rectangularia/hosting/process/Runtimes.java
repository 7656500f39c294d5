package rectangularia.hosting.process;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds interpreters on this user's PATH, and the folders that they need, wherever they are installed. */
public final class Runtimes {
    private static final Path JAVA_HOME = real(Path.of(System.getProperty("java.home")));

    /** The parts of an installation that hold code. Its other files may hold settings and secrets. */
    private static final List<String> CODE = List.of("bin", "lib", "lib64", "libexec", "pyvenv.cfg");

    /** What a bot's own script is likely to call. */
    private static final List<String> USUAL = List.of("python3", "node");

    private static final Map<String, Path> FOUND = new ConcurrentHashMap<>();

    private Runtimes() {}

    public static Path java() {
        return JAVA_HOME.resolve("bin").resolve("java");
    }

    /** Whether it is this JVM's program or one of the system's, and not a file that a bot brought. */
    static boolean isInstalledJava(String program) {
        // The JDK may have been upgraded since the process started.
        String file = program.replace(" (deleted)", "");
        return file.equals(java().toString()) || (file.startsWith("/usr/") && file.endsWith("/bin/java"));
    }

    /** The program of that name, or the one that a version manager's shim stands for. */
    public static Optional<Path> find(String name) {
        // Trying Python out takes a moment, so on Linux a python3 on the PATH is trusted without that.
        boolean linux = Platform.current().hasLinuxTools();
        boolean trusted = linux && (FOUND.containsKey(name) || onPath(name).isPresent());
        if (!trusted && (name.equals("python3") || (!linux && name.equals("python")))) {
            return Python.installed().map(Python::executable);
        }
        return findUntried(name);
    }

    private static Optional<Path> findUntried(String name) {
        return Optional.ofNullable(FOUND.computeIfAbsent(
                name, key -> onPath(key).map(Runtimes::behindShim).orElse(null)));
    }

    /** What the sandbox must show to run a program. Empty for a program that is not on the PATH. */
    public static List<Path> neededBy(Path program) {
        Path target = real(program);
        return find(target.getFileName().toString()).stream()
                .filter(found -> real(found).equals(target))
                .flatMap(found -> Stream.of(found, target))
                .flatMap(Runtimes::installation)
                .distinct()
                .toList();
    }

    /** As {@link #neededBy}, for a program that {@link #find} gave. */
    public static List<Path> neededByFound(Path program) {
        return Stream.of(program, real(program))
                .flatMap(Runtimes::installation)
                .distinct()
                .toList();
    }

    /** The folders of the runtimes that every bot may use. */
    static List<Path> usualFolders() {
        return Stream.concat(Stream.of(JAVA_HOME), usual().flatMap(program -> neededByFound(program).stream()))
                .toList();
    }

    static String searchPath() {
        Stream<String> own = Stream.concat(usual(), Stream.of(java()))
                .map(program -> String.valueOf(program.getParent()))
                .filter(folder -> !folder.equals("/usr/bin"));
        String system = Platform.current().searchPath();
        return Stream.concat(own, Stream.of(system)).distinct().collect(Collectors.joining(File.pathSeparator));
    }

    /** Called whenever a bot starts, so it finds the interpreters without running them. */
    private static Stream<Path> usual() {
        return USUAL.stream().flatMap(name -> findUntried(name).stream());
    }

    private static Stream<Path> installation(Path program) {
        Path bin = program.getParent();
        Path prefix = bin == null ? null : bin.getParent();
        if (bin == null || prefix == null || !bin.endsWith("bin") || isPersonal(prefix)) {
            return Stream.of(program);
        }
        if (Files.exists(prefix.resolve("lib/jvm.cfg"))) {
            return Stream.of(prefix);
        }
        return CODE.stream().map(prefix::resolve).filter(Files::exists);
    }

    private static boolean isPersonal(Path prefix) {
        Path home = real(Path.of(System.getProperty("user.home")));
        return home.startsWith(real(prefix)) || real(prefix).equals(home.resolve(".local"));
    }

    static Optional<Path> onPath(String name) {
        List<String> files = Platform.current().fileNames(name);
        return Arrays.stream(System.getenv()
                        .getOrDefault("PATH", UnixPlatform.SYSTEM_PATH)
                        .split(File.pathSeparator, -1))
                .map(File::new)
                .filter(File::isAbsolute)
                .flatMap(folder -> files.stream().map(file -> new File(folder, file)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .filter(file -> !Platform.current().isStub(file))
                .findFirst();
    }

    /** pyenv, rbenv, nodenv, asdf and mise keep shims in ROOT/shims, and all answer "which". */
    private static Path behindShim(Path program) {
        Path shims = program.getParent();
        Path root = shims == null || !shims.endsWith("shims") ? null : shims.getParent();
        if (root == null || root.getFileName() == null) {
            return program;
        }
        String name = root.getFileName().toString().replaceFirst("^\\.", "");
        Path manager = onPath(name).orElse(root.resolve("bin").resolve(name));
        try {
            Process which = new ProcessBuilder(
                            manager.toString(), "which", program.getFileName().toString())
                    .redirectError(Redirect.DISCARD)
                    .start();
            which.getOutputStream().close();
            File answer = new File(new String(which.getInputStream().readAllBytes(), Charset.defaultCharset()).strip());
            return answer.isAbsolute() && answer.canExecute() ? answer.toPath() : program;
        } catch (IOException noManager) {
            return program;
        }
    }

    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize();
        }
    }
}
