package rectangularia.hosting.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.files.BotFolder;
import rectangularia.hosting.files.BotSettings;
import rectangularia.hosting.files.Clutter;
import rectangularia.hosting.files.FileTree;
import rectangularia.hosting.files.GuessedNames;
import rectangularia.hosting.files.JavaSource;
import rectangularia.hosting.finding.Dependencies;
import rectangularia.hosting.finding.JavaVersions;
import rectangularia.hosting.finding.NativeFormat;
import rectangularia.hosting.finding.ProgramLauncher;
import rectangularia.hosting.finding.Remedies;
import rectangularia.hosting.finding.ScriptFinder;
import rectangularia.hosting.guest.NewerJava;
import rectangularia.hosting.process.Launch;
import rectangularia.hosting.process.Sandbox;
import rectangularia.hosting.process.WorkFolder;
import rectangularia.support.BadInputException;

/** Takes a bot from its folder to something that starts: it stages the files, runs any build, and finds the command. */
public final class BotBuilder {
    private static final String FOLDER = "bot";
    private static final String OUTPUT = "output.txt";

    private final BotCache cache;
    private final Sandbox sandbox;
    private final JavaBuilder java;
    private final ProgramLauncher programs;

    public BotBuilder(BotCache cache, Sandbox sandbox) {
        this.cache = cache;
        this.sandbox = sandbox;
        java = new JavaBuilder(cache, sandbox);
        programs = new ProgramLauncher(sandbox);
    }

    /** The start of the names of a version's staged folders in the cache. */
    public static String stagedPrefix(String version) {
        return "staged-" + version;
    }

    /** @throws BadInputException if it is no bot, or does not build */
    public BuiltBot build(BotFolder handedIn, String version) throws IOException {
        Optional<String> warning = GuessedNames.warningFor(handedIn);
        try {
            BuiltBot bot = stageAndFind(handedIn, version);
            String output =
                    warning.map(first -> (first + "\n" + bot.output()).strip()).orElse(bot.output());
            return new BuiltBot(bot.launch(), bot.isJava(), output, bot.dependencies());
        } catch (BadInputException e) {
            throw new BadInputException(
                    Stream.concat(e.problems().stream(), warning.stream()).toList());
        } catch (InvalidPathException e) {
            throw new BadInputException("The file name \"" + e.getInput()
                    + "\" cannot be used in this locale. Rename the file, or set LANG=C.UTF-8.");
        }
    }

    private BuiltBot stageAndFind(BotFolder handedIn, String version) throws IOException {
        ClassifiedFolder found = folderWithSettings(handedIn);
        BotFolder original = found.files();
        BotSettings settings = BotSettings.of(original);
        Clutter clutter = found.clutter();
        boolean builds = !settings.build().isEmpty();
        StagedFolder layout = new StagedFolder(original.path(), clutter, builds);
        String key = layout.fingerprint()
                .add(String.valueOf(builds && sandbox.works()))
                .name();
        Path staged = cache.get(stagedPrefix(version) + "-" + key, at -> {
            layout.writeTo(at.resolve(FOLDER));
            Files.writeString(
                    at.resolve(OUTPUT),
                    builds ? new BuildCommand(sandbox).run(settings.build(), at.resolve(FOLDER), original.path()) : "");
        });
        BotFolder files = builds ? BotFolder.at(staged.resolve(FOLDER)) : original;
        Candidate candidate = new Candidate(
                files,
                builds ? new Clutter(files) : clutter,
                settings,
                WorkFolder.copiedFrom(staged.resolve(FOLDER), original.path()),
                Dependencies.of(original, clutter),
                Files.readString(staged.resolve(OUTPUT)));
        List<String> run = settings.run().isEmpty() && builds ? onlyProgram(files) : settings.run();
        return run.isEmpty() ? find(candidate) : asProgram(run, candidate);
    }

    private record Candidate(
            BotFolder files,
            Clutter clutter,
            BotSettings settings,
            WorkFolder work,
            Dependencies dependencies,
            String output) {}

    record ClassifiedFolder(BotFolder files, Clutter clutter) {
        ClassifiedFolder(BotFolder files) {
            this(files, new Clutter(files));
        }
    }

