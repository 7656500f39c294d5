package rectangularia.hosting.process;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Linux, and what other Unix systems have in common with it. */
class UnixPlatform implements Platform {
    static final String SYSTEM_PATH = "/usr/local/bin:/usr/bin:/bin";

    private final boolean linux;
    private final boolean showsThreads;

    UnixPlatform(boolean linux) {
        this.linux = linux;
        showsThreads = linux && new File("/proc/thread-self/children").exists();
    }

    @Override
    public boolean hasLinuxTools() {
        return linux;
    }

    @Override
    public boolean hasShell() {
        return new File(CleanupShell.SHELL).canExecute();
    }

    @Override
    public boolean showsThreads() {
        return showsThreads;
    }

    @Override
    public Map<ProcessHandle, Long> cpuNanos(List<ProcessHandle> processes) {
        return PortableProcessTree.cpuNanosFromJdk(processes);
    }

    @Override
    public boolean allowsLinks() {
        return true;
    }

    @Override
    public List<String> fileNames(String program) {
        return List.of(program);
    }

    @Override
    public boolean isStub(Path program) {
        return false;
    }

    @Override
    public List<List<String>> pythonCommands() {
        return Stream.of("python3", "python")
                .flatMap(name -> Runtimes.onPath(name).stream())
                .map(program -> List.of(program.toString()))
                .toList();
    }

    @Override
    public String searchPath() {
        return SYSTEM_PATH;
    }

    @Override
    public Map<String, String> variables(Path home) {
        return Map.of("LANG", "C.UTF-8");
    }

    @Override
    public List<String> browserCommand(String address) {
        return List.of("xdg-open", address);
    }
}
