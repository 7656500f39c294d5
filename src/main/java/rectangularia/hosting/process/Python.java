package rectangularia.hosting.process;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;

/**
 * This machine's Python 3. It is found by running it, because a command of that name may be a stub or Python 2.
 *
 * @param userBase where `pip install --user` puts packages
 */
public record Python(Path executable, String userBase) {
    private static final String QUESTION =
            "import site, sys; sys.stdout.buffer.write('\\n'.join([sys.executable, site.getuserbase()]).encode('utf-8'))";
    private static final int PATIENCE_SECONDS = 20;

    private static final class FoundOnce {
        static final Optional<Python> PYTHON = firstThatRuns(Platform.current().pythonCommands());
    }

    public static Optional<Python> installed() {
        return FoundOnce.PYTHON;
    }

    /**
     * The installed Python, if the program is a Python or the folder has a Python script. Other bots skip the search.
     */
    public static Optional<Python> neededBy(String program, WorkFolder folder) {
        boolean needed = FilenameUtils.getName(program).startsWith("py")
                || hasScript(folder.path().toFile());
        return needed ? installed() : Optional.empty();
    }

    /** Hidden folders are passed over, the game's own library among them. */
    private static boolean hasScript(File folder) {
        File[] files = folder.listFiles(
                file -> !file.getName().startsWith(".") && !(file.isDirectory() && FileUtils.isSymlink(file)));
        return files != null && Stream.of(files).anyMatch(file -> file.getName().endsWith(".py") || hasScript(file));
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
            if (!Exits.succeeds(process, PATIENCE_SECONDS)) {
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
