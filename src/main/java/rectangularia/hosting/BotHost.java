package rectangularia.hosting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rectangularia.hosting.build.JavaBuilder;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.files.BotFiles;
import rectangularia.hosting.files.BotFolder;
import rectangularia.hosting.files.BotSettings;
import rectangularia.hosting.process.Launch;
import rectangularia.hosting.process.Runtimes;
import rectangularia.hosting.process.Sandbox;
import rectangularia.support.BadInputException;

/** Turns a bot's files into a player, and compiles them if they are Java. Safe to share between threads. */
public final class BotHost {
    private static final Map<String, String> INTERPRETERS = Map.of(".py", "python3", ".js", "node");

    private final BotCache cache;
    private final Sandbox sandbox;
    private final JavaBuilder java;

    /** @param cache a folder for compiled and unpacked bots, which other processes may use too */
    public BotHost(Path cache, Sandbox sandbox) {
        this.cache = new BotCache(cache);
        this.sandbox = sandbox;
        java = new JavaBuilder(this.cache, sandbox);
    }

    public Sandbox sandbox() {
        return sandbox;
    }

    /** The name of the bot at a path: the folder's, or the file's without its extension. */
    public static String nameOf(Path path) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        return Files.isDirectory(path) ? name : name.replaceFirst("\\.[^.]*$", "");
    }

    /**
     * A folder, which runs where it is, or a zip, a jar or one source file.
     *
     * @throws BadInputException if it is no bot, or does not compile
     */
    public HostedBot load(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return load(nameOf(path), BotFiles.read(path));
        }
        BotFolder folder = BotFolder.at(path);
        return load(nameOf(path), folder.version(), folder);
    }

    /** @throws BadInputException if it is no bot, or does not compile */
    public HostedBot load(String name, BotFiles files) throws IOException {
        String version = files.version();
        return load(name, version, BotFolder.at(cache.get(unpacked(version), files::writeTo)));
    }

    /** Frees the room of a version that no game will play. */
    public void forget(String version) {
        cache.remove(unpacked(version));
    }

    private static String unpacked(String version) {
        return "files-" + version;
    }

    private HostedBot load(String name, String version, BotFolder folder) throws IOException {
        BotSettings settings = BotSettings.of(folder);
        boolean isJava = settings.run().isEmpty() && JavaBuilder.areIn(folder);
        Launch launch = isJava
                ? java.build(folder, settings.main())
                : program(settings.run().isEmpty() ? obviousCommand(folder) : settings.run(), folder.path());
        return new HostedBot(name, version, isJava, launch, sandbox, null);
    }

    private static List<String> obviousCommand(BotFolder folder) {
        List<List<String>> commands = new ArrayList<>();
        INTERPRETERS.forEach((suffix, interpreter) ->
                folder.endingIn(suffix).forEach(script -> commands.add(List.of(interpreter, "./" + script))));
        if (commands.size() > 1) {
            commands.removeIf(command -> !command.get(1).matches("\\./bot\\.\\w+"));
        }
        if (commands.size() != 1) {
            throw new BadInputException("There is no bot here. A bot has Java sources, a jar, or a file bot.yml with a"
                    + " line such as \"run: [python3, bot.py]\".");
        }
        return commands.get(0);
    }

    private Launch program(List<String> run, Path folder) {
        String word = run.get(0);
        boolean named = !word.contains("/") && !word.contains("\\");
        Path local = resolve(folder, word);
        Path program = named ? Runtimes.find(word).orElse(local) : local;
        if (!Files.isRegularFile(program)) {
            throw new BadInputException("The bot needs \"" + word + "\", which is "
                    + (named ? "not installed, or not on the PATH." : "not in its folder."));
        }
        List<String> command = new ArrayList<>(run);
        command.set(0, program.toString());
        List<Path> runtime = program.equals(local) ? Runtimes.neededBy(program) : Runtimes.neededByFound(program);
        Launch launch = new Launch(command, folder, runtime, Map.of("JAVA_TOOL_OPTIONS", JavaBuilder.MODEST_JVM));
        if (!sandbox.shows(program, launch)) {
            throw new BadInputException("The sandbox does not show \"" + word
                    + "\". Put it in the bot's folder, or put its folder on the PATH.");
        }
        if (!Files.isExecutable(program)) {
            throw new BadInputException("\"" + word + "\" is not executable. Run chmod +x on it, or name its"
                    + " interpreter first in bot.yml.");
        }
        return launch;
    }

    private static Path resolve(Path folder, String word) {
        try {
            return folder.resolve(word).normalize();
        } catch (InvalidPathException e) {
            throw new BadInputException("\"" + word + "\" in bot.yml cannot be a program's name.");
        }
    }
}