    /** The subfolder with the only bot.yml, or else the whole folder. A zip often holds a report beside the bot. */
    static ClassifiedFolder folderWithSettings(BotFolder folder) throws IOException {
        ClassifiedFolder whole = new ClassifiedFolder(folder);
        List<String> found = whole.clutter().ownFiles("(.*/)?bot\\.ya?ml(\\.txt)?");
        if (found.size() != 1 || !found.get(0).contains("/")) {
            return whole;
        }
        String inner = FileTree.folderOf(found.get(0));
        boolean codeOutside = folder.files().stream()
                .anyMatch(file -> !file.startsWith(inner) && file.matches(".*\\.java|bot\\.(py|[cm]?js)"));
        return codeOutside ? whole : new ClassifiedFolder(BotFolder.at(folder.file(inner)));
    }

    private static List<String> onlyProgram(BotFolder built) throws IOException {
        List<String> found = new ArrayList<>();
        for (String file : built.files()) {
            if (built.isExecutable(file)
                    && !file.matches(".*\\.(o|so|dll)|target/\\w+/(deps|build)/.*")
                    && NativeFormat.of(built.file(file)).isPresent()) {
                found.add("./" + file);
            }
        }
        return found.size() == 1 ? found : List.of();
    }

    private BuiltBot find(Candidate bot) throws IOException {
        List<String> sources = bot.clutter().ownFiles(".*\\.java");
        boolean hasJava =
                !sources.isEmpty() || !bot.clutter().ownFiles(".*\\.jar").isEmpty();
        if (hasJava
                && (bot.settings().main() != null
                        || sources.stream().map(bot.files()::text).anyMatch(JavaSource::usesTheGame))) {
            return asJava(bot);
        }
        ScriptFinder scripts = new ScriptFinder(bot.files(), bot.clutter());
        Optional<String> unbuilt = Remedies.forUnbuiltSources(bot.clutter(), bot.settings());
        if (hasJava) {
            try {
                // The bot may be in a jar.
                return asJava(bot);
            } catch (BadInputException noJavaBot) {
                if (!scripts.foundAny() && unbuilt.isEmpty()) {
                    throw noJavaBot;
                }
            }
        }
        if (!scripts.foundOneThatPlays()) {
            Remedies.refuseNotebook(bot.files(), bot.clutter(), scripts.foundAny() || unbuilt.isPresent());
        }
        // Beside sources in a compiled language, a script that does not play is only a tool.
        if (scripts.foundOneThatPlays() || (scripts.foundAny() && unbuilt.isEmpty())) {
            return asProgram(scripts.command(), bot);
        }
        throw new BadInputException(
                unbuilt.isPresent() ? unbuilt.get() : Remedies.forNoBot(bot.files(), bot.clutter()));
    }

    private BuiltBot asJava(Candidate bot) throws IOException {
        try {
            return new BuiltBot(
                    java.build(
                            bot.files(),
                            bot.clutter(),
                            bot.work(),
                            bot.settings().main()),
                    true,
                    bot.output(),
                    bot.dependencies());
        } catch (BadInputException e) {
            List<String> problems = new ArrayList<>(e.problems());
            problems.addAll(JavaVersions.newerJars(bot.files(), bot.clutter(), NewerJava.inUse()));
            problems.addAll(bot.dependencies().explain(e.problems()));
            if (!bot.clutter().ownFiles(".*\\.(kt|scala)").isEmpty()) {
                Remedies.forUnbuiltSources(bot.clutter(), bot.settings()).ifPresent(problems::add);
            }
            throw new BadInputException(problems);
        }
    }

    private BuiltBot asProgram(List<String> command, Candidate bot) throws IOException {
        Remedies.refuseNotebook(command);
        try {
            Launch launch = programs.launch(command, bot.work());
            // In "java -jar bot.jar", the file that a build should have made is an argument, not the program.
            for (String word : command.subList(1, command.size())) {
                if (word.matches("[\\w./-]+\\.(jar|exe|js)")
                        && !Files.exists(bot.work().path().resolve(word))) {
                    Remedies.forUnbuiltSources(bot.clutter(), bot.settings()).ifPresent(remedy -> {
                        throw new BadInputException(remedy);
                    });
                }
            }
            return new BuiltBot(launch, false, bot.output(), bot.dependencies());
        } catch (ProgramLauncher.MissingProgramException e) {
            List<String> problems = new ArrayList<>(e.problems());
            Remedies.forUnbuiltSources(bot.clutter(), bot.settings()).ifPresent(problems::add);
            if (!bot.output().isEmpty()) {
                problems.add("Its build printed:\n" + bot.output());
            }
            throw new BadInputException(problems);
        }
    }
}
