package rectangularia.hosting.finding;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import rectangularia.hosting.files.BotFiles;
import rectangularia.hosting.files.BotFolder;
import rectangularia.hosting.files.BotSettings;
import rectangularia.hosting.files.Clutter;
import rectangularia.hosting.files.FileTree;

/** Tells the author of a bot that cannot play what to change. */
public final class Remedies {
    private static final int MOST_NAMED = 8;

    /** In the commands, FILES stands for the sources. */
    private record Language(String name, String files, String build, String run) {}

    private static final List<Language> COMPILED = List.of(
            new Language("Kotlin", ".*\\.kt", "kotlinc, FILES, -include-runtime, -d, bot.jar", "java, -jar, bot.jar"),
            new Language("C++", ".*\\.(cpp|cc|cxx)", "g++, -O2, -o, bot, FILES", "./bot"),
            new Language("C", ".*\\.c", "gcc, -O2, -o, bot, FILES, -lm", "./bot"),
            new Language("Rust", ".*\\.rs", "rustc, -O, -o, bot, FILES", "./bot"),
            new Language("Go", ".*\\.go", "go, build, -o, bot, FILES", "./bot"),
            new Language("Scala", ".*\\.scala", "scalac, -d, bot.jar, FILES", "scala, bot.jar"),
            new Language("C#", ".*\\.cs", "mcs, -out:bot.exe, FILES", "mono, bot.exe"),
            new Language("Haskell", ".*\\.hs", "ghc, -O, -o, bot, FILES", "./bot"),
            new Language("TypeScript", ".*\\.ts", "tsc, FILES", "node, bot.js"));

    private Remedies() {}

    /** For sources that only a `build` line can turn into a program. */
    public static Optional<String> forUnbuiltSources(Clutter clutter, BotSettings settings) {
        if (settings.hasUnusableBuild()) {
            return Optional.of("In bot.yml, build must be a list of words, as in \"build: [make]\".");
        }
        if (!settings.build().isEmpty()) {
            return Optional.empty();
        }
        if (!clutter.ownFiles("Cargo\\.toml").isEmpty()) {
            return Optional.of(
                    "The bot is a Cargo project, which is compiled only if bot.yml says how. Give it the line"
                            + " \"build: [cargo, build, --release]\", and let the program speak the bot protocol.");
        }
        for (Language language : COMPILED) {
            List<String> sources = clutter.ownFiles(language.files());
            if (!sources.isEmpty()) {
                String build = clutter.ownFiles("[Mm]akefile").isEmpty()
                        ? language.build().replace("FILES", some(compiledAmong(sources)))
                        : "make";
                return Optional.of(
                        "The bot is written in " + language.name() + " (" + some(sources) + "), which is compiled only"
                                + " if bot.yml says how. Give it the lines \"build: [" + build + "]\" and \"run: ["
                                + language.run()
                                + "]\", and let the program speak the bot protocol.");
            }
        }
        return Optional.empty();
    }

    /** rustc takes one file, which names the others. */
    private static List<String> compiledAmong(List<String> sources) {
        List<String> roots = sources.stream()
                .filter(file -> FileTree.nameOf(file).equals("main.rs"))
                .toList();
        return roots.isEmpty() ? sources : roots;
    }

    /**
     * @param hasOtherCode if so, a notebook that does not play is taken for the author's analysis and allowed
     */
    public static void refuseNotebook(FileTree folder, Clutter clutter, boolean hasOtherCode) {
        for (String notebook : clutter.ownFiles(BotFiles.NOTEBOOK)) {
            if (!hasOtherCode || ScriptFinder.plays(folder.text(notebook))) {
                throw BotFiles.notebookRefusal(notebook);
            }
        }
    }

    /** Python would read a notebook as one large dictionary. */
    public static void refuseNotebook(List<String> command) {
        String last = command.get(command.size() - 1);
        if (last.matches(BotFiles.NOTEBOOK)
                && (command.size() == 1
                        || (command.size() == 2 && command.get(0).startsWith("py")))) {
            throw BotFiles.notebookRefusal(last);
        }
    }

    public static String forNoBot(BotFolder folder, Clutter clutter) throws IOException {
        List<String> files = clutter.ownFiles(".*");
        for (String file : files) {
            Optional<NativeFormat> format = NativeFormat.of(folder.file(file));
            if (format.isPresent()) {
                return format.get().runsHere()
                        ? "To start the program " + file + ", add a file bot.yml with the line \"run: [./" + file
                                + "]\"."
                        : format.get().refusal(file);
            }
        }
        return "There is no bot here" + (files.isEmpty() ? "" : ", among " + some(files))
                + ". A bot has Java sources, a jar, a Python or JavaScript file, or a file bot.yml with a line such as"
                + " \"run: [ruby, bot.rb]\".";
    }

    private static String some(List<String> files) {
        return String.join(", ", files.subList(0, Math.min(files.size(), MOST_NAMED)))
                + (files.size() > MOST_NAMED ? ", …" : "");
    }
}
