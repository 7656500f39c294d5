package rectangularia.hosting.finding;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import rectangularia.hosting.files.FileNames;
import rectangularia.hosting.files.FileTree;
import rectangularia.hosting.process.Launch;
import rectangularia.hosting.process.Python;
import rectangularia.hosting.process.Runtimes;
import rectangularia.hosting.process.Rustup;
import rectangularia.hosting.process.Sandbox;
import rectangularia.hosting.process.WorkFolder;
import rectangularia.support.BadInputException;

/** Turns a command of bot.yml into a program that this machine can start. */
public final class ProgramLauncher {
    /** One collector thread and two compiler threads, which the CPU clock can tell from the bot's own. */
    public static final String MODEST_JVM = "-XX:ActiveProcessorCount=1 -Xmx768m";

    /** Where the Python library lies in every bot's working folder. */
    public static final String LIBRARY_FOLDER = ".rectangularia";

    private static final Pattern PYTHON = Pattern.compile("(python3?|py)(\\.exe)?");
    private static final Pattern SHEBANG = Pattern.compile("#![ \\t]*(\\S+)[ \\t]*(\\S*)");

    private final Sandbox sandbox;

    public ProgramLauncher(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    /** The bot's own program is not in its folder. */
    public static final class MissingProgramException extends BadInputException {
        private static final long serialVersionUID = 1L;

        MissingProgramException(String problem) {
            super(problem);
        }
    }

    /** @throws BadInputException if its program is missing, or cannot run here */
    public Launch launch(List<String> words, WorkFolder folder) throws IOException {
        Optional<Rustup> rust = hasRust(folder.path()) ? Rustup.installed() : Optional.empty();
        Launch launch = launch(words, folder, rust);
        Launch passable =
                new Launch(FileNames.passable(launch.command()), folder, launch.readable(), launch.environment());
        return rust.map(toolchain -> toolchain.addTo(passable)).orElse(passable);
    }

    private static boolean hasRust(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.anyMatch(file -> file.toString().endsWith(".rs"));
        }
    }

    private Launch launch(List<String> words, WorkFolder folder, Optional<Rustup> rust) throws IOException {
        String word = words.get(0).replace('\\', '/');
        List<String> arguments = words.subList(1, words.size());
        Optional<Path> installed = word.contains("/")
                ? Optional.empty()
                : rust.flatMap(toolchain -> toolchain.program(word)).or(() -> installed(word));
        if (installed.isPresent()) {
            // py takes the version of Python as a flag.
            boolean version = word.equals("py")
                    && !arguments.isEmpty()
                    && arguments.get(0).matches("-3[.\\d]*");
            return launch(
                    installed.get().toString(),
                    arguments.subList(version ? 1 : 0, arguments.size()),
                    folder,
                    Runtimes.neededByFound(installed.get()));
        }
        Path program = resolve(folder.rootOf(word), word);
        if (!Files.isRegularFile(program)) {
            throw new MissingProgramException("The bot needs \"" + word + "\", which is "
                    + (word.contains("/") ? "not in its folder." : "not installed, or not on the PATH."));
        }
        boolean own = program.startsWith(folder.path());
        Launch launch = launch(
                own ? "./" + FileNames.within(folder.path(), program) : program.toString(),
                arguments,
                folder,
                Runtimes.neededBy(program));
        if (!sandbox.shows(program, launch)) {
            throw new BadInputException("The sandbox does not show \"" + word
                    + "\". Put it in the bot's folder, or put its folder on the PATH.");
        }
        Optional<String> interpreter = missingInterpreter(word, program);
        if (interpreter.isPresent()) {
            return launch(
                    Stream.concat(Stream.of(interpreter.get()), launch.command().stream())
                            .toList(),
                    folder,
                    rust);
        }
        if (!Files.isExecutable(program)) {
            throw new BadInputException("\"" + word + "\" is not executable. Name its interpreter first in bot.yml,"
                    + " as in \"run: [python3, bot.py]\".");
        }
        return launch;
    }

    /** Python goes by three names, and each system has only some of them. */
    private static Optional<Path> installed(String name) {
        return Runtimes.find(name)
                .or(() -> PYTHON.matcher(name).matches() ? Runtimes.find("python3") : Optional.empty());
    }

    /** The interpreter to use for a script that names none, or names one by a path that this machine lacks. */
    private static Optional<String> missingInterpreter(String word, Path program) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(program)) {
            head = in.readNBytes(256);
        }
        Optional<NativeFormat> format = NativeFormat.of(head);
        if (format.isPresent() && !format.get().runsHere()) {
            throw new BadInputException(format.get().refusal(word));
        }
        Matcher shebang = SHEBANG.matcher(new String(head, StandardCharsets.ISO_8859_1));
        if (!shebang.lookingAt()) {
            return Optional.ofNullable(
                    Map.of("py", "python3", "pyw", "python3", "js", "node", "mjs", "node", "cjs", "node", "sh", "sh")
                            .get(FilenameUtils.getExtension(word)));
        }
        boolean byEnv = shebang.group(1).endsWith("/env");
        String name = byEnv ? shebang.group(2) : FileTree.nameOf(shebang.group(1));
        boolean isThere = new File(shebang.group(1)).canExecute() && !(byEnv && name.equals("python"));
        return !isThere && name.matches("\\w[\\w.]*") && installed(name).isPresent()
                ? Optional.of(name)
                : Optional.empty();
    }

    private Launch launch(String program, List<String> arguments, WorkFolder folder, List<Path> runtime) {
        Map<String, String> variables = new HashMap<>();
        variables.put("JAVA_TOOL_OPTIONS", MODEST_JVM);
        // Without the sandbox too, so that a bot which builds at home builds on a server.
        variables.put("CARGO_NET_OFFLINE", "true");
        // An IDE puts the project's folder and its src on the path, so imports are written from either.
        variables.put("PYTHONPATH", String.join(File.pathSeparator, LIBRARY_FOLDER, ".", "src"));
        // Tells the Python library that standard output is the game's, and not a script's or a notebook's.
        variables.put("RECTANGULARIA_BOT", "1");
        if (!sandbox.works()) {
            Python.neededBy(program, folder).ifPresent(python -> variables.put("PYTHONUSERBASE", python.userBase()));
        }
        return new Launch(Stream.concat(Stream.of(program), arguments.stream()).toList(), folder, runtime, variables);
    }

    private static Path resolve(Path folder, String word) {
        try {
            return FileNames.resolve(folder, word).normalize();
        } catch (InvalidPathException e) {
            throw new BadInputException("\"" + word + "\" in bot.yml cannot be a program's name.");
        }
    }
}
