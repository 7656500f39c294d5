package rectangularia.hosting.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Windows. */
class WindowsPlatform implements Platform {
    /** Variables that describe the system. Without them programs fail to start, or to start others. */
    private static final List<String> PASSED_ON = List.of(
            "SystemRoot",
            "SystemDrive",
            "windir",
            "ComSpec",
            "PATHEXT",
            "OS",
            "PROCESSOR_ARCHITECTURE",
            "NUMBER_OF_PROCESSORS",
            "ProgramData",
            "ProgramFiles",
            "ProgramFiles(x86)");

    private @Nullable Boolean allowsLinks;

    @Override
    public boolean hasLinuxTools() {
        return false;
    }

    @Override
    public boolean hasShell() {
        return false;
    }

    @Override
    public boolean showsThreads() {
        return false;
    }

    @Override
    public Map<ProcessHandle, Long> cpuNanos(List<ProcessHandle> processes) {
        return PortableProcessTree.cpuNanosFromJdk(processes);
    }

    /** Only an administrator may, or a user in Developer Mode. */
    @Override
    public synchronized boolean allowsLinks() {
        if (allowsLinks == null) {
            allowsLinks = tryLink();
        }
        return allowsLinks;
    }

    private static boolean tryLink() {
        try {
            Path folder = Files.createTempDirectory("rectangularia-link");
            try {
                Files.delete(Files.createSymbolicLink(folder.resolve("link"), folder.resolve("nothing")));
                return true;
            } finally {
                Files.delete(folder);
            }
        } catch (IOException | UnsupportedOperationException refused) {
            return false;
        }
    }

    @Override
    public List<String> fileNames(String program) {
        return List.of(program + ".exe", program + ".cmd", program + ".bat", program);
    }

    /** The Store's stub for Python does no harm: given arguments, it only fails. */
    @Override
    public boolean isStub(Path program) {
        return false;
    }

    /** By name, because the Store's real Python is an alias that Java does not take for a file. */
    @Override
    public List<List<String>> pythonCommands() {
        return List.of(List.of("python3"), List.of("python"), List.of("py", "-3"));
    }

    @Override
    public String searchPath() {
        return System.getenv().getOrDefault("PATH", "");
    }

    @Override
    public Map<String, String> variables(Path home) {
        Map<String, String> variables = new HashMap<>(Map.of("LANG", "C.UTF-8", "USERNAME", "bot"));
        System.getenv().forEach((name, value) -> {
            if (PASSED_ON.stream().anyMatch(name::equalsIgnoreCase)) {
                variables.put(name, value);
            }
        });
        String path = home.toString();
        List.of("USERPROFILE", "APPDATA", "LOCALAPPDATA").forEach(name -> variables.put(name, path));
        int drive = path.indexOf(':') + 1;
        variables.put("HOMEDRIVE", path.substring(0, drive));
        variables.put("HOMEPATH", path.substring(drive));
        return variables;
    }

    @Override
    public List<String> browserCommand(String address) {
        return List.of("rundll32", "url.dll,FileProtocolHandler", address);
    }
}
