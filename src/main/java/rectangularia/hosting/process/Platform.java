package rectangularia.hosting.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What differs between operating systems. */
public interface Platform {
    static Platform current() {
        return CurrentPlatform.get();
    }

    /** Whether it may have bubblewrap, setsid and prlimit. */
    boolean hasLinuxTools();

    /** Whether there is a shell for a {@link CleanupShell}, which cleans up if this process is killed. */
    boolean hasShell();

    /** Whether it tells cheaply what each thread of a process does, and how much memory it has. */
    boolean showsThreads();

    /** The CPU time that each has used. One is left out if it has ended, or the system does not tell. */
    Map<ProcessHandle, Long> cpuNanos(List<ProcessHandle> processes);

    /** Whether this user may make symbolic links. */
    boolean allowsLinks();

    /** The names that a program's file may have, the best first. */
    List<String> fileNames(String program);

    /** Whether running this file would only offer to install the program. */
    boolean isStub(Path program);

    /** The commands that may start Python 3, the best first. A bare name is for the system to look up. */
    List<List<String>> pythonCommands();

    /** The system's own part of a bot's PATH. */
    String searchPath();

    /**
     * The environment variables that a program needs here. This process's own may hold passwords, so few are passed on.
     */
    Map<String, String> variables(Path home);

    /** The command that shows a page in the user's browser. */
    List<String> browserCommand(String address);
}
