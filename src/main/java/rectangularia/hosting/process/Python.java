package rectangularia.hosting.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * This machine's Python 3. It is found by running it: on Windows the only command may be `py`, and the Store's
 * `python` is an alias that Java does not take for a file, or a stub that only opens the Store.
 *
 * @param userBase where `pip install --user` puts packages
 */
public record Python(Path executable, String userBase) {
    private static final List<List<String>> COMMANDS =
            List.of(List.of("python3"), List.of("python"), List.of("py", "-3"));
    private static final String QUESTION =
            "import site, sys; sys.stdout.buffer.write('\\n'.join([sys.executable, site.getuserbase()]).encode('utf-8'))";
    private static final int PATIENCE_SECONDS = 20;

    private static final class FoundOnce {
        static final Optional<Python> PYTHON = firstThatRuns(COMMANDS);
    }

    public static Optional<Python> installed() {
        return FoundOnce.PYTHON;
    }

    static Optional<Python> firstThatRuns(List<List<String>> commands) {
        return commands.stream().flatMap(command -> ask(command).stream()).findFirst();
    }

    /** Python 2 has no stdout.buffer, so it fails too. */
    private static Optional<Python> ask(List<String> command) {
        try {
            Process process = new ProcessBuilder(Stream.concat(command.stream(), Stream.of("-c", QUESTION))
                            .toList())
                    .redirectError(Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            process.onExit()
                    .completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join();
            if (process.isAlive() || process.exitValue() != 0) {
                process.destroyForcibly();
                return Optional.empty();
            }
            List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            return lines.size() == 2 ? Optional.of(new Python(Path.of(lines.get(0)), lines.get(1))) : Optional.empty();
        } catch (IOException | InvalidPathException notThere) {
            return Optional.empty();
        }
    }
}
