package rectangularia.hosting.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A shell that kills a bot's processes and removes its scratch folder when the shell's input closes. The input also
 * closes if this JVM is killed, which no code in the JVM could act on. Windows has no such shell.
 */
final class CleanupShell {
    static final Optional<Path> SETSID = Platform.current().hasLinuxTools()
            ? Optional.of(Path.of("/usr/bin/setsid"))
                    .filter(Files::isExecutable)
                    .or(() -> Runtimes.onPath("setsid"))
            : Optional.empty();

    static final String SHELL = "/bin/sh";

    private static final String SCRIPT = """
            trap '' HUP INT TERM
            while read -r line; do targets=$line; done
            [ -z "$targets" ] || kill -s KILL -- $targets
            [ -z "$1" ] || rm -rf -- "$1"
            """;

    private final @Nullable Process shell;
    private String targets = "";

    CleanupShell(@Nullable Path scratch) throws IOException {
        if (!Platform.current().hasShell()) {
            shell = null;
            return;
        }
        ProcessBuilder builder = new ProcessBuilder(inOwnSession(
                        List.of(SHELL, "-c", SCRIPT, "cleanup", scratch == null ? "" : scratch.toString())))
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().put("PATH", UnixPlatform.SYSTEM_PATH);
        shell = builder.start();
    }

    /** The command as the leader of a new process group, away from the terminal, where the system can do that. */
    static List<String> inOwnSession(List<String> command) {
        List<String> whole = new ArrayList<>(command);
        SETSID.ifPresent(setsid -> whole.add(0, setsid.toString()));
        return whole;
    }

    /**
     * Tells the shell what to kill: the process group that {@code root} leads, and the members, which may have left it.
     */
    synchronized void watch(long root, List<ProcessHandle> members) {
        String line =
                members.stream().map(member -> " " + member.pid()).collect(Collectors.joining("", "-" + root, "\n"));
        if (shell == null || line.equals(targets)) {
            return;
        }
        targets = line;
        try {
            shell.getOutputStream().write(line.getBytes(StandardCharsets.US_ASCII));
            shell.getOutputStream().flush();
        } catch (IOException released) {
            // The shell has been released already.
        }
    }

    synchronized void release() {
        try {
            if (shell != null) {
                shell.getOutputStream().close();
            }
        } catch (IOException ended) {
            // The members are also killed one by one.
        }
    }

    void awaitEnd() throws InterruptedException {
        if (shell != null) {
            shell.waitFor(5, TimeUnit.SECONDS);
        }
    }
}
