package rectangularia.hosting.process;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** macOS. */
final class MacPlatform extends UnixPlatform {
    /** Until the developer tools are installed, each of these in /usr/bin opens a dialog that offers them. */
    private static final Set<String> DEVELOPER_TOOLS = Set.of(
            "python3", "pip3", "git", "make", "gnumake", "cc", "c++", "gcc", "g++", "clang", "clang++", "cpp", "as",
            "ld", "swift", "swiftc");

    /** A process's id, and its minutes, seconds and hundredths. */
    private static final Pattern PS_LINE = Pattern.compile("(?m)^ *(\\d+) +(\\d+):(\\d\\d)[.,](\\d\\d) *$");

    private static final long HUNDREDTH_NANOS = 10_000_000;

    private final Path root;
    private @Nullable Boolean hasDeveloperTools;

    MacPlatform() {
        this(Path.of("/"));
    }

    /** @param root the folder that holds the system's bin and usr/bin */
    MacPlatform(Path root) {
        super(false);
        this.root = root;
    }

    /** Runs ps, because on macOS the JDK reports only its own process's CPU time. */
    @Override
    public Map<ProcessHandle, Long> cpuNanos(List<ProcessHandle> processes) {
        Map<String, ProcessHandle> byId = new HashMap<>();
        processes.forEach(process -> byId.put(String.valueOf(process.pid()), process));
        Map<ProcessHandle, Long> nanos = new HashMap<>();
        String ids = String.join(",", byId.keySet());
        Matcher line = PS_LINE.matcher(ids.isEmpty() ? "" : outputOf("bin/ps", "-o", "pid=", "-o", "time=", "-p", ids));
        while (line.find()) {
            long seconds = 60 * Long.parseLong(line.group(2)) + Long.parseLong(line.group(3));
            ProcessHandle process = byId.get(line.group(1));
            if (process != null) {
                nanos.put(process, (100 * seconds + Long.parseLong(line.group(4))) * HUNDREDTH_NANOS);
            }
        }
        return nanos;
    }

    @Override
    public boolean isStub(Path program) {
        Path file = Runtimes.real(program);
        return Runtimes.real(root.resolve("usr/bin")).equals(file.getParent())
                && DEVELOPER_TOOLS.contains(String.valueOf(file.getFileName()))
                && !hasDeveloperTools();
    }

    /** xcode-select itself opens nothing. It may name a folder that an upgrade of the system has emptied. */
    private synchronized boolean hasDeveloperTools() {
        if (hasDeveloperTools == null) {
            String folder = outputOf("usr/bin/xcode-select", "-p").strip();
            hasDeveloperTools = !folder.isEmpty() && new File(folder, "usr/bin/make").exists();
        }
        return hasDeveloperTools;
    }

    /** Empty if it cannot be run. */
    private String outputOf(String program, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(root.resolve(program).toString()).redirectError(Redirect.DISCARD);
        builder.command().addAll(List.of(arguments));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException missing) {
            return "";
        }
    }

    /** Homebrew has a folder of its own on Apple's processors. */
    @Override
    public String searchPath() {
        return "/opt/homebrew/bin:" + super.searchPath();
    }

    /** Not every version has the locale C.UTF-8. */
    @Override
    public Map<String, String> variables(Path home) {
        return Map.of("LANG", "en_US.UTF-8");
    }

    @Override
    public List<String> browserCommand(String address) {
        return List.of("open", address);
    }
}
